package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.LinearKernel.STEPS;
import static dev.sunder.forkjoin.kernel.linear.Lines.multiplyAdd;

import dev.sunder.forkjoin.kernel.matrix.Block;

/**
 * LU, Cholesky and QR of a block that fits the cache and has contiguous rows, where it lies. The work on the pivot's own
 * column is here, and a kernel does the rest.
 */
public final class Unblocked {
    /** From these orders on, the portable loops are faster on copies of the rows, which C2 vectorizes. */
    private static final int LEAST_ROWWISE_LU = 13;

    private static final int LEAST_ROWWISE_CHOLESKY = 33;

    private Unblocked() {}

    /** Factors a square block. Step i exchanges row i with row {@code pivots[i]}. */
    public static void lu(LinearKernel kernel, Block<double[]> a, int[] pivots) {
        int n = a.rows();
        if (kernel == LinearKernel.PORTABLE && n >= LEAST_ROWWISE_LU) {
            RowwiseElimination.lu(a, pivots);
            return;
        }
        for (int start = 0; start < n; start += STEPS) {
            int end = Math.min(n, start + STEPS);
            int best = start + indexOfLargest(a.array(), a.index(start, start), a.rowStride(), n - start);
            for (int k = start; k < end; k++) {
                pivots[k] = best;
                kernel.swapRows(a, pivots, k, k + 1);
                best = k + eliminateBelow(a.array(), a.index(k, k), a.rowStride(), n - k, end - 1 - k);
            }
            kernel.eliminate(a, start, false);
        }
    }

    private static int indexOfLargest(double[] a, int first, int stride, int count) {
        int best = 0;
        double largest = -1;
        for (int i = 0, at = first, last = first + (count - 1) * stride; at <= last; i++, at += stride) {
            if (Math.abs(a[at]) > largest) {
                largest = Math.abs(a[at]);
                best = i;
            }
        }
        return best;
    }

    /**
     * Forms a column of L, and updates the next {@code more} columns, which are at most three.
     *
     * @return how far below this pivot the next one is, if there is a next column
     */
    private static int eliminateBelow(double[] a, int diagonal, int stride, int rows, int more) {
        double pivot = a[diagonal] == 0 ? 1 : a[diagonal]; // A column without a pivot holds only zeros.
        double u1 = -a[diagonal + Math.min(1, more)], u2 = -a[diagonal + Math.min(2, more)], u3 = -a[diagonal + more];
        int best = 1;
        double largest = -1;
        for (int i = 1, at = diagonal, last = diagonal + (rows - 1) * stride; at < last; i++) {
            at += stride;
            double multiplier = a[at] / pivot;
            a[at] = multiplier;
            if (more > 0) {
                double next = multiplyAdd(multiplier, u1, a[at + 1]);
                a[at + 1] = next;
                if (Math.abs(next) > largest) {
                    largest = Math.abs(next);
                    best = i;
                }
            }
            if (more > 1) {
                a[at + 2] = multiplyAdd(multiplier, u2, a[at + 2]);
            }
            if (more > 2) {
                a[at + 3] = multiplyAdd(multiplier, u3, a[at + 3]);
            }
        }
        return best;
    }

    /**
     * Overwrites the upper triangle of a square block with the U of A = Uᵀ·U, and leaves the lower one undefined.
     *
     * @return the index of the first pivot that is not positive, which is left on the diagonal, or else −1
     */
    public static int cholesky(LinearKernel kernel, Block<double[]> a) {
        if (kernel == LinearKernel.PORTABLE && a.rows() >= LEAST_ROWWISE_CHOLESKY) {
            return RowwiseElimination.cholesky(a);
        }
        for (int start = 0; start < a.rows(); start += STEPS) {
            int end = Math.min(a.rows(), start + STEPS);
            for (int k = start; k < end; k++) {
                if (!(a.array()[a.index(k, k)] > 0)) {
                    return k;
                }
                eliminateSymmetric(a.array(), a.index(k, k), a.rowStride(), end - 1 - k);
            }
            kernel.eliminate(a, start, true);
        }
        return -1;
    }

    /** Takes a step of Cholesky on the next {@code more} rows and columns, which are at most three. */
    private static void eliminateSymmetric(double[] a, int diagonal, int stride, int more) {
        double root = Math.sqrt(a[diagonal]);
        a[diagonal] = root;
        int row1 = diagonal + stride, row2 = row1 + stride, row3 = row2 + stride;
        if (more < 1) {
            return;
        }
        double u1 = a[diagonal + 1] / root;
        a[diagonal + 1] = u1;
        a[row1 + 1] = multiplyAdd(-u1, u1, a[row1 + 1]);
        if (more < 2) {
            return;
        }
        double u2 = a[diagonal + 2] / root;
        a[diagonal + 2] = u2;
        a[row1 + 2] = multiplyAdd(-u1, u2, a[row1 + 2]);
        a[row2 + 2] = multiplyAdd(-u2, u2, a[row2 + 2]);
        if (more < 3) {
            return;
        }
        double u3 = a[diagonal + 3] / root;
        a[diagonal + 3] = u3;
        a[row1 + 3] = multiplyAdd(-u1, u3, a[row1 + 3]);
        a[row2 + 3] = multiplyAdd(-u2, u3, a[row2 + 3]);
        a[row3 + 3] = multiplyAdd(-u3, u3, a[row3 + 3]);
    }

    /**
     * Leaves R on and above the diagonal, each reflection's vector below it, and its tau in {@code taus}. No column's norm
     * may be near overflow.
     */
    public static void qr(LinearKernel kernel, Block<double[]> a, double[] taus) {
        double[] entries = a.array();
        int stride = a.rowStride();
        for (int k = 0; k < Math.min(a.rows(), a.columns()); k++) {
            int diagonal = a.index(k, k);
            int bottom = a.index(a.rows() - 1, k);
            double squares = sumOfSquares(entries, diagonal, bottom, stride);
            double unit = 1;
            if (Householder.isTiny(entries[diagonal], squares)) {
                unit = 1 / Householder.MAGNIFIER;
                scale(entries, diagonal - stride, bottom, stride, Householder.MAGNIFIER);
                squares = sumOfSquares(entries, diagonal, bottom, stride);
            }
            Householder reflection = Householder.of(entries[diagonal], squares);
            kernel.reflect(a, k, reflection.tau(), reflection.scale());
            scale(entries, diagonal, bottom, stride, reflection.scale());
            entries[diagonal] = reflection.beta() * unit;
            taus[k] = reflection.tau();
        }
    }

    /** Takes the entries of a column from below index {@code above} down to index {@code bottom}. */
    private static double sumOfSquares(double[] a, int above, int bottom, int stride) {
        double sum = 0;
        for (int at = bottom; at > above; at -= stride) {
            sum = multiplyAdd(a[at], a[at], sum);
        }
        return sum;
    }

    private static void scale(double[] a, int above, int bottom, int stride, double factor) {
        for (int at = bottom; at > above; at -= stride) {
            a[at] *= factor;
        }
    }
}
