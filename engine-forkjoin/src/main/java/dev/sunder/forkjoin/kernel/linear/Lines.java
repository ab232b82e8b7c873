package dev.sunder.forkjoin.kernel.linear;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.matrix.Block;

/**
 * Loops over rows or columns that are each an array of their own. C2 vectorizes these, whereas lines at offsets in one
 * array might overlap for all that it knows.
 */
public final class Lines {
    static final boolean FMA = Platform.hasFma();

    /** The rows of a block whose cache lines and pages stay at hand while its columns are copied, four at a time. */
    static final int BAND = 32;

    private Lines() {}

    /** Copies each column of a block with contiguous rows into its line. */
    static void gatherColumns(Block<double[]> a, double[][] lines) {
        for (int from = 0; from < a.rows(); from += BAND) {
            for (int j = 0; j < a.columns(); j += 4) {
                gatherFour(a, j, lines, from, Math.min(a.rows(), from + BAND));
            }
        }
    }

    /** The reverse of {@link #gatherColumns}. */
    static void scatterColumns(double[][] lines, Block<double[]> a) {
        for (int from = 0; from < a.rows(); from += BAND) {
            for (int j = 0; j < a.columns(); j += 4) {
                scatterFour(lines, a, j, from, Math.min(a.rows(), from + BAND));
            }
        }
    }

    /** Past the right edge, this repeats the last column. */
    private static void gatherFour(Block<double[]> a, int j, double[][] lines, int from, int to) {
        double[] entries = a.array();
        int last = a.columns() - 1 - j;
        int j1 = Math.min(1, last), j2 = Math.min(2, last), j3 = Math.min(3, last);
        double[] x0 = lines[j], x1 = lines[j + j1], x2 = lines[j + j2], x3 = lines[j + j3];
        for (int i = from, at = a.index(from, j); i < to; i++, at += a.rowStride()) {
            x0[i] = entries[at];
            x1[i] = entries[at + j1];
            x2[i] = entries[at + j2];
            x3[i] = entries[at + j3];
        }
    }

    private static void scatterFour(double[][] lines, Block<double[]> a, int j, int from, int to) {
        double[] entries = a.array();
        int last = a.columns() - 1 - j;
        int j1 = Math.min(1, last), j2 = Math.min(2, last), j3 = Math.min(3, last);
        double[] x0 = lines[j], x1 = lines[j + j1], x2 = lines[j + j2], x3 = lines[j + j3];
        for (int i = from, at = a.index(from, j); i < to; i++, at += a.rowStride()) {
            entries[at] = x0[i];
            entries[at + j1] = x1[i];
            entries[at + j2] = x2[i];
            entries[at + j3] = x3[i];
        }
    }

    /** Subtracts from {@code y[from, to)} the first {@code count} lines, each times its weight, in order. */
    static void subtract(double[] y, double[][] lines, double[] weights, int count, int from, int to) {
        int p = 0;
        for (; p + 4 <= count; p += 4) {
            subtractFour(y, lines, weights, p, from, to);
        }
        for (; p < count; p++) {
            subtractOne(y, lines[p], weights[p], from, to);
        }
    }

    /** Subtracts the lines from p to p + 3. */
    static void subtractFour(double[] y, double[][] lines, double[] weights, int p, int from, int to) {
        double[] x0 = lines[p], x1 = lines[p + 1], x2 = lines[p + 2], x3 = lines[p + 3];
        double w0 = -weights[p], w1 = -weights[p + 1], w2 = -weights[p + 2], w3 = -weights[p + 3];
        for (int i = from; i < to; i++) {
            y[i] = multiplyAdd(w3, x3[i], multiplyAdd(w2, x2[i], multiplyAdd(w1, x1[i], multiplyAdd(w0, x0[i], y[i]))));
        }
    }

    static void subtractOne(double[] y, double[] x, double weight, int from, int to) {
        double negated = -weight;
        for (int i = from; i < to; i++) {
            y[i] = multiplyAdd(negated, x[i], y[i]);
        }
    }

    /** Divides, since a reciprocal may overflow, and would not turn a copy of the divisor into exactly 1. */
    static void divide(double[] y, double divisor, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] /= divisor;
        }
    }

    static double multiplyAdd(double x, double y, double sum) {
        return FMA ? Math.fma(x, y, sum) : x * y + sum;
    }
}
