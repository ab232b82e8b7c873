package dev.sunder.sequential;

import java.math.BigInteger;

/**
 * Multiplication as a convolution of digits, computed modulo three primes: Θ(n log n).
 *
 * <p>A product that fits in a {@code BigInteger} has at most 2^26 columns, a length that all three primes allow. A
 * column sums at most 2^25 products of two digits, so it is below 2^89. The primes' product exceeds 2^90, so the Chinese
 * remainder theorem recovers every column exactly.
 */
final class TransformMultiplication {
    private static final NumberTheoreticTransform P = new NumberTheoreticTransform(15L << 27 | 1, 31);
    private static final NumberTheoreticTransform Q = new NumberTheoreticTransform(27L << 26 | 1, 13);
    private static final NumberTheoreticTransform R = new NumberTheoreticTransform(7L << 26 | 1, 3);
    private static final long PQ = P.prime() * Q.prime();
    private static final long P_INVERSE_MOD_Q = Q.inverse(P.prime());
    private static final long PQ_INVERSE_MOD_R = R.inverse(PQ);

    private TransformMultiplication() {}

    static BigInteger multiply(BigInteger x, BigInteger y) {
        long[] a = Digits.of(x);
        long[] b = Digits.of(y);
        int columns = a.length + b.length - 1;
        int n = Integer.highestOneBit(2 * columns - 1);
        long[] modP = P.convolve(a, b, n);
        long[] modQ = Q.convolve(a, b, n);
        long[] modR = R.convolve(a, b, n);

        long[] product = new long[columns + 1];
        BigInteger carry = BigInteger.ZERO;
        for (int i = 0; i < columns; i++) {
            carry = carry.add(chineseRemainder(modP[i], modQ[i], modR[i]));
            product[i] = carry.longValue() & Digits.MASK;
            carry = carry.shiftRight(Digits.BITS);
        }
        product[columns] = carry.longValueExact();
        return Digits.toNumber(product);
    }

    /** Garner's method: meet one congruence at a time, by adding a multiple of the earlier primes. */
    private static BigInteger chineseRemainder(long modP, long modQ, long modR) {
        long timesP = Math.floorMod(modQ - modP, Q.prime()) * P_INVERSE_MOD_Q % Q.prime();
        long modPq = modP + timesP * P.prime();
        long timesPq = Math.floorMod(modR - modPq, R.prime()) * PQ_INVERSE_MOD_R % R.prime();
        return BigInteger.valueOf(timesPq).multiply(BigInteger.valueOf(PQ)).add(BigInteger.valueOf(modPq));
    }
}
