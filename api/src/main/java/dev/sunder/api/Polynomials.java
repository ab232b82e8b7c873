package dev.sunder.api;

import java.math.BigInteger;

/**
 * Exact products of polynomials, which are also the convolutions of their coefficients.
 *
 * <p>A polynomial is an array of coefficients, lowest first: {@code {1, 0, 3}} is 1 + 3x<sup>2</sup>. The product of m
 * and n coefficients is a new array of m + n − 1, zeros at the top included, or an empty one if m or n is 0. It may have
 * up to 2<sup>30</sup> coefficients. Passing one array as both factors squares it, which costs less.
 *
 * <p>Get an instance from {@link Engine#polynomials()}. This interface is not for users to implement: it may gain
 * methods.
 */
public interface Polynomials {
    /** How to multiply. All give the same results. */
    enum Algorithm {
        /** Whichever algorithm is fastest for the operands' sizes. */
        AUTO,
        /** Every coefficient by every coefficient: Θ(n<sup>2</sup>). */
        SCHOOLBOOK,
        /** Three products of half the length: Θ(n<sup>1.585</sup>). */
        KARATSUBA,
        /** Number-theoretic transforms modulo several primes: Θ(n log n). */
        NTT
    }

    /**
     * Returns these operations pinned to one algorithm, which then runs down to its own base case.
     *
     * @param algorithm the algorithm for every product
     * @return the pinned operations; this instance is unchanged
     */
    Polynomials using(Algorithm algorithm);

    /**
     * Multiplies polynomials with {@code long} coefficients. Terms and partial sums may be of any size; only the
     * result's coefficients have to fit.
     *
     * @param a a factor
     * @param b the other factor
     * @return the exact product
     * @throws ArithmeticException if a coefficient of the product does not fit in a {@code long}, or the product is too
     *     long
     */
    long[] multiply(long[] a, long[] b);

    /**
     * Multiplies polynomials modulo any positive number, prime or not.
     *
     * @param a a factor, whose coefficients may be negative or above the modulus
     * @param b the other factor
     * @param modulus from 1 to 2<sup>63</sup> − 1
     * @return the product, with coefficients from 0 to {@code modulus − 1}
     * @throws IllegalArgumentException if the modulus is not positive
     * @throws ArithmeticException if the product is too long
     */
    long[] multiplyMod(long[] a, long[] b, long modulus);

    /**
     * Multiplies polynomials with coefficients of any size.
     *
     * @param a a factor
     * @param b the other factor
     * @return the exact product
     * @throws ArithmeticException if the product of two coefficients is beyond the range of {@code BigInteger}, or the
     *     product is too long
     */
    BigInteger[] multiply(BigInteger[] a, BigInteger[] b);
}
