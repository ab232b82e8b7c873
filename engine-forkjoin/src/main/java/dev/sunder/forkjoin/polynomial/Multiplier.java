package dev.sunder.forkjoin.polynomial;

import dev.sunder.api.PolynomialChecks;
import dev.sunder.api.Polynomials.Algorithm;
import dev.sunder.forkjoin.kernel.integer.Modulus;
import dev.sunder.forkjoin.kernel.integer.SignedDigits;
import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the algorithm for each product, and runs it. No factor is empty. */
record Multiplier(Algorithm algorithm, PolynomialCutoffs cutoffs) {
    private static final Logger LOGGER = LoggerFactory.getLogger(Multiplier.class);

    /** Coprime to each other and to 2^64, and each above 2^62. */
    private static final long[] CHECK_MODULI = {Long.MAX_VALUE, Long.MAX_VALUE - 2};

    /** Making and adding a {@code BigInteger} costs about as much as this many products of words. */
    private static final int TERM_COST = 24;

    /** So does each word of Kronecker's substitution, from packing to unpacking. */
    private static final int PACKED_WORD_COST = 64;

    /** From this size on, two coefficients are multiplied by the transform, which is faster and can be cancelled. */
    private static final int TRANSFORMED_COEFFICIENT_BITS = 1 << 14;

    long[] multiply(long[] a, long[] b) {
        Factors factors = Factors.of(a, b);
        // Without the transform, ruling out an overflow takes up to two more products.
        Algorithm chosen = choose(factors, factors.mayOverflow() ? cutoffs.ntt() / 4 : cutoffs.ntt());
        if (chosen == Algorithm.NTT) {
            return Task.run(new NttTask(factors, null));
        }
        long[] wrapped = overWords(chosen, new WrappingRing(), factors);
        if (factors.mayOverflow()) {
            requireNoWrapping(chosen, factors, wrapped);
        }
        return wrapped;
    }

    /**
     * A true coefficient and its wrapped form differ by a multiple of 2^64, and by less than 2^(productBits + 1). If they
     * also agree modulo enough further moduli for the product of all to exceed that, they are equal.
     */
    private void requireNoWrapping(Algorithm chosen, Factors factors, long[] wrapped) {
        int fitting = wrapped.length;
        for (int k = 0; Long.SIZE + 62 * k <= factors.productBits(); k++) {
            Modulus modulus = new Modulus(CHECK_MODULI[k]);
            Factors reduced = Factors.reduced(factors.a(), factors.b(), modulus);
            long[] residues = overWords(chosen, new ModularRing(modulus), reduced);
            for (int i = 0; i < fitting; i++) {
                fitting = modulus.reduce(wrapped[i]) == residues[i] ? fitting : i;
            }
        }
        if (fitting < wrapped.length) {
            throw PolynomialChecks.overflow(fitting);
        }
    }

    long[] multiplyMod(long[] a, long[] b, Modulus modulus) {
        Factors factors = Factors.reduced(a, b, modulus);
        Algorithm chosen = choose(factors, cutoffs.ntt() / 2); // a modular term costs twice a plain one
        return chosen == Algorithm.NTT
                ? Task.run(new NttTask(factors, modulus))
                : overWords(chosen, new ModularRing(modulus), factors);
    }

    BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        Slice<BigInteger[]> x = new Slice<>(a, 0, a.length);
        Slice<BigInteger[]> y = new Slice<>(b, 0, b.length);
        Ring<BigInteger[]> ring = new BigIntegerRing(Multiplier::multiplyCoefficients);
        Algorithm chosen = algorithm == Algorithm.AUTO ? logged(choose(x, y), a.length, b.length) : algorithm;
        return chosen == Algorithm.NTT
                ? Task.run(new KroneckerTask(ring, x, y, cutoffs)).array()
                : overRing(chosen, ring, x, y);
    }

    private Algorithm choose(Factors factors, int nttCutoff) {
        if (algorithm != Algorithm.AUTO) {
            return algorithm;
        }
        Algorithm chosen = factors.shorterLength() >= nttCutoff ? Algorithm.NTT : Algorithm.KARATSUBA;
        return logged(chosen, factors.a().length, factors.b().length);
    }

    /** Packing pads every coefficient to the widest, so short or very uneven factors go term by term. */
    private static Algorithm choose(Slice<BigInteger[]> a, Slice<BigInteger[]> b) {
        double termByTerm = words(a) * words(b) + (double) TERM_COST * a.length() * b.length();
        int stride = SignedDigits.count(KroneckerTask.widest(a)) + SignedDigits.count(KroneckerTask.widest(b)) - 1;
        double packed = (double) PACKED_WORD_COST * stride * (a.length() + b.length());
        return packed < termByTerm ? Algorithm.NTT : Algorithm.SCHOOLBOOK;
    }

    private static double words(Slice<BigInteger[]> x) {
        double words = 0;
        for (BigInteger coefficient : x.array()) {
            words += SignedDigits.count(coefficient.bitLength());
        }
        return words;
    }

    private static BigInteger multiplyCoefficients(BigInteger x, BigInteger y) {
        boolean small = Math.min(x.bitLength(), y.bitLength()) < TRANSFORMED_COEFFICIENT_BITS;
        return small ? x.multiply(y) : KroneckerTask.multiply(x, y);
    }

    private static Algorithm logged(Algorithm chosen, int m, int n) {
        LOGGER.debug("{} for {} by {} coefficients", chosen, m, n);
        return chosen;
    }

    private long[] overWords(Algorithm chosen, Ring<long[]> ring, Factors factors) {
        Slice<long[]> a = new Slice<>(factors.a(), 0, factors.a().length);
        return overRing(chosen, ring, a, new Slice<>(factors.b(), 0, factors.b().length));
    }

    private <A> A overRing(Algorithm chosen, Ring<A> ring, Slice<A> a, Slice<A> b) {
        ProductTask<A> task = chosen == Algorithm.SCHOOLBOOK
                ? new SchoolbookTask<>(ring, a, b, cutoffs)
                : new KaratsubaTask<>(ring, a, b, cutoffs);
        return Task.run(task).array();
    }
}
