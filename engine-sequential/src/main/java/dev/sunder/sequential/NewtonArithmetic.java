package dev.sunder.sequential;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/**
 * Division and square roots of natural numbers by Newton's method. Each step doubles the correct bits, so T(n) = T(n/2)
 * + Θ(M(n)) = Θ(M(n)), where M(n) is the cost of a product.
 */
final class NewtonArithmetic {
    /** Divisors and square roots of up to this many bits are left to {@code BigInteger}. */
    private static final int BASE_CASE_BITS = 128;

    /** Bits beyond half the precision, which keep the rounding errors from growing step by step. */
    private static final int GUARD_BITS = 4;

    private final Multiplication multiplication;

    NewtonArithmetic(Multiplication multiplication) {
        this.multiplication = multiplication;
    }

    /** Returns the quotient and the remainder of a ÷ b. */
    BigInteger[] divide(BigInteger a, BigInteger b) {
        if (b.bitLength() <= BASE_CASE_BITS || a.compareTo(b) < 0) {
            return a.divideAndRemainder(b);
        }
        int quotientBits = a.bitLength() - b.bitLength() + 1;
        if (quotientBits > b.bitLength()) {
            return divideInTwoSteps(a, b, quotientBits / 2);
        }
        // Only the leading bits of a and b bear on the quotient, to within a few units.
        int precision = quotientBits + GUARD_BITS;
        BigInteger reciprocal = reciprocal(b.shiftRight(b.bitLength() - precision));
        BigInteger quotient = multiplication
                .multiply(a.shiftRight(b.bitLength() - 1), reciprocal)
                .shiftRight(precision + 1);
        BigInteger remainder = a.subtract(multiplication.multiply(quotient, b));
        while (remainder.signum() < 0) {
            quotient = quotient.subtract(ONE);
            remainder = remainder.add(b);
        }
        while (remainder.compareTo(b) >= 0) {
            quotient = quotient.add(ONE);
            remainder = remainder.subtract(b);
        }
        return new BigInteger[] {quotient, remainder};
    }

    /** Long division, for a long quotient: divide the upper part, then bring down the lowest bits. */
    private BigInteger[] divideInTwoSteps(BigInteger a, BigInteger b, int bits) {
        BigInteger[] upper = divide(a.shiftRight(bits), b);
        BigInteger[] lower = divide(upper[1].shiftLeft(bits).add(Digits.low(a, bits)), b);
        return new BigInteger[] {upper[0].shiftLeft(bits).add(lower[0]), lower[1]};
    }

    /** Returns 2^2n / b to within a few units, for b of n bits. The step is x ← x + x(1 − bx). */
    private BigInteger reciprocal(BigInteger b) {
        int n = b.bitLength();
        if (n <= BASE_CASE_BITS) {
            return ONE.shiftLeft(2 * n).divide(b);
        }
        int half = n / 2 + GUARD_BITS;
        BigInteger x = reciprocal(b.shiftRight(n - half));
        BigInteger error = ONE.shiftLeft(n + half).subtract(multiplication.multiply(b, x));
        return x.shiftLeft(n - half).add(multiplication.multiply(x, error).shiftRight(2 * half));
    }

    /** Returns ⌊√a⌋. The step is x ← (x + a/x) / 2, which never falls below the answer. */
    BigInteger sqrt(BigInteger a) {
        if (a.bitLength() <= BASE_CASE_BITS) {
            return a.sqrt();
        }
        int quarter = a.bitLength() / 4 - GUARD_BITS;
        BigInteger x = sqrt(a.shiftRight(2 * quarter)).shiftLeft(quarter);
        x = x.add(divide(a, x)[0]).shiftRight(1);
        while (multiplication.multiply(x, x).compareTo(a) > 0) {
            x = x.subtract(ONE);
        }
        return x;
    }
}
