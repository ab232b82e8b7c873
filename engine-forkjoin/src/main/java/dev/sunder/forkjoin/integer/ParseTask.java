package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.schedule.Task;
import java.util.List;

/** Reads the digits in {@code [from, to)} of a text: T(n) = 2T(n/2) + Θ(M(n)). */
final class ParseTask extends Task<Natural> {
    /** A power of the radix, as factor·B^zeroLimbs. In decimal, the zeros are 30% of it. */
    record Power(FixedFactor factor, int zeroLimbs) {
        Natural timesPlus(Natural upper, Natural lower) {
            return factor.times(upper).shiftedPlus(zeroLimbs, lower);
        }
    }

    private final Numerals numerals;
    private final List<Power> powers;
    private final String text;
    private final int from;
    private final int to;

    ParseTask(Numerals numerals, List<Power> powers, String text, int from, int to) {
        this.numerals = numerals;
        this.powers = powers;
        this.text = text;
        this.from = from;
        this.to = to;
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
        int level = numerals.level(to - from);
        int middle = to - numerals.lowDigits(level);
        ParseTask upper = new ParseTask(numerals, powers, text, from, middle);
        ParseTask lower = new ParseTask(numerals, powers, text, middle, to);
        if (!numerals.forks(to - from)) {
            return powers.get(level).timesPlus(upper.solve(), lower.solve());
        }
        both(upper, lower);
        return powers.get(level).timesPlus(upper.result(), lower.result());
    }
}
