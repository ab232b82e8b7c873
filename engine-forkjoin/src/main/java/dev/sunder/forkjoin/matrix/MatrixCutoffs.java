package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;

/**
 * The sizes at which a matrix product changes its method. The matrix benchmarks set {@link #DEFAULT}; tests lower them.
 *
 * @param strassenBase pinned Strassen takes a first level if every dimension is at least this
 * @param strassenLeaf a level of Strassen pays, against the memory traffic that it adds, if it leaves halves this large
 * @param gauss from this dimension on, the real product that Gauss's method saves costs more than the scan
 * @param longWork up to this many multiply-adds, an exact product is done in longs sooner than turned into doubles
 * @param directReuse up to this many multiply-adds for each entry of its three matrices, a slab does not repay packing
 * @param directEntries the most entries of the right factor that the rows of such a slab pass over at once
 * @param slabDepth the most of the shared dimension that is packed at once: each slab costs a pass over the result.
 *     It may not exceed {@link MatrixKernel#MAX_DEPTH}
 * @param slabColumns the most columns of the right factor that are packed at once: each slab packs the left again
 * @param blockRows the most rows of the left factor that a worker packs; a kernel may ask for fewer
 * @param blockColumns the columns of the result that one task sums and writes back
 * @param taskWork the multiply-adds that make a task worth its split
 * @param warmUp the multiply-adds that a JVM leaves to the scalar kernel: a fraction of what compiling the others costs
 */
public record MatrixCutoffs(
        int strassenBase,
        int strassenLeaf,
        int gauss,
        int longWork,
        int directReuse,
        int directEntries,
        int slabDepth,
        int slabColumns,
        int blockRows,
        int blockColumns,
        int taskWork,
        long warmUp) {
    public static final MatrixCutoffs DEFAULT = new MatrixCutoffs(
            128, 900, 384, 1000, 160, 1 << 16, MatrixKernel.MAX_DEPTH, 2560, 144, 512, 1 << 20, 1L << 31);
}
