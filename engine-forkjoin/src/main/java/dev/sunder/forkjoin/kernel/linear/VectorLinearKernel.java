package dev.sunder.forkjoin.kernel.linear;

import dev.sunder.forkjoin.kernel.matrix.Block;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The portable loops with a vector in the place of each column. It leaves to them what is narrower than a vector.
 *
 * <p>The last vector of a row moves back to fit, and so overlaps the one before. Those two must share a strip, which
 * reads each row before it writes it. So the strip that lacks vectors comes first.
 */
final class VectorLinearKernel extends PortableLinearKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public void swapRows(Block<double[]> a, int[] pivots, int from, int to) {
        if (a.columns() < LANES) {
            super.swapRows(a, pivots, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            if (pivots[i] != i) {
                swap(a.array(), a.index(i, 0), a.index(pivots[i], 0), a.columns() - LANES);
            }
        }
    }

    private static void swap(double[] a, int first, int second, int last) {
        DoubleVector firstTail = DoubleVector.fromArray(SPECIES, a, first + last);
        DoubleVector secondTail = DoubleVector.fromArray(SPECIES, a, second + last);
        for (int j = 0; j < last; j += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, first + j);
            DoubleVector.fromArray(SPECIES, a, second + j).intoArray(a, first + j);
            x.intoArray(a, second + j);
        }
        secondTail.intoArray(a, first + last);
        firstTail.intoArray(a, second + last);
    }

    @Override
    public void eliminate(Block<double[]> a, int k, boolean symmetric) {
        int last = a.columns() - LANES - k;
        if (last < STEPS) {
            super.eliminate(a, k, symmetric);
            return;
        }
        for (int j = STEPS, end = endOfFirstStrip(j, last, 2); j <= last; j = end + LANES, end += 2 * LANES) {
            int j1 = Math.min(end, last);
            eliminateTwo(
                    a.array(), a.index(k, k), a.rowStride(), (symmetric ? j1 : last) + LANES - 1, j, j1, symmetric);
        }
    }

    private static void eliminateTwo(
            double[] a, int diagonal, int stride, int lastRow, int j0, int j1, boolean symmetric) {
        int down = symmetric ? 1 : stride, across = symmetric ? stride : 1;
        int at = diagonal, l = diagonal;
        DoubleVector d = DoubleVector.broadcast(SPECIES, symmetric ? -a[at] : -1);
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, a, at + j0).div(d);
        DoubleVector y0 = DoubleVector.fromArray(SPECIES, a, at + j1).div(d);
        x0.neg().intoArray(a, at + j0);
        y0.neg().intoArray(a, at + j1);
        at += stride;
        l += down;
        d = DoubleVector.broadcast(SPECIES, symmetric ? -a[at + 1] : -1);
        DoubleVector m0 = DoubleVector.broadcast(SPECIES, a[l]);
        DoubleVector x1 =
                m0.fma(x0, DoubleVector.fromArray(SPECIES, a, at + j0)).div(d);
        DoubleVector y1 =
                m0.fma(y0, DoubleVector.fromArray(SPECIES, a, at + j1)).div(d);
        x1.neg().intoArray(a, at + j0);
        y1.neg().intoArray(a, at + j1);
        at += stride;
        l += down;
        d = DoubleVector.broadcast(SPECIES, symmetric ? -a[at + 2] : -1);
        m0 = DoubleVector.broadcast(SPECIES, a[l]);
        DoubleVector m1 = DoubleVector.broadcast(SPECIES, a[l + across]);
        DoubleVector x2 = m1.fma(x1, m0.fma(x0, DoubleVector.fromArray(SPECIES, a, at + j0)))
                .div(d);
        DoubleVector y2 = m1.fma(y1, m0.fma(y0, DoubleVector.fromArray(SPECIES, a, at + j1)))
                .div(d);
        x2.neg().intoArray(a, at + j0);
        y2.neg().intoArray(a, at + j1);
        at += stride;
        l += down;
        d = DoubleVector.broadcast(SPECIES, symmetric ? -a[at + 3] : -1);
        m0 = DoubleVector.broadcast(SPECIES, a[l]);
        m1 = DoubleVector.broadcast(SPECIES, a[l + across]);
        DoubleVector m2 = DoubleVector.broadcast(SPECIES, a[l + 2 * across]);
        DoubleVector x3 = m2.fma(x2, m1.fma(x1, m0.fma(x0, DoubleVector.fromArray(SPECIES, a, at + j0))))
                .div(d);
        DoubleVector y3 = m2.fma(y2, m1.fma(y1, m0.fma(y0, DoubleVector.fromArray(SPECIES, a, at + j1))))
                .div(d);
        x3.neg().intoArray(a, at + j0);
        y3.neg().intoArray(a, at + j1);
        for (int bottom = diagonal + lastRow * stride; at < bottom; ) {
            at += stride;
            l += down;
            DoubleVector m = DoubleVector.broadcast(SPECIES, a[l]);
            DoubleVector x = m.fma(x0, DoubleVector.fromArray(SPECIES, a, at + j0));
            DoubleVector y = m.fma(y0, DoubleVector.fromArray(SPECIES, a, at + j1));
            m = DoubleVector.broadcast(SPECIES, a[l + across]);
            x = m.fma(x1, x);
            y = m.fma(y1, y);
            m = DoubleVector.broadcast(SPECIES, a[l + 2 * across]);
            x = m.fma(x2, x);
            y = m.fma(y2, y);
            m = DoubleVector.broadcast(SPECIES, a[l + 3 * across]);
            m.fma(x3, x).intoArray(a, at + j0);
            m.fma(y3, y).intoArray(a, at + j1);
        }
    }

    @Override
    public void reflect(Block<double[]> a, int k, double tau, double scale) {
        int last = a.columns() - LANES - k;
        if (last < 1) {
            super.reflect(a, k, tau, scale);
            return;
        }
        int bottom = a.index(a.rows() - 1, k);
        for (int j = 1, end = endOfFirstStrip(j, last, 4); j <= last; j = end + LANES, end += 4 * LANES) {
            reflectFour(a.array(), a.index(k, k), bottom, a.rowStride(), j, Math.min(end, last), tau, scale);
        }
    }

    private static void reflectFour(
            double[] a, int diagonal, int bottom, int stride, int j0, int j3, double tau, double scale) {
        int j1 = Math.min(j0 + LANES, j3), j2 = Math.min(j0 + 2 * LANES, j3);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector w0 = zero, w1 = zero, w2 = zero, w3 = zero;
        for (int at = bottom; at > diagonal; at -= stride) {
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[at]);
            w0 = x.fma(DoubleVector.fromArray(SPECIES, a, at + j0), w0);
            w1 = x.fma(DoubleVector.fromArray(SPECIES, a, at + j1), w1);
            w2 = x.fma(DoubleVector.fromArray(SPECIES, a, at + j2), w2);
            w3 = x.fma(DoubleVector.fromArray(SPECIES, a, at + j3), w3);
        }
        DoubleVector r0 = DoubleVector.fromArray(SPECIES, a, diagonal + j0);
        DoubleVector r1 = DoubleVector.fromArray(SPECIES, a, diagonal + j1);
        DoubleVector r2 = DoubleVector.fromArray(SPECIES, a, diagonal + j2);
        DoubleVector r3 = DoubleVector.fromArray(SPECIES, a, diagonal + j3);
        DoubleVector scales = DoubleVector.broadcast(SPECIES, scale);
        DoubleVector taus = DoubleVector.broadcast(SPECIES, -tau);
        w0 = w0.fma(scales, r0).mul(taus);
        w1 = w1.fma(scales, r1).mul(taus);
        w2 = w2.fma(scales, r2).mul(taus);
        w3 = w3.fma(scales, r3).mul(taus);
        r0.add(w0).intoArray(a, diagonal + j0);
        r1.add(w1).intoArray(a, diagonal + j1);
        r2.add(w2).intoArray(a, diagonal + j2);
        r3.add(w3).intoArray(a, diagonal + j3);
        for (int at = bottom; at > diagonal; at -= stride) {
            DoubleVector v = DoubleVector.broadcast(SPECIES, a[at] * scale);
            DoubleVector y0 = DoubleVector.fromArray(SPECIES, a, at + j0);
            DoubleVector y1 = DoubleVector.fromArray(SPECIES, a, at + j1);
            DoubleVector y2 = DoubleVector.fromArray(SPECIES, a, at + j2);
            DoubleVector y3 = DoubleVector.fromArray(SPECIES, a, at + j3);
            v.fma(w0, y0).intoArray(a, at + j0);
            v.fma(w1, y1).intoArray(a, at + j1);
            v.fma(w2, y2).intoArray(a, at + j2);
            v.fma(w3, y3).intoArray(a, at + j3);
        }
    }

    /** Returns where the first strip's last vector starts, if all later strips are to have the given number. */
    private static int endOfFirstStrip(int first, int last, int vectors) {
        return first + (((last - first + LANES - 1) / LANES) & (vectors - 1)) * LANES;
    }
}
