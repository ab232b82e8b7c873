package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.Lines.multiplyAdd;

import dev.sunder.forkjoin.kernel.matrix.Block;
import java.util.Arrays;

/**
 * LU and Cholesky of a square block that fits the cache, on copies of its rows, so that the loops are those of {@link
 * Lines}. The bits are those that {@link Unblocked} gives with any kernel.
 */
final class RowwiseElimination {
    private RowwiseElimination() {}

    /** Takes four steps at a time on four columns alone, and then makes one pass over the rest. */
    static void lu(Block<double[]> a, int[] pivots) {
        int n = a.rows();
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = copyRow(a, i);
        }
        for (int start = 0; start < n; start += 4) {
            int end = Math.min(n, start + 4);
            for (int k = start; k < end; k++) {
                pivots[k] = choosePivot(rows, k);
                double[] top = rows[k];
                for (int p = start; p < k; p++) {
                    Lines.subtractOne(top, rows[p], top[p], end, n);
                }
                eliminateBelow(rows, k, end);
                System.arraycopy(top, 0, a.array(), a.index(k, 0), n);
            }
            updateBelow(rows, start, end);
        }
    }

    private static int choosePivot(double[][] rows, int k) {
        int best = k;
        double largest = Math.abs(rows[k][k]);
        for (int i = k + 1; i < rows.length; i++) {
            if (Math.abs(rows[i][k]) > largest) {
                largest = Math.abs(rows[i][k]);
                best = i;
            }
        }
        double[] row = rows[best];
        rows[best] = rows[k];
        rows[k] = row;
        return best;
    }

    /** Updates only the columns before {@code end}. They are at most three, which would not repay a loop. */
    private static void eliminateBelow(double[][] rows, int k, int end) {
        double[] top = rows[k];
        double pivot = top[k] == 0 ? 1 : top[k];
        for (int i = k + 1; i < rows.length; i++) {
            double[] row = rows[i];
            double multiplier = row[k] / pivot;
            row[k] = multiplier;
            if (k + 1 < end) {
                row[k + 1] = multiplyAdd(-multiplier, top[k + 1], row[k + 1]);
            }
            if (k + 2 < end) {
                row[k + 2] = multiplyAdd(-multiplier, top[k + 2], row[k + 2]);
            }
            if (k + 3 < end) {
                row[k + 3] = multiplyAdd(-multiplier, top[k + 3], row[k + 3]);
            }
        }
    }

    private static void updateBelow(double[][] rows, int start, int end) {
        for (int i = end; i < rows.length; i++) {
            Lines.subtractFour(rows[i], rows, rows[i], start, end, rows.length);
        }
    }

    /** Forms each row of U from those above it, and returns what {@link Unblocked#cholesky} does. */
    static int cholesky(Block<double[]> a) {
        int n = a.rows();
        double[][] rows = new double[n][];
        double[] weights = new double[n];
        for (int k = 0; k < n; k++) {
            double[] row = copyRow(a, k);
            rows[k] = row;
            for (int p = 0; p < k; p++) {
                weights[p] = rows[p][k];
            }
            Lines.subtract(row, rows, weights, k, k, n);
            if (!(row[k] > 0)) {
                a.array()[a.index(k, k)] = row[k];
                return k;
            }
            row[k] = Math.sqrt(row[k]);
            Lines.divide(row, row[k], k + 1, n);
            System.arraycopy(row, k, a.array(), a.index(k, k), n - k);
        }
        return -1;
    }

    private static double[] copyRow(Block<double[]> a, int row) {
        return Arrays.copyOfRange(a.array(), a.index(row, 0), a.index(row, a.columns()));
    }
}
