/**
 * Matrix products. Uses {@code schedule} and {@code kernel}.
 *
 * <p>Everything reduces to one form, the {@code Product}: a sum of blocks times a sum of blocks, blended into several
 * targets. Packing forms the sums and the write-back serves the targets, so Strassen's and Gauss's additions need no
 * matrices of their own (Huang, Smith, Henry and van de Geijn call this "Strassen's algorithm reloaded").
 *
 * <pre>
 * PowerTask                         repeated squaring, of any kind of matrix
 *   ExactTask, ComplexTask          integers as digits, complex entries as pairs
 *     RealTask                      asks the MatrixChooser for a depth
 *       StrassenTask                seven products of halves
 *         ClassicalTask             cuts a product until its packed operands fit the caches
 *           PackedProduct           large slabs
 *           DirectProduct           small or flat ones, which do not repay packing
 *           ThinProduct             a matrix times a vector
 * </pre>
 *
 * <p>Every cut depends on shapes and layouts alone, and pieces that add into the same entries run in a fixed order.
 * Hence the same bits at any parallelism.
 */
@NullMarked
package dev.sunder.forkjoin.matrix;

import org.jspecify.annotations.NullMarked;
