package dev.sunder.forkjoin.integer.radix;

import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/** Reads the digits in {@code [from, to)} of a text: T(n) = 2T(n/2) + Θ(M(n)). */
public final class ParseTask extends Task<Natural> {
    private final ParseLevels levels;
    private final String text;
    private final int from;
    private final int to;

    private ParseTask(ParseLevels levels, String text, int from, int to) {
        this.levels = levels;
        this.text = text;
        this.from = from;
        this.to = to;
    }

    /** Reads the valid digits from {@code first} to the end, of which there is at least one. */
    public static Natural parse(IntegerMultiplier multiplier, Radix radix, String text, int first) {
        int digits = text.length() - first;
        if (radix.isPowerOfTwo()) {
            Words limbs = Words.zeros(radix.chunks(digits));
            forRange(0, digits, Radix.REGROUPING_GRAIN, (from, to) -> radix.parseBits(text, from, to, limbs));
            return new Natural(limbs);
        }
        try (Scratch scratch = scratch()) {
            ParseLevels levels = new ParseLevels(multiplier, radix, digits, scratch);
            return run(new ParseTask(levels, text, first, text.length()));
        }
    }

    @Override
    protected long size() {
        return (long) to - from;
    }

    @Override
    protected Natural solve() {
        if (levels.isLeaf(to - from)) {
            return new Natural(levels.radix().parse(text, from, to));
        }
        int middle = to - levels.lowDigits(to - from);
        ParseTask upper = new ParseTask(levels, text, from, middle);
        ParseTask lower = new ParseTask(levels, text, middle, to);
        allIf(levels.forks(to - from), upper, lower);
        return levels.join(to - from, upper.result(), lower.result());
    }
}
