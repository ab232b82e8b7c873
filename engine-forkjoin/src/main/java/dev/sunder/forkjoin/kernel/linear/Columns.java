package dev.sunder.forkjoin.kernel.linear;

import static dev.sunder.forkjoin.kernel.linear.Lines.BAND;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** Measures and scales the columns of a block. */
public final class Columns {
    private Columns() {}

    /** Tells whether a block can be read four adjacent entries at a time. The last four move back to fit. */
    public static boolean hasStrips(Block<double[]> a) {
        return a.columnStride() == 1 && a.columns() >= 4;
    }

    /** Adds to each {@code sums[j]} the magnitudes in column j, each times {@code weight}. */
    public static void addMagnitudes(Block<double[]> a, double weight, double[] sums) {
        double[] x = a.array();
        int down = a.rowStride();
        int i = 0;
        for (; i + 4 <= a.rows(); i += 4) {
            for (int j = 0, at = a.index(i, 0); j < sums.length; j++, at += a.columnStride()) {
                sums[j] += (weight * Math.abs(x[at]) + weight * Math.abs(x[at + down]))
                        + (weight * Math.abs(x[at + 2 * down]) + weight * Math.abs(x[at + 3 * down]));
            }
        }
        for (; i < a.rows(); i++) {
            for (int j = 0, at = a.index(i, 0); j < sums.length; j++, at += a.columnStride()) {
                sums[j] += weight * Math.abs(x[at]);
            }
        }
    }

    /**
     * Raises each {@code largest[j]} to the greatest biased exponent in the rows {@code [from, to)} of column j. The block
     * {@link #hasStrips}.
     */
    public static void raiseExponents(Block<double[]> a, int from, int to, int[] largest) {
        for (int top = from; top < to; top += BAND) {
            for (int j = 0; j < a.columns(); j += 4) {
                raiseFour(a, top, Math.min(to, top + BAND), Math.min(j, a.columns() - 4), largest);
            }
        }
    }

    private static void raiseFour(Block<double[]> a, int from, int to, int j, int[] largest) {
        double[] x = a.array();
        int e0 = largest[j], e1 = largest[j + 1], e2 = largest[j + 2], e3 = largest[j + 3];
        for (int i = from, at = a.index(from, j); i < to; i++, at += a.rowStride()) {
            e0 = Math.max(e0, biasedExponent(x[at]));
            e1 = Math.max(e1, biasedExponent(x[at + 1]));
            e2 = Math.max(e2, biasedExponent(x[at + 2]));
            e3 = Math.max(e3, biasedExponent(x[at + 3]));
        }
        largest[j] = e0;
        largest[j + 1] = e1;
        largest[j + 2] = e2;
        largest[j + 3] = e3;
    }

    private static int biasedExponent(double x) {
        return (int) (Double.doubleToRawLongBits(x) << 1 >>> 53);
    }

    /**
     * Copies the rows {@code [from, to)} of a block that {@link #hasStrips} into another array, with column j divided by 2
     * to the power {@code exponents[j]}, whose reciprocal must be normal.
     */
    public static void divide(Block<double[]> source, int from, int to, int[] exponents, Block<double[]> target) {
        for (int top = from; top < to; top += BAND) {
            for (int j = 0; j < source.columns(); j += 4) {
                divideFour(source, top, Math.min(to, top + BAND), Math.min(j, source.columns() - 4), exponents, target);
            }
        }
    }

    private static void divideFour(
            Block<double[]> source, int from, int to, int j, int[] exponents, Block<double[]> target) {
        double[] x = source.array();
        double[] y = target.array();
        double f0 = PowersOfTwo.normal(-exponents[j]), f1 = PowersOfTwo.normal(-exponents[j + 1]);
        double f2 = PowersOfTwo.normal(-exponents[j + 2]), f3 = PowersOfTwo.normal(-exponents[j + 3]);
        int across = target.columnStride();
        int xAt = source.index(from, j), yAt = target.index(from, j);
        for (int i = from; i < to; i++, xAt += source.rowStride(), yAt += target.rowStride()) {
            y[yAt] = f0 * x[xAt];
            y[yAt + across] = f1 * x[xAt + 1];
            y[yAt + 2 * across] = f2 * x[xAt + 2];
            y[yAt + 3 * across] = f3 * x[xAt + 3];
        }
    }
}
