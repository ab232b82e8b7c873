package dev.sunder.sequential;

import dev.sunder.api.PolynomialChecks;
import dev.sunder.api.Polynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;

/** Every product of polynomials, computed over the integers and then narrowed or reduced. */
final class SequentialPolynomials implements Polynomials {
    /** From this many coefficients in the shorter factor, {@code AUTO} takes the transform. */
    private static final int AUTO_TRANSFORM_LENGTH = 256;

    private final Runnable checkOpen;
    private final Algorithm algorithm;

    SequentialPolynomials(Runnable checkOpen) {
        this(checkOpen, Algorithm.AUTO);
    }

    private SequentialPolynomials(Runnable checkOpen, Algorithm algorithm) {
        this.checkOpen = checkOpen;
        this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
    }

    @Override
    public Polynomials using(Algorithm algorithm) {
        return new SequentialPolynomials(checkOpen, algorithm);
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        BigInteger[] exact = exactProduct(a, b);
        long[] product = new long[exact.length];
        for (int i = 0; i < exact.length; i++) {
            if (exact[i].bitLength() >= Long.SIZE) {
                throw PolynomialChecks.overflow(i);
            }
            product[i] = exact[i].longValue();
        }
        return product;
    }

    @Override
    public long[] multiplyMod(long[] a, long[] b, long modulus) {
        PolynomialChecks.checkModulus(modulus);
        BigInteger m = BigInteger.valueOf(modulus);
        return Arrays.stream(exactProduct(a, b))
                .mapToLong(coefficient -> coefficient.mod(m).longValue())
                .toArray();
    }

    @Override
    public BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        checkOpen.run();
        if (PolynomialChecks.checkMultiply(a, b) == 0) {
            return new BigInteger[0];
        }
        return switch (algorithm) {
            case SCHOOLBOOK -> PolynomialMultiplication.schoolbook(a, b);
            case KARATSUBA -> PolynomialMultiplication.karatsuba(a, b);
            case NTT -> PolynomialMultiplication.transform(a, b);
            case AUTO ->
                Math.min(a.length, b.length) < AUTO_TRANSFORM_LENGTH
                        ? PolynomialMultiplication.karatsuba(a, b)
                        : PolynomialMultiplication.transform(a, b);
        };
    }

    private BigInteger[] exactProduct(long[] a, long[] b) {
        PolynomialChecks.checkLengths(a.length, b.length);
        return multiply(widen(a), widen(b));
    }

    private static BigInteger[] widen(long[] coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
}
