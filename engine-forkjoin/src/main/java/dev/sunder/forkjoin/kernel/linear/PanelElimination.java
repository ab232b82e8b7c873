package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.Lines.multiplyAdd;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** Unblocked LU of a tall block with contiguous rows, on copies of its columns. */
public final class PanelElimination {
    private PanelElimination() {}

    /**
     * Factors a few long columns, each brought up to date just before its pivot is sought.
     *
     * @param first the index, in the whole matrix and in {@code pivots}, of the block's first row
     * @param columns a scratch array for each column, at least as long as it
     */
    public static void lu(Block<double[]> a, int first, int[] pivots, double[][] columns) {
        int rows = a.rows();
        Lines.gatherColumns(a, columns);
        for (int j = 0; j < a.columns(); j++) {
            double[] column = columns[j];
            substituteTop(columns, j);
            Lines.subtract(column, columns, column, j, j, rows);
            int best = indexOfLargest(column, j, rows);
            pivots[first + j] = first + best;
            for (int p = 0; p < a.columns(); p++) {
                double entry = columns[p][j];
                columns[p][j] = columns[p][best];
                columns[p][best] = entry;
            }
            if (column[j] != 0) {
                Lines.divide(column, column[j], j + 1, rows);
            }
        }
        Lines.scatterColumns(columns, a);
    }

    /** Turns the entries of column j above the diagonal into those of U. */
    private static void substituteTop(double[][] columns, int j) {
        double[] column = columns[j];
        for (int i = 1; i < j; i++) {
            double sum = column[i];
            for (int p = 0; p < i; p++) {
                sum = multiplyAdd(-column[p], columns[p][i], sum);
            }
            column[i] = sum;
        }
    }

    private static int indexOfLargest(double[] x, int from, int to) {
        int best = from;
        double largest = Math.abs(x[from]);
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(x[i]) > largest) {
                largest = Math.abs(x[i]);
                best = i;
            }
        }
        return best;
    }
}
