package dev.sunder.forkjoin.integer;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the algorithm for each product, and runs it. */
record Multiplier(Algorithm algorithm, IntegerCutoffs cutoffs) {
    /**
     * The JDK's long multiplication beats a conversion to limbs while the shorter factor is below this fraction of its
     * cutoff, however long the other is.
     */
    private static final int LOPSIDED_JDK_FRACTION = 4;

    /** Likewise for its long division, by the divisor's length. */
    private static final int SHORT_DIVISOR_FRACTION = 16;

    /** {@code BigInteger} cannot be interrupted, so it gets at most this many limb products: some 20 ms. */
    private static final long MAX_JDK_WORK = 1 << 24;

    /** Whether a product of factors of so many bits is best left to {@code BigInteger}. */
    boolean leavesProductToJdk(int aBits, int bBits) {
        long m = aBits / Long.SIZE + 1L;
        long n = bBits / Long.SIZE + 1L;
        return algorithm == Algorithm.AUTO
                && (m * n < (long) cutoffs.jdk() * cutoffs.jdk()
                        || (Math.min(m, n) < cutoffs.jdk() / LOPSIDED_JDK_FRACTION && m * n <= MAX_JDK_WORK));
    }

    /** Whether a division is so small, or its divisor so short, that a reciprocal would not pay. */
    boolean leavesDivisionToJdk(int dividendBits, int divisorBits) {
        return leavesToJdk(dividendBits)
                || (leavesToJdk((long) SHORT_DIVISOR_FRACTION * divisorBits) && dividendBits <= MAX_JDK_WORK);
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
     * Returns the algorithm for factors of m and n limbs. {@code AUTO} never takes Toom-Cook: on every kernel, the
     * transform overtakes Karatsuba before Toom-Cook does.
     */
    Algorithm choose(int m, int n) {
        if (algorithm != Algorithm.AUTO) {
            return algorithm;
        }
        int shorter = Math.min(m, n);
        if (shorter >= cutoffs.ntt() && shorter / IntegerCutoffs.kernelHandicap() >= cutoffs.ntt()) {
            return Algorithm.NTT;
        }
        return shorter < cutoffs.karatsuba() ? Algorithm.SCHOOLBOOK : Algorithm.KARATSUBA;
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
