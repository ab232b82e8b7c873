package dev.sunder.sequential;

import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * Karatsuba's multiplication: T(n) = 3T(n/2) + Θ(n) = Θ(n^1.585).
 *
 * <p>With x = x₁B + x₀ and y = y₁B + y₀, the middle term x₁y₀ + x₀y₁ equals (x₁ + x₀)(y₁ + y₀) − x₁y₁ − x₀y₀.
 */
final class KaratsubaMultiplication {
    private static final int BASE_CASE_BITS = 2_048;

    /** The number {@code high·B + low}. */
    record Halves(BigInteger high, BigInteger low) {
        static Halves of(BigInteger x, int bits) {
            return new Halves(x.shiftRight(bits), Digits.low(x, bits));
        }

        BigInteger sum() {
            return high.add(low);
        }
    }

    private KaratsubaMultiplication() {}

    static BigInteger multiply(BigInteger x, BigInteger y) {
        if (Math.min(x.bitLength(), y.bitLength()) <= BASE_CASE_BITS) {
            return SchoolbookMultiplication.multiply(x, y);
        }
        int half = Math.max(x.bitLength(), y.bitLength()) / 2;
        return step(Halves.of(x, half), Halves.of(y, half), z -> z.shiftLeft(half), KaratsubaMultiplication::multiply);
    }

    /** One level of the recursion, which is the same in any base B. */
    static BigInteger step(Halves x, Halves y, UnaryOperator<BigInteger> timesBase, Multiplication smaller) {
        BigInteger high = smaller.multiply(x.high(), y.high());
        BigInteger low = smaller.multiply(x.low(), y.low());
        BigInteger middle = smaller.multiply(x.sum(), y.sum()).subtract(high).subtract(low);
        return timesBase.apply(timesBase.apply(high).add(middle)).add(low);
    }
}
