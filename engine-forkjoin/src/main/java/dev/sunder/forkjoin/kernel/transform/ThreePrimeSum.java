package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.integer.Words;

/**
 * Adds up successive columns of an integer product over three primes, column i with the weight 2^64i. Most of the
 * arithmetic is done beforehand on whole vectors, by {@link TransformKernel#splitColumns}.
 *
 * <p>A column is X = d0 + p0·d1 + p0·p1·d2, where Garner's method leaves each digit within 2^50, of either sign. Only
 * the last has to be the right one of its class. As 0 ≤ X &lt; (1 − 2^-40)·p0·p1·p2, that one lies from −1 to p2 − 1000,
 * and so is the one nearest to {@link #CENTER}.
 *
 * <p>Each prime is a·2^32 + 1, so p0·p1 = a0·a1·2^64 + (p0 + p1 − 1). The terms p0·d1 + (p0 + p1 − 1)·d2 lie between
 * −2^100 and 3·2^100. So added to {@link #COARSE} they are rounded to a multiple of 2^50, which can be read from the
 * double's bits. The two rounding errors and d0 sum to less than 2^51. That leaves
 *
 * <pre>X = low + middle·2^50 + a0·a1·d2·2^64.</pre>
 */
public final class ThreePrimeSum {
    private static final long P0 = Prime.ALL.get(0).asLong();
    private static final long P1 = Prime.ALL.get(1).asLong();
    private static final long A0_A1 = (P0 >> 32) * (P1 >> 32);

    static final Prime LAST = Prime.ALL.get(2);
    static final double CENTER = (LAST.value() - 1) / 2 - 256;
    static final double WEIGHT_1 = (double) P0;
    static final double WEIGHT_2 = (double) (P0 + P1 - 1);
    static final double COARSE = 0x5p100;

    private static final long COARSE_BITS = Double.doubleToRawLongBits(COARSE);
    private static final int LOW_BITS = 50;
    private static final long LOW_MASK = (1L << LOW_BITS) - 1;

    // What the columns so far add to the next limb: pendingLow + pendingMiddle·2^50. Either may be negative.
    private long pendingLow;
    private long pendingMiddle;

    /** Whether this can sum columns over so many primes. Splitting them needs fused multiply-adds. */
    public static boolean suits(int primes) {
        return primes == 3 && Platform.hasFma();
    }

    /** Takes the next columns, already split, and writes a limb for each. */
    public void add(double[][] columns, int at, Words limbs) {
        double[] lows = columns[0];
        double[] middles = columns[1];
        double[] lastDigits = columns[2];
        long[] out = limbs.array();
        int shift = limbs.offset() - at;
        long carry = 0;
        long nextLow = pendingLow;
        long nextMiddle = pendingMiddle;
        for (int i = at; i < at + limbs.length(); i++) {
            // ROUND_BITS is a multiple of 2^50, so it passes from low to middle, and is taken off there.
            long low = Double.doubleToRawLongBits(lows[i]) + nextLow + carry;
            long middle = Double.doubleToRawLongBits(middles[i]) - (COARSE_BITS + (Prime.ROUND_BITS >> LOW_BITS));
            middle = middle + nextMiddle + (low >> LOW_BITS);
            out[i + shift] = (low & LOW_MASK) | (middle << LOW_BITS);
            carry = middle >> (Long.SIZE - LOW_BITS);

            long d2 = Double.doubleToRawLongBits(lastDigits[i]) - Prime.ROUND_BITS;
            nextLow = (d2 * A0_A1) & LOW_MASK;
            nextMiddle = Math.multiplyHigh(d2, A0_A1 << (Long.SIZE - LOW_BITS));
        }
        pendingLow = nextLow + carry;
        pendingMiddle = nextMiddle;
    }

    /** Returns the limbs of the sum that lie beyond those that were written. */
    public Words overflow() {
        long middle = pendingMiddle + (pendingLow >> LOW_BITS);
        long[] limbs = {(pendingLow & LOW_MASK) | (middle << LOW_BITS), middle >> (Long.SIZE - LOW_BITS)};
        return Words.of(limbs).trimmed();
    }
}
