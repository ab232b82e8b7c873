package dev.sunder.sequential;

import java.math.BigInteger;

/**
 * Three-way Toom-Cook multiplication: T(n) = 5T(n/3) + Θ(n) = Θ(n^1.465).
 *
 * <p>Cut in three, each factor is a quadratic in B. Their product c₀ + c₁B + … + c₄B⁴ is fixed by its values at five
 * points, here 0, 1, −1, 2 and ∞.
 */
final class ToomCookMultiplication {
    private static final int BASE_CASE_BITS = 3_072;
    private static final BigInteger THREE = BigInteger.valueOf(3);
    private static final Multiplication RECURSE = ((Multiplication) ToomCookMultiplication::multiply).signed();

    private ToomCookMultiplication() {}

    static BigInteger multiply(BigInteger x, BigInteger y) {
        if (Math.min(x.bitLength(), y.bitLength()) <= BASE_CASE_BITS) {
            return SchoolbookMultiplication.multiply(x, y);
        }
        int third = Math.max(x.bitLength(), y.bitLength()) / 3 + 1;
        Quadratic p = Quadratic.of(x, third);
        Quadratic q = Quadratic.of(y, third);

        BigInteger c0 = RECURSE.multiply(p.constant(), q.constant());
        BigInteger c4 = RECURSE.multiply(p.leading(), q.leading());
        BigInteger atOne = RECURSE.multiply(p.atOne(), q.atOne());
        BigInteger atMinusOne = RECURSE.multiply(p.atMinusOne(), q.atMinusOne());
        BigInteger atTwo = RECURSE.multiply(p.atTwo(), q.atTwo());

        BigInteger c2 = atOne.add(atMinusOne).shiftRight(1).subtract(c0).subtract(c4);
        BigInteger c1PlusC3 = atOne.subtract(atMinusOne).shiftRight(1);
        BigInteger evenAtTwo = c0.add(c2.shiftLeft(2)).add(c4.shiftLeft(4));
        BigInteger c1Plus4C3 = atTwo.subtract(evenAtTwo).shiftRight(1);
        BigInteger c3 = c1Plus4C3.subtract(c1PlusC3).divide(THREE);
        BigInteger c1 = c1PlusC3.subtract(c3);

        BigInteger product = c4;
        for (BigInteger coefficient : new BigInteger[] {c3, c2, c1, c0}) {
            product = product.shiftLeft(third).add(coefficient);
        }
        return product;
    }

    private record Quadratic(BigInteger constant, BigInteger linear, BigInteger leading) {
        static Quadratic of(BigInteger x, int bits) {
            return new Quadratic(Digits.low(x, bits), Digits.low(x.shiftRight(bits), bits), x.shiftRight(2 * bits));
        }

        BigInteger atOne() {
            return constant.add(linear).add(leading);
        }

        BigInteger atMinusOne() {
            return constant.subtract(linear).add(leading);
        }

        BigInteger atTwo() {
            return constant.add(linear.shiftLeft(1)).add(leading.shiftLeft(2));
        }
    }
}
