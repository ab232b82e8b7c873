package dev.sunder.forkjoin.kernel.linear;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** Compares the entries of a square block with their mirror images across the diagonal. */
public final class Mirrors {
    /** The side of the squares that are compared, whose pages and cache lines stay at hand meanwhile. */
    public static final int TILE = 128;

    private Mirrors() {}

    /** Tells whether the rows {@code [from, to)}, from the diagonal on, are finite and exactly equal to those columns. */
    public static boolean match(Block<double[]> a, int from, int to) {
        double differences = 0;
        for (int left = from; left < a.rows(); left += TILE) {
            int right = Math.min(a.rows(), left + TILE);
            for (int i = from; i < Math.min(to, right); i += 4) {
                differences += differencesOfFourRows(a, i, Math.max(i, left), right);
            }
        }
        return differences == 0;
    }

    /** Sums the magnitudes of the differences. Past the bottom, it repeats the last row. */
    private static double differencesOfFourRows(Block<double[]> a, int row, int from, int to) {
        double[] x = a.array();
        int last = a.rows() - 1 - row;
        int i1 = Math.min(1, last), i2 = Math.min(2, last), i3 = Math.min(3, last);
        int down = a.rowStride();
        int across = a.columnStride();
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        for (int j = from, above = a.index(row, from), below = a.index(from, row);
                j < to;
                j++, above += across, below += down) {
            s0 += Math.abs(x[above] - x[below]);
            s1 += Math.abs(x[above + i1 * down] - x[below + i1 * across]);
            s2 += Math.abs(x[above + i2 * down] - x[below + i2 * across]);
            s3 += Math.abs(x[above + i3 * down] - x[below + i3 * across]);
        }
        return s0 + s1 + s2 + s3;
    }

    /**
     * Copies the columns {@code [from, to)} of the lower triangle into rows. Tells whether they are finite, and whether
     * entries (i, j) and (j, i) differ by no more than the product of tolerances i and j.
     */
    public static boolean copyIfNear(Block<double[]> a, double[] tolerances, Block<double[]> copy, int from, int to) {
        boolean isNear = true;
        for (int left = from; left < a.rows(); left += TILE) {
            int right = Math.min(a.rows(), left + TILE);
            for (int i = from; i < Math.min(to, right); i++) {
                for (int j = Math.max(i, left); j < right; j++) {
                    double entry = a.array()[a.index(j, i)];
                    copy.array()[copy.index(i, j)] = entry;
                    isNear &= Math.abs(entry - a.array()[a.index(i, j)]) <= tolerances[i] * tolerances[j];
                }
            }
        }
        return isNear;
    }
}
