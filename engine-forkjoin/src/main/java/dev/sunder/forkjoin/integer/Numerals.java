package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts between numbers and text in one radix. A radix that is a power of two only regroups bits. Any other splits the
 * text so that the lower part has 2^level chunks, which lets a whole level of the recursion share one power of the radix,
 * and keeps its products just within a transform's length.
 */
final class Numerals {
    /** The digits in a power-of-two radix for one task. A multiple of 64, so that no two tasks share a limb. */
    private static final int GRAIN = 1 << 14;

    private final Multiplier multiplier;
    private final int base;
    private final Radix radix;

    Numerals(Multiplier multiplier, int base) {
        this.multiplier = multiplier;
        this.base = base;
        this.radix = new Radix(base);
    }

    Radix radix() {
        return radix;
    }

    /** Whether so many digits are converted without splitting. */
    boolean isLeaf(int digits) {
        return radix.chunks(digits) <= multiplier.cutoffs().radix();
    }

    boolean forks(int digits) {
        return multiplier.forks(radix.chunks(digits));
    }

    /** The level at which a run of digits that is no leaf splits. */
    int level(int digits) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(radix.chunks(digits) - 1);
    }

    /** The length of the lower part of a split. */
    int lowDigits(int level) {
        return radix.chunkDigits() << level;
    }

    /** Writes a number that is not zero. */
    String format(boolean negative, Natural number) {
        byte[] text = Integer.bitCount(base) == 1 ? formatBits(number) : formatBySplitting(number);
        int first = 1;
        while (text[first] == '0') {
            first++;
        }
        if (negative) {
            text[--first] = '-';
        }
        return new String(text, first, text.length - first, StandardCharsets.ISO_8859_1);
    }

    /** Reads the valid digits from {@code first} to the end, of which there is at least one. */
    Natural parse(String text, int first) {
        int digits = text.length() - first;
        if (Integer.bitCount(base) == 1) {
            int bits = Integer.numberOfTrailingZeros(base);
            Words limbs = Words.zeros((int) ((long) digits * bits / Long.SIZE) + 1);
            Task.forRange(0, digits, GRAIN, (from, to) -> Radix.parseBits(text, bits, from, to, limbs));
            return new Natural(limbs);
        }
        try (Scratch scratch = Task.scratch()) {
            List<ParseTask.Power> powers = new ArrayList<>();
            for (Natural power : powers(digits)) {
                // The upper part is below the power, except at the top, where it has only the digits that are left.
                int upperLength = Math.min(power.length(), radix.chunks(digits - lowDigits(powers.size())));
                int zeros = power.zeroLimbs();
                FixedFactor factor = FixedFactor.forProducts(multiplier, power.high(zeros), upperLength, scratch);
                powers.add(new ParseTask.Power(factor, zeros));
            }
            return Task.run(new ParseTask(this, powers, text, first, text.length()));
        }
    }

    /** Like {@link #formatBySplitting}, this leaves the first byte free for a sign. */
    private byte[] formatBits(Natural number) {
        int bits = Integer.numberOfTrailingZeros(base);
        int digits = (int) ((number.bitLength() - 1) / bits + 1);
        byte[] text = new byte[1 + digits];
        Task.forRange(0, digits, GRAIN, (from, to) -> Radix.formatBits(number.limbs(), bits, from, to, text));
        return text;
    }

    private byte[] formatBySplitting(Natural number) {
        int digits = (int) (number.bitLength() * Math.log(2) / Math.log(base)) + 2; // one more, against rounding
        byte[] text = new byte[1 + digits];
        try (Scratch scratch = Task.scratch()) {
            List<Divisor> powers = new ArrayList<>();
            for (Natural power : powers(digits)) {
                int dividendLength = Math.min(number.length(), 2 * power.length());
                int uses = number.length() / (2 * power.length());
                powers.add(new Divisor(multiplier, power, dividendLength, uses, scratch));
            }
            Task.run(new FormatTask(this, powers, number, text, 1, text.length));
        }
        return text;
    }

    /** Returns radix^lowDigits(level) for every level up to that of so many digits. */
    private List<Natural> powers(int digits) {
        List<Natural> powers = new ArrayList<>();
        for (int level = 0; !isLeaf(digits) && level <= level(digits); level++) {
            powers.add(level == 0 ? Natural.of(radix.chunkBase()) : multiplier.square(powers.get(level - 1)));
        }
        return powers;
    }
}
