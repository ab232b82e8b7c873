package dev.sunder.forkjoin.kernel.linear;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** Finds binary exponents, and scales by them. That is exact, unless an entry underflows. */
public final class PowersOfTwo {
    /** Stands for the exponent of zero. Its negation stands for that of NaN and infinity. */
    public static final int OF_ZERO = -(1 << 20);

    private PowersOfTwo() {}

    /** Returns ⌊log₂|x|⌋, also for a subnormal number. */
    public static int exponent(double x) {
        int exponent = Math.getExponent(x);
        if (exponent < Double.MIN_EXPONENT) {
            return x == 0 ? OF_ZERO : Math.getExponent(x * 0x1p54) - 54;
        }
        return exponent > Double.MAX_EXPONENT ? -OF_ZERO : exponent;
    }

    /** Returns 2 to a power that is in the range of normal numbers. */
    static double normal(int power) {
        return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
    }

    /** Returns the largest of {@code exponent(a[row][j]) − offsets[j]}. */
    public static int largestInRow(Block<double[]> a, int row, int[] offsets) {
        double[] entries = a.array();
        int largest = OF_ZERO;
        for (int j = 0, at = a.index(row, 0); j < a.columns(); j++, at += a.columnStride()) {
            largest = Math.max(largest, exponent(entries[at]) - offsets[j]);
        }
        return largest;
    }

    /** Raises each {@code largest[j]} to {@code exponent(a[row][j]) − offset}. */
    public static void raise(Block<double[]> a, int row, int offset, int[] largest) {
        double[] entries = a.array();
        for (int j = 0, at = a.index(row, 0); j < largest.length; j++, at += a.columnStride()) {
            largest[j] = Math.max(largest[j], exponent(entries[at]) - offset);
        }
    }

    /** Copies the entries {@code [from, to)} of a row, each divided by 2 to the power {@code offset + offsets[j]}. */
    public static void divideRow(
            Block<double[]> source, int row, int offset, int[] offsets, Block<double[]> target, int from, int to) {
        double[] x = source.array();
        double[] y = target.array();
        int xAt = source.index(row, from);
        int yAt = target.index(row, from);
        for (int j = from; j < to; j++, xAt += source.columnStride(), yAt += target.columnStride()) {
            int power = -offset - offsets[j];
            y[yAt] = Math.abs(power) < Double.MAX_EXPONENT ? x[xAt] * normal(power) : Math.scalb(x[xAt], power);
        }
    }
}
