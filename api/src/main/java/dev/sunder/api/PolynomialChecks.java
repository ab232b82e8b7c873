package dev.sunder.api;

import java.math.BigInteger;

/**
 * The argument checks of {@link Polynomials}, so that every engine refuses the same calls in the same words. Engines run
 * them before any work, so their callers need not.
 */
public final class PolynomialChecks {
    private static final int MAX_LENGTH = 1 << 30;

    private PolynomialChecks() {}

    /**
     * Checks the lengths of two factors.
     *
     * @param m the number of coefficients in one factor
     * @param n the number in the other
     * @return the number in their product
     * @throws ArithmeticException if that is too many
     */
    public static int checkLengths(int m, int n) {
        long length = m == 0 || n == 0 ? 0 : (long) m + n - 1;
        if (length > MAX_LENGTH) {
            throw new ArithmeticException("the product of " + m + " and " + n + " coefficients would have " + length
                    + ", and the limit is " + MAX_LENGTH);
        }
        return (int) length;
    }

    /**
     * Checks a modulus.
     *
     * @param modulus the modulus
     * @throws IllegalArgumentException if it is not positive
     */
    public static void checkModulus(long modulus) {
        MatrixChecks.checkModulus(modulus);
    }

    /**
     * Checks two factors with coefficients of any size.
     *
     * @param a a factor
     * @param b the other factor
     * @return the number of coefficients in their product
     * @throws ArithmeticException if that is too many, or the product of two coefficients is too large
     */
    public static int checkMultiply(BigInteger[] a, BigInteger[] b) {
        IntegerChecks.checkMultiply(widest(a, "a"), widest(b, "b"));
        return checkLengths(a.length, b.length);
    }

    /**
     * Describes a product that does not fit in {@code long} coefficients, which only the work itself can show.
     *
     * @param degree the lowest degree whose coefficient does not fit
     * @return the exception to throw
     */
    public static ArithmeticException overflow(int degree) {
        return new ArithmeticException("the product's coefficient of x^" + degree + " does not fit in a long");
    }

    private static BigInteger widest(BigInteger[] coefficients, String name) {
        BigInteger widest = BigInteger.ZERO;
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] == null) {
                throw new NullPointerException(name + "[" + i + "] is null");
            }
            if (coefficients[i].bitLength() > widest.bitLength()) {
                widest = coefficients[i];
            }
        }
        return widest;
    }
}
