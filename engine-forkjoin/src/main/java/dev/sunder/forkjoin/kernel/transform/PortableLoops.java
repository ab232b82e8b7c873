package dev.sunder.forkjoin.kernel.transform;

import static dev.sunder.forkjoin.kernel.transform.Prime.multiply;
import static dev.sunder.forkjoin.kernel.transform.Prime.reduce;

/**
 * The portable transform's arithmetic, in loops that C2 turns into vector instructions by itself. Three things make it:
 *
 * <ul>
 *   <li>Each operand is an array of its own, and one variable indexes them all, so iterations are provably independent.
 *   <li>A body has at most some 22 operations. C2 does not unroll a longer one, so a radix-4 butterfly takes two loops.
 *   <li>Invariants are local variables. If they are computed in the loop, JDK 25 may use vectors of half the width.
 * </ul>
 */
final class PortableLoops {
    private PortableLoops() {}

    static void forward2(Prime p, double[] a, double[] b, int n, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double x0 = reduce(a[i], inverse, minusP);
            double x1 = multiply(b[i], w, bias, inverse, minusP);
            a[i] = x0 + x1;
            b[i] = x0 - x1;
        }
    }

    static void inverse2(Prime p, double[] a, double[] b, int n, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double x0 = a[i];
            double x1 = b[i];
            a[i] = reduce(x0 + x1, inverse, minusP);
            b[i] = multiply(x0 - x1, w, bias, inverse, minusP);
        }
    }

    /** The upper level of a forward radix-4 butterfly. */
    static void forwardUpper(Prime p, double[] a, double[] b, double[] c, double[] d, int n, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double x0 = reduce(a[i], inverse, minusP);
            double x1 = b[i];
            double x2 = multiply(c[i], w, bias, inverse, minusP);
            double x3 = multiply(d[i], w, bias, inverse, minusP);
            a[i] = x0 + x2;
            b[i] = x1 + x3;
            c[i] = x0 - x2;
            d[i] = x1 - x3;
        }
    }

    /** The lower level, which follows {@link #forwardUpper}. */
    static void forwardLower(Prime p, double[] a, double[] b, double[] c, double[] d, int n, double w0, double w1) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double y0 = a[i];
            double y1 = multiply(b[i], w0, bias, inverse, minusP);
            double y2 = c[i];
            double y3 = multiply(d[i], w1, bias, inverse, minusP);
            a[i] = y0 + y1;
            b[i] = y0 - y1;
            c[i] = y2 + y3;
            d[i] = y2 - y3;
        }
    }

    /** Undoes {@link #forwardLower}, but for a factor of 2. Only {@link #inverseUpper} restores the inverse bound. */
    static void inverseLower(Prime p, double[] a, double[] b, double[] c, double[] d, int n, double w0, double w1) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double x0 = a[i];
            double x1 = b[i];
            double x2 = c[i];
            double x3 = d[i];
            a[i] = x0 + x1;
            b[i] = multiply(x0 - x1, w0, bias, inverse, minusP);
            c[i] = x2 + x3;
            d[i] = multiply(x2 - x3, w1, bias, inverse, minusP);
        }
    }

    /** Undoes {@link #forwardUpper}, but for a factor of 2. */
    static void inverseUpper(Prime p, double[] a, double[] b, double[] c, double[] d, int n, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double y0 = a[i];
            double y1 = b[i];
            double y2 = c[i];
            double y3 = d[i];
            a[i] = reduce(y0 + y2, inverse, minusP);
            b[i] = reduce(y1 + y3, inverse, minusP);
            c[i] = multiply(y0 - y2, w, bias, inverse, minusP);
            d[i] = multiply(y1 - y3, w, bias, inverse, minusP);
        }
    }

    static void add(Prime p, double[] out, double[] x, double[] y, int n) {
        double inverse = p.inverse();
        double minusP = -p.value();
        for (int i = 0; i < n; i++) {
            out[i] = reduce(x[i] + y[i], inverse, minusP);
        }
    }

    static void addMultiple(Prime p, double[] out, double k, double[] x, double w, double[] y, int n) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            out[i] = reduce(k * x[i] + multiply(y[i], w, bias, inverse, minusP), inverse, minusP);
        }
    }

    /** Multiplies each x by its balanced power, and then that power by its balanced base. */
    static void twist(Prime p, double[] x, double[] powers, double[] bases, int n) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = 0; i < n; i++) {
            double power = powers[i];
            double base = bases[i];
            x[i] = multiply(x[i], power, bias, inverse, minusP);
            powers[i] = reduce(multiply(base, power, bias, inverse, minusP), inverse, minusP);
        }
    }

    /** Stores x + k·y, unreduced. */
    static void combine(double[] out, double[] x, double k, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + k * y[i];
        }
    }

    static void scale(Prime p, double[] x, int from, int to, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = from; i < to; i++) {
            x[i] = multiply(x[i], w, bias, inverse, minusP);
        }
    }

    static void eliminate(Prime p, double[] x, double[] digits, int from, int to, double w) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = from; i < to; i++) {
            x[i] = multiply(x[i] - digits[i], w, bias, inverse, minusP);
        }
    }

    /**
     * Takes residues within B to [0, p), without a comparison. The quotient of x − (p − 1)/2 by p is at least 1/2p from
     * any half-integer, and is computed with less error than that, so the remainder is the nearest there is.
     */
    static void normalize(Prime p, double[] x, int from, int to) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double half = (p.value() - 1) / 2;
        for (int i = from; i < to; i++) {
            x[i] = reduce(x[i] - half, inverse, minusP) + half;
        }
    }

    /** See {@link ThreePrimeSum}, which needs fused multiply-adds. */
    static void splitColumns(double[] x0, double[] x1, double[] x2, int from, int to) {
        double inverse = ThreePrimeSum.LAST.inverse();
        double minusP = -ThreePrimeSum.LAST.value();
        for (int i = from; i < to; i++) {
            double d1 = x1[i];
            double d2 = reduce(x2[i] - ThreePrimeSum.CENTER, inverse, minusP) + ThreePrimeSum.CENTER;
            double first = Math.fma(d1, ThreePrimeSum.WEIGHT_1, ThreePrimeSum.COARSE);
            double middle = Math.fma(d2, ThreePrimeSum.WEIGHT_2, first);
            double errors = Math.fma(d1, ThreePrimeSum.WEIGHT_1, ThreePrimeSum.COARSE - first)
                    + Math.fma(d2, ThreePrimeSum.WEIGHT_2, first - middle);
            x0[i] = x0[i] + Prime.ROUND + errors;
            x1[i] = middle;
            x2[i] = d2 + Prime.ROUND;
        }
    }

    /** Takes forward bounds to the inverse one. */
    static void multiplyEach(Prime p, double[] out, double[] x, double[] y, int from, int to) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = from; i < to; i++) {
            double w = reduce(y[i], inverse, minusP);
            out[i] = multiply(x[i], w, bias, inverse, minusP);
        }
    }

    /** Adds what {@link #multiplyEach} would write, and balances the sums. */
    static void addProducts(Prime p, double[] sums, double[] x, double[] y, int from, int to) {
        double inverse = p.inverse();
        double minusP = -p.value();
        double bias = p.bias();
        for (int i = from; i < to; i++) {
            double w = reduce(y[i], inverse, minusP);
            sums[i] = reduce(sums[i] + multiply(x[i], w, bias, inverse, minusP), inverse, minusP);
        }
    }
}
