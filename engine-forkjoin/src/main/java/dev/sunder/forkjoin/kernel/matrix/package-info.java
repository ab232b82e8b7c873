/**
 * The leaf loops of matrix products, behind {@link dev.sunder.forkjoin.kernel.matrix.MatrixKernel}. Each {@code Float}
 * class, and each {@code Packed} tile, is a generated twin. Knows no threads, and uses only the Vector API and
 * {@link dev.sunder.forkjoin.kernel.Platform}.
 */
@NullMarked
package dev.sunder.forkjoin.kernel.matrix;

import org.jspecify.annotations.NullMarked;
