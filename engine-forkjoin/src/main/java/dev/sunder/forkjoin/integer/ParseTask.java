package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/** Reads the digits in {@code [from, to)} of a text: T(n) = 2T(n/2) + Θ(M(n)). */
final class ParseTask extends Task<Natural> {
    /** A power of the radix, as factor·B^zeroLimbs. In decimal, the zeros are 30% of it. */
    private record Power(FixedFactor factor, int zeroLimbs) {
        Natural timesPlus(Natural upper, Natural lower) {
            return factor.times(upper).shiftedPlus(zeroLimbs, lower);
        }
    }

    private final Numerals<Power> numerals;
    private final String text;
    private final int from;
    private final int to;

    private ParseTask(Numerals<Power> numerals, String text, int from, int to) {
        this.numerals = numerals;
        this.text = text;
        this.from = from;
        this.to = to;
    }

    /** Reads the valid digits from {@code first} to the end, of which there is at least one. */
    static Natural parse(Multiplier multiplier, Radix radix, String text, int first) {
        int digits = text.length() - first;
        if (radix.isPowerOfTwo()) {
            Words limbs = Words.zeros(radix.chunks(digits));
            forRange(0, digits, Numerals.REGROUPING_GRAIN, (from, to) -> radix.parseBits(text, from, to, limbs));
            return new Natural(limbs);
        }
        try (Scratch scratch = scratch()) {
            Numerals<Power> numerals = new Numerals<>(
                    multiplier, radix, digits, multiplier.cutoffs().parse(), (power, lowDigits) -> {
                        // The upper part is below the power, and at the top has only the digits that are left.
                        int upperLength = Math.min(power.length(), radix.chunks(digits - lowDigits));
                        int zeros = power.zeroLimbs();
                        Natural factor = power.high(zeros);
                        return new Power(new FixedFactor(multiplier, factor, upperLength, scratch), zeros);
                    });
            return run(new ParseTask(numerals, text, first, text.length()));
        }
    }

    @Override
    protected long size() {
        return (long) to - from;
    }

    @Override
    protected Natural solve() {
        if (numerals.isLeaf(to - from)) {
            return new Natural(numerals.radix().parse(text, from, to));
        }
        int middle = to - numerals.lowDigits(to - from);
        Power power = numerals.power(to - from);
        ParseTask upper = new ParseTask(numerals, text, from, middle);
        ParseTask lower = new ParseTask(numerals, text, middle, to);
        if (!numerals.forks(to - from)) {
            return power.timesPlus(upper.solve(), lower.solve());
        }
        both(upper, lower);
        return power.timesPlus(upper.result(), lower.result());
    }
}
