package dev.sunder.sequential;

import static java.math.BigInteger.ZERO;

import dev.sunder.api.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/** Three ways to multiply polynomials over the integers. Neither factor is empty. */
final class PolynomialMultiplication {
    private static final int KARATSUBA_BASE_CASE = 16;

    /** Keeps the integers of Kronecker's substitution well inside the range of {@code BigInteger}. */
    private static final long MAX_PACKED_BITS = 1L << 30;

    private static final Multiplication BY_TRANSFORM = Multiplication.by(Integers.Algorithm.NTT);

    private PolynomialMultiplication() {}

    /** The definition: Θ(n²). */
    static BigInteger[] schoolbook(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = zeros(a.length + b.length - 1);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = product[i + j].add(a[i].multiply(b[j]));
            }
        }
        return product;
    }

    /** T(n) = 3T(n/2) + Θ(n), as for integers but without carries. */
    static BigInteger[] karatsuba(BigInteger[] a, BigInteger[] b) {
        if (Math.min(a.length, b.length) <= KARATSUBA_BASE_CASE) {
            return schoolbook(a, b);
        }
        int half = (Math.max(a.length, b.length) + 1) / 2;
        if (Math.min(a.length, b.length) <= half) {
            return halveLonger(a, b, PolynomialMultiplication::karatsuba);
        }
        BigInteger[] low = karatsuba(lower(a, half), lower(b, half));
        BigInteger[] high = karatsuba(upper(a, half), upper(b, half));
        BigInteger[] middle = karatsuba(sumOfHalves(a, half), sumOfHalves(b, half));
        accumulate(middle, 0, low, BigInteger::subtract);
        accumulate(middle, 0, high, BigInteger::subtract);

        BigInteger[] product = zeros(a.length + b.length - 1);
        accumulate(product, 0, low, BigInteger::add);
        accumulate(product, half, middle, BigInteger::add);
        accumulate(product, 2 * half, high, BigInteger::add);
        return product;
    }

    /**
     * Kronecker's substitution: evaluate both factors at x = 2^width, multiply the two integers by the transform, and
     * read the coefficients off as digits. The width leaves room for any coefficient and its sign.
     */
    static BigInteger[] transform(BigInteger[] a, BigInteger[] b) {
        int length = a.length + b.length - 1;
        long width = widest(a) + widest(b) + BigInteger.valueOf(length).bitLength() + 1;
        if (length == 1) {
            return new BigInteger[] {BY_TRANSFORM.multiply(a[0], b[0])};
        }
        if (width * length > MAX_PACKED_BITS) {
            return halveLonger(a, b, PolynomialMultiplication::transform);
        }
        BigInteger packed = BY_TRANSFORM.multiply(pack(a, (int) width), pack(b, (int) width));
        BigInteger[] product = new BigInteger[length];
        unpack(packed, (int) width, product, 0, length);
        return product;
    }

    private static BigInteger pack(BigInteger[] a, int width) {
        if (a.length == 1) {
            return a[0];
        }
        int half = a.length / 2;
        return pack(upper(a, half), width).shiftLeft(half * width).add(pack(lower(a, half), width));
    }

    private static void unpack(BigInteger packed, int width, BigInteger[] product, int from, int to) {
        if (to - from == 1) {
            product[from] = packed;
            return;
        }
        int middle = (from + to) >>> 1;
        int bits = (middle - from) * width;
        // The lower part may be negative, so round the upper part to the nearest integer.
        BigInteger upper = packed.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
        unpack(packed.subtract(upper.shiftLeft(bits)), width, product, from, middle);
        unpack(upper, width, product, middle, to);
    }

    private static BigInteger[] halveLonger(BigInteger[] a, BigInteger[] b, BinaryOperator<BigInteger[]> multiply) {
        if (a.length < b.length) {
            return halveLonger(b, a, multiply);
        }
        int half = a.length / 2;
        BigInteger[] product = zeros(a.length + b.length - 1);
        accumulate(product, 0, multiply.apply(lower(a, half), b), BigInteger::add);
        accumulate(product, half, multiply.apply(upper(a, half), b), BigInteger::add);
        return product;
    }

    private static BigInteger[] sumOfHalves(BigInteger[] a, int half) {
        BigInteger[] sum = lower(a, half);
        accumulate(sum, 0, upper(a, half), BigInteger::add);
        return sum;
    }

    private static void accumulate(
            BigInteger[] total, int at, BigInteger[] terms, BinaryOperator<BigInteger> operation) {
        for (int i = 0; i < terms.length; i++) {
            total[at + i] = operation.apply(total[at + i], terms[i]);
        }
    }

    private static long widest(BigInteger[] a) {
        return Arrays.stream(a).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    private static BigInteger[] lower(BigInteger[] a, int half) {
        return Arrays.copyOfRange(a, 0, half);
    }

    private static BigInteger[] upper(BigInteger[] a, int half) {
        return Arrays.copyOfRange(a, half, a.length);
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }
}
