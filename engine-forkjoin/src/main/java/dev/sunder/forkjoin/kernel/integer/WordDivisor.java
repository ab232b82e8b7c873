package dev.sunder.forkjoin.kernel.integer;

import java.math.BigInteger;

/**
 * Division by one positive word, through its reciprocal, since Java cannot divide 128 bits by 64. The step is that of
 * Möller and Granlund, "Improved division by invariant integers".
 */
public final class WordDivisor {
    private final int shift;

    /** The divisor, shifted until its top bit is set. */
    private final long normalized;

    /** ⌊(2^128 − 1) / normalized⌋ − 2^64. */
    private final long reciprocal;

    public WordDivisor(long divisor) {
        this.shift = Long.numberOfLeadingZeros(divisor);
        this.normalized = divisor << shift;
        this.reciprocal = BigInteger.ONE
                .shiftLeft(128)
                .subtract(BigInteger.ONE)
                .divide(BigInteger.valueOf(divisor).shiftLeft(shift))
                .longValue();
    }

    /** Replaces a number by its quotient, and returns the remainder. */
    public long divide(Words number) {
        long remainder = 0;
        for (int i = number.length() - 1; i >= 0; i--) {
            long limb = number.get(i);
            long quotient = quotient(remainder, limb);
            number.set(i, quotient);
            remainder = limb - quotient * (normalized >>> shift);
        }
        return remainder;
    }

    /** Divides upper·2^64 + lower, where upper is less than the divisor. All are unsigned. */
    long quotient(long upper, long lower) {
        long high = upper << shift | lower >>> -shift; // the shift is at least 1
        long low = lower << shift;
        long product = reciprocal * high;
        long fraction = product + low;
        long quotient = Limbs.multiplyHigh(reciprocal, high) + high + Limbs.carry(product, low, fraction) + 1;
        long remainder = low - quotient * normalized;
        long tooLarge = -Limbs.borrow(fraction, remainder, fraction - remainder);
        quotient += tooLarge;
        remainder += tooLarge & normalized;
        return Long.compareUnsigned(remainder, normalized) >= 0 ? quotient + 1 : quotient;
    }
}
