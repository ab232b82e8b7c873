package dev.sunder.forkjoin.integer;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the algorithm for each product, and runs it. */
record Multiplier(Algorithm algorithm, IntegerCutoffs cutoffs) {
    /** A pinned algorithm does all the work itself. */
    Handover handover() {
        return new Handover(algorithm == Algorithm.AUTO ? (long) Long.SIZE * cutoffs.jdk() : 0);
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
        if (harmonicMean >= cutoffs.ntt() && harmonicMean >= IntegerCutoffs.nttOnThisKernel(cutoffs.ntt())) {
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
