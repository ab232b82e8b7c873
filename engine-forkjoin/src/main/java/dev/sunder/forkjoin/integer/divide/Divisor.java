package dev.sunder.forkjoin.integer.divide;

import com.google.common.math.IntMath;
import dev.sunder.forkjoin.integer.multiply.FixedFactor;
import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.multiply.MultiplySubtract;
import dev.sunder.forkjoin.integer.number.LimbConversion;
import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Long division whose digits are blocks of many limbs, each found by a product with the divisor's reciprocal (Barrett's
 * method). A divisor lasts until the scratch that it was made with is closed, and threads may share it.
 *
 * <p>An estimate is never too large, because everything in it is rounded down. The reciprocal has {@link #GUARD} more
 * limbs than a block, so its relative error of 2B^(1−k) moves the estimate by less than 2/B; dropping all but that many
 * of the divisor's limbs from the dividend moves it by less than 1/B. So it is at most 1 too small.
 */
public final class Divisor {
    public record Division(Natural quotient, Natural remainder) {}

    private static final int GUARD = 2;

    /** Shorter blocks would spend their time on the guard limbs and on allocation. */
    private static final int MIN_BLOCK = 12;

    /** From this many divisions on, a longer reciprocal costs less than a second block in each of them. */
    private static final int MANY_USES = 8;

    private final Natural divisor;
    private final int zeroLimbs;
    private final int block;
    private final FixedFactor reciprocal;
    private final MultiplySubtract multiplySubtract;

    /** Prepares for about {@code uses} divisions of numbers of about {@code dividendLength} limbs. */
    public Divisor(IntegerMultiplier multiplier, Natural divisor, int dividendLength, int uses, Scratch scratch) {
        this.divisor = divisor;
        this.zeroLimbs = divisor.zeroLimbs();
        this.block = blockLength(Math.max(1, dividendLength - divisor.length() + 1), divisor.length(), uses);
        Natural inverse = Task.run(new ReciprocalTask(multiplier, divisor, block + GUARD));
        this.reciprocal = new FixedFactor(multiplier, inverse, block + GUARD, scratch);
        Natural factor = divisor.high(zeroLimbs);
        this.multiplySubtract = MultiplySubtract.of(multiplier, factor, block, factor.length() + 1, scratch);
    }

    /** Divides once. */
    public static Division divide(IntegerMultiplier multiplier, Natural dividend, Natural divisor) {
        if (dividend.isLessThan(divisor)) {
            return new Division(Natural.ZERO, dividend);
        }
        try (Scratch scratch = Task.scratch()) {
            return new Divisor(multiplier, divisor, dividend.length(), 1, scratch).divide(dividend);
        }
    }

    /** Like {@link #divide(IntegerMultiplier, Natural, Natural)}, but leaves a short divisor or quotient to the JDK. */
    public static Division divideAnySize(IntegerMultiplier multiplier, Natural dividend, Natural divisor) {
        if (dividend.isLessThan(divisor)
                || !multiplier.jdk().takesDivision(dividend.bitLength(), divisor.bitLength())) {
            return divide(multiplier, dividend, divisor);
        }
        if (dividend.length() == 1) {
            long x = dividend.limbs().get(0);
            long y = divisor.limbs().get(0);
            return new Division(Natural.of(Long.divideUnsigned(x, y)), Natural.of(Long.remainderUnsigned(x, y)));
        }
        BigInteger[] division = LimbConversion.toBigInteger(false, dividend)
                .divideAndRemainder(LimbConversion.toBigInteger(false, divisor));
        return new Division(LimbConversion.magnitude(division[0]), LimbConversion.magnitude(division[1]));
    }

    /** Prepares for the many divisions of products of two remainders. */
    public static Divisor forProducts(IntegerMultiplier multiplier, Natural divisor, Scratch scratch) {
        return new Divisor(multiplier, divisor, 2 * divisor.length(), MANY_USES, scratch);
    }

    /** Blocks are equal, and about as long as the divisor. For a single use, two short ones halve the reciprocal. */
    private static int blockLength(int quotientLength, int divisorLength, int uses) {
        int blocks = IntMath.divide(quotientLength, Math.max(MIN_BLOCK, divisorLength + 1), RoundingMode.CEILING);
        if (blocks == 1 && uses < MANY_USES && 3 * quotientLength > divisorLength) {
            blocks = 2;
        }
        return IntMath.divide(quotientLength, blocks, RoundingMode.CEILING);
    }

    public Division divide(Natural dividend) {
        int remaining = Math.max(0, dividend.length() - divisor.length() + 1);
        Words quotient = Words.zeros(remaining);
        Natural remainder = dividend.high(remaining);
        for (int end = remaining; end > 0; end -= block) {
            int start = Math.max(0, end - block);
            Natural partial = end == remaining
                    ? dividend.high(start)
                    : remainder.shiftedPlus(end - start, dividend.low(end).high(start));
            Natural digit =
                    reciprocal.times(partial.high(divisor.length() - GUARD)).high(block + 2 * GUARD);
            remainder = subtractMultiple(partial, digit);
            digit.limbs().copyTo(quotient.from(start));
            if (!remainder.isLessThan(divisor)) {
                remainder = remainder.minus(divisor);
                Natural.ONE.addTo(quotient, start);
            }
        }
        return new Division(new Natural(quotient), remainder);
    }

    /** The zero limbs at the bottom of the divisor, such as a power of ten has, stay out of the product. */
    private Natural subtractMultiple(Natural minuend, Natural digit) {
        Natural upper = multiplySubtract.subtractMultiple(minuend.high(zeroLimbs), digit);
        return zeroLimbs == 0 ? upper : upper.shiftedPlus(zeroLimbs, minuend.low(zeroLimbs));
    }

    /**
     * Returns the first {@code length} limbs of the fraction remainder / divisor, in limbs that the caller may overwrite.
     * For a divisor from {@link #forProducts}, it falls short by less than 1 in its last limb plus 2/(B²·divisor).
     */
    public Words fraction(Natural remainder, int length) {
        Words fraction = Words.zeros(length);
        reciprocal
                .times(remainder)
                .high(block + GUARD + divisor.length() - length)
                .limbs()
                .copyTo(fraction);
        return fraction;
    }
}
