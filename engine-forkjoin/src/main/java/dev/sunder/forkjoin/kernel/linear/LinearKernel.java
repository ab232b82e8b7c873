package dev.sunder.forkjoin.kernel.linear;

import dev.sunder.forkjoin.kernel.matrix.Block;

/**
 * The updates of the unblocked factorizations, on blocks with contiguous rows. Each column is updated by itself, with
 * its terms in one fixed order, so every kernel gives the same bits.
 */
public interface LinearKernel {
    LinearKernel PORTABLE = new PortableLinearKernel();

    /** The steps of LU or Cholesky that {@link #eliminate} applies at once. */
    int STEPS = 4;

    /** Returns the vector kernel. The platform must have vectors. */
    static LinearKernel vector() {
        return new VectorLinearKernel();
    }

    /** Exchanges row i with row {@code pivots[i]}, for each i in {@code [from, to)} in turn. */
    void swapRows(Block<double[]> a, int[] pivots, int from, int to);

    /**
     * Applies the {@link #STEPS} steps from k on, whose own columns are finished, to all later columns of a square block.
     *
     * @param symmetric false for LU, whose multipliers are below the diagonal. True for Cholesky, whose multipliers are
     *     the new rows of U, and which leaves the lower triangle undefined
     */
    void eliminate(Block<double[]> a, int k, boolean symmetric);

    /**
     * Multiplies the columns after k by I − tau·v·vᵀ, where v is 1 in row k, and below that is column k times {@code
     * scale}.
     */
    void reflect(Block<double[]> a, int k, double tau, double scale);
}
