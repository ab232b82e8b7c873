package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.Lines.multiplyAdd;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** The loops of a Householder reflection, on the rows {@code [from, to)} of a block with contiguous columns. */
public final class Reflections {
    private Reflections() {}

    /** Sets {@code dots[j]} to the dot product of columns k and j, for each j. */
    public static void dots(Block<double[]> a, int k, int from, int to, double[] dots) {
        for (int j = 0; j < a.columns(); j += 4) {
            fourDots(a, k, j, from, to, dots);
        }
    }

    /** Past the right edge, this repeats the last column. */
    private static void fourDots(Block<double[]> a, int k, int j, int from, int to, double[] dots) {
        double[] entries = a.array();
        int last = a.columns() - 1;
        int j1 = Math.min(j + 1, last), j2 = Math.min(j + 2, last), j3 = Math.min(j + 3, last);
        int at = a.index(0, k), at0 = a.index(0, j), at1 = a.index(0, j1), at2 = a.index(0, j2), at3 = a.index(0, j3);
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        for (int i = from; i < to; i++) {
            double x = entries[at + i];
            s0 = multiplyAdd(x, entries[at0 + i], s0);
            s1 = multiplyAdd(x, entries[at1 + i], s1);
            s2 = multiplyAdd(x, entries[at2 + i], s2);
            s3 = multiplyAdd(x, entries[at3 + i], s3);
        }
        dots[j] = s0;
        dots[j1] = s1;
        dots[j2] = s2;
        dots[j3] = s3;
    }

    /** Multiplies column k by {@code scale}, and then adds it, times {@code weights[j]}, to each later column j. */
    public static void update(Block<double[]> a, int k, double scale, double[] weights, int from, int to) {
        scale(a, k, scale, from, to);
        int at = a.index(0, k);
        int j = k + 1;
        for (; j + 1 < a.columns(); j += 2) {
            addToTwo(a.array(), at, weights[j], a.index(0, j), weights[j + 1], a.index(0, j + 1), from, to);
        }
        if (j < a.columns()) {
            add(a.array(), at, weights[j], a.index(0, j), from, to);
        }
    }

    /** Multiplies column k by a number. */
    public static void scale(Block<double[]> a, int k, double scale, int from, int to) {
        double[] entries = a.array();
        int at = a.index(0, k);
        for (int i = at + from; i < at + to; i++) {
            entries[i] *= scale;
        }
    }

    /**
     * Multiplies all of c by I − tau·v·vᵀ, where v is column k of a from the diagonal down, with 1 on the diagonal. Here a
     * may have any layout.
     */
    public static void reflect(Block<double[]> a, int k, double tau, Block<double[]> c) {
        for (int j = 0; j < c.columns(); j += 4) {
            reflectFour(a, k, tau, c, j);
        }
    }

    /** Past the right edge, this repeats the last column. */
    private static void reflectFour(Block<double[]> a, int k, double tau, Block<double[]> c, int j) {
        double[] v = a.array();
        double[] y = c.array();
        int last = c.columns() - 1;
        int at0 = c.index(0, j), at1 = c.index(0, Math.min(j + 1, last));
        int at2 = c.index(0, Math.min(j + 2, last)), at3 = c.index(0, Math.min(j + 3, last));
        double w0 = y[at0 + k], w1 = y[at1 + k], w2 = y[at2 + k], w3 = y[at3 + k];
        for (int i = k + 1; i < a.rows(); i++) {
            double x = v[a.index(i, k)];
            w0 = multiplyAdd(x, y[at0 + i], w0);
            w1 = multiplyAdd(x, y[at1 + i], w1);
            w2 = multiplyAdd(x, y[at2 + i], w2);
            w3 = multiplyAdd(x, y[at3 + i], w3);
        }
        for (int i = k; i < a.rows(); i++) {
            double x = i == k ? -tau : -tau * v[a.index(i, k)];
            double y0 = y[at0 + i], y1 = y[at1 + i], y2 = y[at2 + i], y3 = y[at3 + i];
            y[at0 + i] = multiplyAdd(x, w0, y0);
            y[at1 + i] = multiplyAdd(x, w1, y1);
            y[at2 + i] = multiplyAdd(x, w2, y2);
            y[at3 + i] = multiplyAdd(x, w3, y3);
        }
    }

    private static void addToTwo(double[] a, int at, double w0, int at0, double w1, int at1, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = a[at + i];
            a[at0 + i] = multiplyAdd(w0, x, a[at0 + i]);
            a[at1 + i] = multiplyAdd(w1, x, a[at1 + i]);
        }
    }

    private static void add(double[] a, int at, double weight, int targetAt, int from, int to) {
        for (int i = from; i < to; i++) {
            a[targetAt + i] = multiplyAdd(weight, a[at + i], a[targetAt + i]);
        }
    }
}
