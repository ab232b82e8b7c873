package dev.sunder.api;

import java.math.BigInteger;
import java.util.List;

/**
 * Exact arithmetic on {@link BigInteger}. Each operation gives the result of its namesake in that class.
 *
 * <p>A {@code BigInteger} holds at most 2<sup>31</sup> − 1 bits. A larger result is refused before any work, by an
 * {@link ArithmeticException} that says how many bits it would need.
 *
 * <p>Get an instance from {@link Engine#integers()}. This interface is not for users to implement: it may gain methods.
 */
public interface Integers {
    /** How to multiply. Every other operation is built on multiplication, and so follows the same choice. */
    enum Algorithm {
        /** Whichever algorithm is fastest for the operands' sizes. */
        AUTO,
        /** Every digit by every digit: Θ(n<sup>2</sup>). */
        SCHOOLBOOK,
        /** Three products of half the size: Θ(n<sup>1.585</sup>). */
        KARATSUBA,
        /** Five products of a third of the size: Θ(n<sup>1.465</sup>). */
        TOOM_COOK,
        /** Number-theoretic transforms modulo several primes: Θ(n log n). */
        NTT
    }

    /**
     * Returns these operations pinned to one algorithm, which then runs down to its own base case.
     *
     * @param algorithm the algorithm for every product
     * @return the pinned operations; this instance is unchanged
     */
    Integers using(Algorithm algorithm);

    /**
     * Multiplies two integers.
     *
     * @param a a factor
     * @param b the other factor
     * @return {@code a·b}
     * @throws ArithmeticException if the result is too large
     */
    BigInteger multiply(BigInteger a, BigInteger b);

    /**
     * Multiplies two Gaussian integers, with three integer products instead of four.
     *
     * @param a a factor
     * @param b the other factor
     * @return {@code a·b}
     * @throws ArithmeticException if a part of the result, or one of the three products, is too large
     */
    GaussianInteger multiply(GaussianInteger a, GaussianInteger b);

    /**
     * Squares an integer, which costs less than a general product.
     *
     * @param a the integer
     * @return {@code a·a}
     * @throws ArithmeticException if the result is too large
     */
    BigInteger square(BigInteger a);

    /**
     * Raises an integer to a power, by repeated squaring.
     *
     * @param base the base
     * @param exponent the exponent
     * @return {@code base} to the power {@code exponent}; 1 if the exponent is 0, whatever the base
     * @throws ArithmeticException if the exponent is negative or the result is too large
     */
    BigInteger pow(BigInteger base, int exponent);

    /**
     * Divides, rounding towards zero.
     *
     * @param dividend the integer to divide
     * @param divisor the integer to divide by
     * @return the quotient, then the remainder, which is zero or has the dividend's sign
     * @throws ArithmeticException if the divisor is zero
     */
    BigInteger[] divideAndRemainder(BigInteger dividend, BigInteger divisor);

    /**
     * Takes a square root, rounding down.
     *
     * @param a the integer
     * @return the largest integer whose square is at most {@code a}
     * @throws ArithmeticException if {@code a} is negative
     */
    BigInteger sqrt(BigInteger a);

    /**
     * Multiplies many integers, in a balanced tree.
     *
     * @param factors the factors
     * @return their product; 1 if there are none
     * @throws ArithmeticException if the result is too large
     */
    BigInteger product(List<BigInteger> factors);

    /**
     * Computes a factorial.
     *
     * @param n the last factor
     * @return {@code 1·2·…·n}; 1 if {@code n} is 0
     * @throws IllegalArgumentException if {@code n} is negative
     * @throws ArithmeticException if the result is too large
     */
    BigInteger factorial(int n);

    /**
     * Writes an integer in decimal.
     *
     * @param a the integer
     * @return the same text as {@link BigInteger#toString()}
     */
    default String format(BigInteger a) {
        return format(a, 10);
    }

    /**
     * Writes an integer in any radix, with lower-case letters for the digits above 9.
     *
     * @param a the integer
     * @param radix from 2 to 36
     * @return the same text as {@link BigInteger#toString(int)}
     * @throws IllegalArgumentException if the radix is out of range, where {@code BigInteger} would use 10 instead
     * @throws ArithmeticException if the text is too long for a {@code String}
     */
    String format(BigInteger a, int radix);

    /**
     * Reads a decimal integer.
     *
     * @param text an optional {@code +} or {@code -}, then one or more digits
     * @return the same integer as {@link BigInteger#BigInteger(String)}
     * @throws NumberFormatException if the text has any other form; the message gives the first bad character's index
     * @throws ArithmeticException if the result is too large
     */
    default BigInteger parse(String text) {
        return parse(text, 10);
    }

    /**
     * Reads an integer in any radix.
     *
     * @param text an optional {@code +} or {@code -}, then one or more digits as {@link Character#digit(char, int)}
     *     knows them
     * @param radix from 2 to 36
     * @return the same integer as {@link BigInteger#BigInteger(String, int)}
     * @throws NumberFormatException if the radix is out of range or the text has any other form
     * @throws ArithmeticException if the result is too large
     */
    BigInteger parse(String text, int radix);
}
