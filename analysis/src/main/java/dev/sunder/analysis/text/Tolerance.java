package dev.sunder.analysis.text;

/** Compares coefficients and exponents to within rounding error. */
public final class Tolerance {
    /** Quantities closer than this are one quantity: far above rounding error, far below what anyone types. */
    private static final double EPSILON = 1e-9;

    private Tolerance() {}

    /** Returns the value, or zero if only rounding error tells it from zero. */
    public static double snap(double value) {
        return Math.abs(value) < EPSILON ? 0 : value;
    }

    /** Returns the value, or the nearest whole number if only rounding error tells the two apart. */
    public static double snapToWhole(double value) {
        return same(value, Math.rint(value)) ? Math.rint(value) : value;
    }

    public static boolean same(double a, double b) {
        return snap(a - b) == 0;
    }
}
