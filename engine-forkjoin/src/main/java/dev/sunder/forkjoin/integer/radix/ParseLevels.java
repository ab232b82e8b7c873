package dev.sunder.forkjoin.integer.radix;

import dev.sunder.forkjoin.integer.multiply.FixedFactor;
import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.schedule.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * How {@link ParseTask} splits a run of digits: so that the lower part has 2^level chunks. That lets a whole level of
 * the recursion share one power of the radix, and its transform.
 */
final class ParseLevels {
    private record Level(FixedFactor factor, int zeroLimbs) {}

    /** A whole number this many times as long as a leaf is not split either: nothing would repay making the powers. */
    private static final int UNSPLIT_LEAVES = 4;

    private final IntegerMultiplier multiplier;
    private final Radix radix;
    private final int leafChunks;
    private final int lowestLevel;
    private final List<Level> levels = new ArrayList<>();

    /** Prepares the powers for a numeral of so many digits. They last until {@code scratch} is closed. */
    ParseLevels(IntegerMultiplier multiplier, Radix radix, int digits, Scratch scratch) {
        int chunks = radix.chunks(digits);
        int cutoff = multiplier.cutoffs().parse();
        this.multiplier = multiplier;
        this.radix = radix;
        this.leafChunks = chunks <= UNSPLIT_LEAVES * cutoff ? chunks : cutoff;
        this.lowestLevel = levelOf(cutoff + 1);
        RadixPower power = RadixPower.of(Natural.of(radix.chunkBase()));
        for (int level = 0; chunks > leafChunks && level <= levelOf(chunks); level++) {
            power = level == 0 ? power : power.squared(multiplier);
            if (level >= lowestLevel) {
                // The upper part is below the power, and at the top has only the digits that are left.
                int upperLength = Math.min(power.length(), chunks - (1 << level));
                levels.add(new Level(
                        new FixedFactor(multiplier, power.factor(), upperLength, scratch), power.zeroLimbs()));
            }
        }
    }

    Radix radix() {
        return radix;
    }

    /** Whether so many digits are converted without splitting. */
    boolean isLeaf(int digits) {
        return radix.chunks(digits) <= leafChunks;
    }

    boolean forks(int digits) {
        return multiplier.forks(radix.chunks(digits));
    }

    /** The length of the lower part, where so many digits are split. */
    int lowDigits(int digits) {
        return radix.chunkDigits() << levelOf(radix.chunks(digits));
    }

    /** Returns the value of so many digits, from those of their two parts. */
    Natural join(int digits, Natural upper, Natural lower) {
        Level level = levels.get(levelOf(radix.chunks(digits)) - lowestLevel);
        return level.factor.times(upper).shiftedPlus(level.zeroLimbs, lower);
    }

    private static int levelOf(int chunks) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(chunks - 1);
    }
}
