package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.integer.Divisor.Division;
import dev.sunder.forkjoin.schedule.Task;
import java.util.List;

/** Writes a number over {@code [from, to)} of a text, with leading zeros: T(n) = 2T(n/2) + Θ(M(n)). */
final class FormatTask extends Task<Void> {
    private final Numerals numerals;
    private final List<Divisor> powers;
    private final Natural number;
    private final byte[] text;
    private final int from;
    private final int to;

    FormatTask(Numerals numerals, List<Divisor> powers, Natural number, byte[] text, int from, int to) {
        this.numerals = numerals;
        this.powers = powers;
        this.number = number;
        this.text = text;
        this.from = from;
        this.to = to;
    }

    @Override
    protected long size() {
        return (long) to - from;
    }

    @Override
    protected Void solve() {
        if (numerals.isLeaf(to - from)) {
            numerals.radix().format(number.limbs(), text, from, to);
            return null;
        }
        int level = numerals.level(to - from);
        int middle = to - numerals.lowDigits(level);
        Division halves = powers.get(level).divide(number);
        FormatTask upper = new FormatTask(numerals, powers, halves.quotient(), text, from, middle);
        FormatTask lower = new FormatTask(numerals, powers, halves.remainder(), text, middle, to);
        if (numerals.forks(to - from)) {
            both(upper, lower);
        } else {
            upper.solve();
            lower.solve();
        }
        return null;
    }
}
