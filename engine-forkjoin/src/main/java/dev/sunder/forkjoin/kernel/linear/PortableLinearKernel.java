package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.Lines.multiplyAdd;

import dev.sunder.forkjoin.kernel.matrix.Block;

/**
 * The kernel in scalar loops, which run down a few columns at once. A column is named by its distance from the diagonal,
 * and those past the right edge repeat the last.
 */
class PortableLinearKernel implements LinearKernel {
    /** Shorter rows than this are exchanged sooner entry by entry than by three copies. */
    private static final int SHORTEST_COPY = 24;

    @Override
    public void swapRows(Block<double[]> a, int[] pivots, int from, int to) {
        double[] entries = a.array();
        int width = a.columns();
        if (width < SHORTEST_COPY) {
            for (int i = from; i < to; i++) {
                swap(entries, a.index(i, 0), a.index(pivots[i], 0), width);
            }
            return;
        }
        double[] spare = new double[width];
        for (int i = from; i < to; i++) {
            if (pivots[i] != i) {
                System.arraycopy(entries, a.index(pivots[i], 0), spare, 0, width);
                System.arraycopy(entries, a.index(i, 0), entries, a.index(pivots[i], 0), width);
                System.arraycopy(spare, 0, entries, a.index(i, 0), width);
            }
        }
    }

    private static void swap(double[] a, int first, int second, int length) {
        for (int j = 0; j < length; j++) {
            double entry = a[first + j];
            a[first + j] = a[second + j];
            a[second + j] = entry;
        }
    }

    @Override
    public void eliminate(Block<double[]> a, int k, boolean symmetric) {
        int last = a.columns() - 1 - k;
        for (int j = STEPS; j <= last; j += 2) {
            int j1 = Math.min(j + 1, last);
            eliminateTwo(a.array(), a.index(k, k), a.rowStride(), symmetric ? j1 : last, j, j1, symmetric);
        }
    }

    /**
     * Solves for four rows of U, and keeps them in registers to update the rows down to {@code lastRow}. They are kept
     * negated, by dividing by the negated diagonal, which for LU's unit triangle is −1.
     */
    private static void eliminateTwo(
            double[] a, int diagonal, int stride, int lastRow, int j0, int j1, boolean symmetric) {
        int down = symmetric ? 1 : stride, across = symmetric ? stride : 1;
        int at = diagonal, l = diagonal;
        double d = symmetric ? -a[at] : -1;
        double x0 = a[at + j0] / d, y0 = a[at + j1] / d;
        a[at + j0] = -x0;
        a[at + j1] = -y0;
        at += stride;
        l += down;
        d = symmetric ? -a[at + 1] : -1;
        double x1 = multiplyAdd(a[l], x0, a[at + j0]) / d;
        double y1 = multiplyAdd(a[l], y0, a[at + j1]) / d;
        a[at + j0] = -x1;
        a[at + j1] = -y1;
        at += stride;
        l += down;
        d = symmetric ? -a[at + 2] : -1;
        double x2 = multiplyAdd(a[l + across], x1, multiplyAdd(a[l], x0, a[at + j0])) / d;
        double y2 = multiplyAdd(a[l + across], y1, multiplyAdd(a[l], y0, a[at + j1])) / d;
        a[at + j0] = -x2;
        a[at + j1] = -y2;
        at += stride;
        l += down;
        d = symmetric ? -a[at + 3] : -1;
        double l0 = a[l], l1 = a[l + across], l2 = a[l + 2 * across];
        double x3 = multiplyAdd(l2, x2, multiplyAdd(l1, x1, multiplyAdd(l0, x0, a[at + j0]))) / d;
        double y3 = multiplyAdd(l2, y2, multiplyAdd(l1, y1, multiplyAdd(l0, y0, a[at + j1]))) / d;
        a[at + j0] = -x3;
        a[at + j1] = -y3;
        for (int bottom = diagonal + lastRow * stride; at < bottom; ) {
            at += stride;
            l += down;
            double m0 = a[l], m1 = a[l + across], m2 = a[l + 2 * across], m3 = a[l + 3 * across];
            double x = multiplyAdd(m3, x3, multiplyAdd(m2, x2, multiplyAdd(m1, x1, multiplyAdd(m0, x0, a[at + j0]))));
            double y = multiplyAdd(m3, y3, multiplyAdd(m2, y2, multiplyAdd(m1, y1, multiplyAdd(m0, y0, a[at + j1]))));
            a[at + j0] = x;
            a[at + j1] = y;
        }
    }

    @Override
    public void reflect(Block<double[]> a, int k, double tau, double scale) {
        int last = a.columns() - 1 - k;
        for (int j = 1; j <= last; j += 4) {
            reflectFour(a.array(), a.index(k, k), a.index(a.rows() - 1, k), a.rowStride(), j, last, tau, scale);
        }
    }

    /** The dot products take the column as it is, so that they need not wait for the root and quotient in the scale. */
    private static void reflectFour(
            double[] a, int diagonal, int bottom, int stride, int j0, int last, double tau, double scale) {
        int j1 = Math.min(j0 + 1, last), j2 = Math.min(j0 + 2, last), j3 = Math.min(j0 + 3, last);
        double w0 = 0, w1 = 0, w2 = 0, w3 = 0;
        for (int at = bottom; at > diagonal; at -= stride) {
            double x = a[at];
            w0 = multiplyAdd(x, a[at + j0], w0);
            w1 = multiplyAdd(x, a[at + j1], w1);
            w2 = multiplyAdd(x, a[at + j2], w2);
            w3 = multiplyAdd(x, a[at + j3], w3);
        }
        double r0 = a[diagonal + j0], r1 = a[diagonal + j1], r2 = a[diagonal + j2], r3 = a[diagonal + j3];
        w0 = multiplyAdd(w0, scale, r0) * -tau;
        w1 = multiplyAdd(w1, scale, r1) * -tau;
        w2 = multiplyAdd(w2, scale, r2) * -tau;
        w3 = multiplyAdd(w3, scale, r3) * -tau;
        a[diagonal + j0] = r0 + w0;
        a[diagonal + j1] = r1 + w1;
        a[diagonal + j2] = r2 + w2;
        a[diagonal + j3] = r3 + w3;
        for (int at = bottom; at > diagonal; at -= stride) {
            double v = a[at] * scale;
            double y0 = a[at + j0], y1 = a[at + j1], y2 = a[at + j2], y3 = a[at + j3];
            a[at + j0] = multiplyAdd(v, w0, y0);
            a[at + j1] = multiplyAdd(v, w1, y1);
            a[at + j2] = multiplyAdd(v, w2, y2);
            a[at + j3] = multiplyAdd(v, w3, y3);
        }
    }
}
