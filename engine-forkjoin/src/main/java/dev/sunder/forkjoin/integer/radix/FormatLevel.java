package dev.sunder.forkjoin.integer.radix;

import dev.sunder.forkjoin.integer.cutoff.IntegerCutoffs;
import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.multiply.MiddleProduct;
import dev.sunder.forkjoin.integer.number.LimbConversion;
import dev.sunder.forkjoin.kernel.integer.Limbs;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What all the fractions at one depth of {@link FormatTask} share. Each level has twice the digits of the one below.
 *
 * @param power the radix to the power {@code digits}
 * @param split null if these are the leaves
 */
record FormatLevel(
        Radix radix, int digits, RadixPower power, @Nullable Split split) {
    /** How a fraction is halved: the level of the halves, and the product that moves the lower one up to the point. */
    record Split(FormatLevel half, MiddleProduct product, boolean forks) {
        Words lowerHalf(Words fraction) {
            return product.times(fraction.first(fraction.length() - half.power.zeroLimbs()));
        }
    }

    /** The shortest cyclic transform that the levels are cut to fill. Every longer power of two then fits too. */
    private static final int FITTED_LIMBS = 64;

    /** What a split's transform needs beyond its exact bits: a guard limb, and three roundings to whole limbs. */
    private static final int SPARE_LIMBS = 4;

    /** The lowest level has this many times fewer digits than a half that fills {@link #FITTED_LIMBS}. */
    private static final int LOWEST_LEVEL_RATIO = 8;

    /** Returns the lowest level of at least so many digits. It lasts until {@code scratch} is closed. */
    static FormatLevel atLeast(int minDigits, IntegerMultiplier multiplier, Radix radix, Scratch scratch) {
        // A split's transform holds both halves, less the factors of two in the power.
        double bitsPerDigit = 2 * radix.bitsPerDigit() - Integer.numberOfTrailingZeros(radix.value());
        int digits = (int) (Long.SIZE * (FITTED_LIMBS - SPARE_LIMBS) / bitsPerDigit / LOWEST_LEVEL_RATIO);
        BigInteger power = BigInteger.valueOf(radix.value()).pow(digits);
        FormatLevel level = new FormatLevel(radix, digits, RadixPower.of(LimbConversion.magnitude(power)), null);
        while (level.digits < minDigits) {
            level = level.doubled(multiplier, scratch);
        }
        return level;
    }

    private FormatLevel doubled(IntegerMultiplier multiplier, Scratch scratch) {
        RadixPower square = power.squared(multiplier);
        int length = radix.fractionLimbs(2 * digits);
        if (split == null
                && length <= IntegerCutoffs.nttOnThisKernel(multiplier.cutoffs().format())) {
            return new FormatLevel(radix, 2 * digits, square, null);
        }
        MiddleProduct product =
                new MiddleProduct(multiplier, power.factor(), length - power.zeroLimbs(), limbs(), scratch);
        return new FormatLevel(radix, 2 * digits, square, new Split(this, product, multiplier.forks(length)));
    }

    /** The length of a fraction. */
    int limbs() {
        return radix.fractionLimbs(digits);
    }

    int leafDigits() {
        return split == null ? digits : split.half.leafDigits();
    }

    /** Moves a fraction up or down by 1/8 to 1/4 of the unit in its last digit. */
    void nudge(Words fraction, boolean up) {
        long bit = (long) Long.SIZE * fraction.length() - power.bitLength() - 2;
        Words above = fraction.from((int) (bit / Long.SIZE));
        Words step = Words.of(new long[] {1L << (bit % Long.SIZE)});
        if (up) {
            Limbs.add(above, above, step);
        } else {
            Limbs.subtract(above, above, step);
        }
    }
}
