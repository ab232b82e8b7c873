package dev.sunder.forkjoin.integer;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the algorithm for each product, and runs it. */
record Multiplier(Algorithm algorithm, IntegerCutoffs cutoffs) {
    /** The JDK's long multiplication ends at 0.4 of our cutoff, and what follows is poor on lopsided factors. */
    private static final double THIN_FRACTION = 0.4;

    /** The JDK's long division wins, however long the dividend, with a divisor below this fraction of the cutoff. */
    private static final int SHORT_DIVISOR_FRACTION = 16;

    /** {@code BigInteger} cannot be interrupted, so it gets at most this many products of limbs: some 50 ms. */
    private static final long MAX_JDK_WORK = 1 << 26;

    /** Up to this many limbs in one factor, the JDK multiplies in the time that it would take to hand the other over. */
    private static final int NEGLIGIBLE_LIMBS = 8;

    /** Whether a product of factors of so many bits is best left to {@code BigInteger}. */
    boolean leavesProductToJdk(int aBits, int bBits) {
        if (algorithm != Algorithm.AUTO) {
            return false;
        }
        long shorter = Math.min(aBits, bBits) / Long.SIZE + 1L;
        long longer = Math.max(aBits, bBits) / Long.SIZE + 1L;
        if (longer < cutoffs.jdk()) {
            return true;
        }
        if (shorter < THIN_FRACTION * cutoffs.jdk()) {
            return shorter <= NEGLIGIBLE_LIMBS || shorter * longer <= MAX_JDK_WORK;
        }
        long side = IntegerCutoffs.onThisKernel(cutoffs.jdk());
        return shorter * longer < side * side && longer < 2 * side;
    }

    /** Whether a division is so small, or its divisor so short, that a reciprocal would not pay. */
    boolean leavesDivisionToJdk(int dividendBits, int divisorBits) {
        return leavesToJdk(dividendBits)
                || (leavesToJdk((long) SHORT_DIVISOR_FRACTION * divisorBits) && dividendBits <= MAX_JDK_WORK);
    }

    /** JDK 25's square root keeps ahead of ours to about 16,000 bits. JDK 17's divides at full length in every step. */
    boolean leavesRootToJdk(int bits) {
        return Platform.jdk() >= 25 && leavesToJdk(bits * 2L / 5);
    }

    /** Whether an operation on numbers of so many bits is best left to {@code BigInteger} as a whole. */
    boolean leavesToJdk(long bits) {
        return algorithm == Algorithm.AUTO && bits < (long) cutoffs.jdk() * Long.SIZE;
    }

    void logChoice(Natural a, Natural b) {
        if (algorithm == Algorithm.AUTO && Log.LOGGER.isDebugEnabled()) {
            Log.LOGGER.debug("{} for {} by {} bits", choose(a.length(), b.length()), a.bitLength(), b.bitLength());
        }
    }

    /**
     * Returns the algorithm for factors of m and n limbs. The transform's cost goes with m + n and the others' with
     * about m·n, so their harmonic mean decides. {@code AUTO} never takes Toom-Cook: on every kernel, the transform
     * overtakes Karatsuba before Toom-Cook does.
     */
    Algorithm choose(int m, int n) {
        if (algorithm != Algorithm.AUTO) {
            return algorithm;
        }
        long harmonicMean = 2L * m * n / Math.max(1, m + n);
        if (harmonicMean >= cutoffs.ntt() && harmonicMean >= IntegerCutoffs.onThisKernel(cutoffs.ntt())) {
            return Algorithm.NTT;
        }
        return Math.min(m, n) < cutoffs.karatsuba() ? Algorithm.SCHOOLBOOK : Algorithm.KARATSUBA;
    }

    /** Whether independent products of about so many limbs are worth running on different threads. */
    boolean forks(int limbs) {
        return limbs >= cutoffs.fork();
    }

    /** Returns the task that writes a·b over all of {@code product}, which is as long as both together. */
    MultiplicationTask task(Words a, Words b, Words product) {
        return switch (choose(a.length(), b.length())) {
            case SCHOOLBOOK -> new SchoolbookTask(a, b, product, cutoffs);
            case KARATSUBA, AUTO -> new KaratsubaTask(a, b, product, cutoffs);
            case TOOM_COOK -> new ToomCookTask(a, b, product, cutoffs);
            case NTT -> new NttTask(a, b, product, cutoffs);
        };
    }

    Natural multiply(Natural a, Natural b) {
        return multiply(a, b, Words.zeros(a.length() + b.length()));
    }

    /** Multiplies into limbs that the caller provides, as many as both factors have. */
    Natural multiply(Natural a, Natural b, Words product) {
        if (a.isZero() || b.isZero()) {
            return Natural.ZERO;
        }
        Task.run(task(a.limbs(), b.limbs(), product));
        return new Natural(product);
    }

    Natural square(Natural a) {
        return multiply(a, a);
    }

    /** Multiplies independent pairs, in parallel if they are long enough. */
    Signed[] multiplyEach(Signed[] as, Signed[] bs) {
        Signed[] products = new Signed[as.length];
        int longest = 0;
        for (int i = 0; i < as.length; i++) {
            longest = Math.max(
                    longest, as[i].magnitude().length() + bs[i].magnitude().length());
        }
        Task.forRange(0, as.length, forks(longest) ? 1 : as.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                Natural magnitude = multiply(as[i].magnitude(), bs[i].magnitude());
                products[i] = new Signed(as[i].negative() != bs[i].negative(), magnitude);
            }
        });
        return products;
    }

    /** Keeps logging from starting up until there is something to log. */
    private static final class Log {
        static final Logger LOGGER = LoggerFactory.getLogger(Multiplier.class);
    }
}
