package dev.sunder.sequential;

import java.math.BigInteger;

/**
 * The fast Fourier transform over the integers modulo a prime: T(n) = 2T(n/2) + Θ(n).
 *
 * @param prime below 2^31, so that a product of residues fits in a {@code long}; transform lengths divide prime − 1
 * @param generator a primitive root of the prime
 */
record NumberTheoreticTransform(long prime, long generator) {
    /** Returns the cyclic convolution of a and b modulo the prime, at a length n that is a power of two. */
    long[] convolve(long[] a, long[] b, int n) {
        long root = power(generator, (prime - 1) / n);
        long[] values = transform(residues(a, n), root);
        long[] others = transform(residues(b, n), root);
        long scale = inverse(n);
        for (int i = 0; i < n; i++) {
            values[i] = values[i] * others[i] % prime * scale % prime;
        }
        return transform(values, inverse(root));
    }

    long inverse(long x) {
        return power(x, prime - 2);
    }

    /** Evaluates a polynomial at every power of a root of unity, as A(x) = even(x²) + x·odd(x²). */
    private long[] transform(long[] coefficients, long root) {
        int half = coefficients.length / 2;
        if (half == 0) {
            return coefficients;
        }
        long[] even = transform(everyOther(coefficients, 0), root * root % prime);
        long[] odd = transform(everyOther(coefficients, 1), root * root % prime);
        long[] values = new long[2 * half];
        long x = 1;
        for (int i = 0; i < half; i++) {
            long term = x * odd[i] % prime;
            values[i] = (even[i] + term) % prime;
            values[i + half] = (even[i] - term + prime) % prime;
            x = x * root % prime;
        }
        return values;
    }

    private static long[] everyOther(long[] values, int first) {
        long[] chosen = new long[values.length / 2];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = values[first + 2 * i];
        }
        return chosen;
    }

    private long[] residues(long[] values, int n) {
        long[] residues = new long[n];
        for (int i = 0; i < values.length; i++) {
            residues[i % n] = (residues[i % n] + values[i]) % prime;
        }
        return residues;
    }

    private long power(long base, long exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
                .longValueExact();
    }
}
