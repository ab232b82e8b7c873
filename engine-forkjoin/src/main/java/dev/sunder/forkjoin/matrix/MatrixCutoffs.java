package dev.sunder.forkjoin.matrix;

/**
 * The sizes at which a matrix product changes its method. The matrix benchmarks set {@link #DEFAULT}; tests lower them.
 *
 * @param strassenBase pinned Strassen takes a first level if every dimension is at least this
 * @param strassenLeaf a level of Strassen pays, against the memory traffic that it adds, if it leaves halves this large
 * @param gauss from this dimension on, the real product that Gauss's method saves costs more than the scan
 * @param slabDepth the most of the shared dimension that is packed at once: each slab costs a pass over the result
 * @param slabColumns the most columns of the right factor that are packed at once: each slab packs the left again
 * @param blockRows the most rows of the left factor that a worker packs; a kernel may ask for fewer
 * @param blockColumns the columns of the result that one task sums and writes back
 * @param taskWork the multiply-adds that make a task worth its split
 */
public record MatrixCutoffs(
        int strassenBase,
        int strassenLeaf,
        int gauss,
        int slabDepth,
        int slabColumns,
        int blockRows,
        int blockColumns,
        int taskWork) {
    public static final MatrixCutoffs DEFAULT = new MatrixCutoffs(128, 900, 256, 1280, 2560, 144, 512, 1 << 20);
}
