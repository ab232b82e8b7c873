package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.integer.Divisor.Division;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.nio.charset.StandardCharsets;

/** Writes a number over {@code [from, to)} of a text, with leading zeros: T(n) = 2T(n/2) + Θ(M(n)). */
final class FormatTask extends Task<Void> {
    private final Numerals<Divisor> numerals;
    private final Natural number;
    private final byte[] text;
    private final int from;
    private final int to;

    private FormatTask(Numerals<Divisor> numerals, Natural number, byte[] text, int from, int to) {
        this.numerals = numerals;
        this.number = number;
        this.text = text;
        this.from = from;
        this.to = to;
    }

    /** Writes a number that is not zero. */
    static String format(Multiplier multiplier, Radix radix, boolean negative, Natural number) {
        // Either way, the first byte is left free for a sign.
        byte[] text = radix.isPowerOfTwo() ? regroupBits(radix, number) : split(multiplier, radix, number);
        int first = 1;
        while (text[first] == '0') {
            first++;
        }
        if (negative) {
            text[--first] = '-';
        }
        return new String(text, first, text.length - first, StandardCharsets.ISO_8859_1);
    }

    private static byte[] regroupBits(Radix radix, Natural number) {
        int digits = radix.maxDigits(number.bitLength());
        byte[] text = new byte[1 + digits];
        forRange(0, digits, Numerals.REGROUPING_GRAIN, (from, to) -> radix.formatBits(number.limbs(), from, to, text));
        return text;
    }

    private static byte[] split(Multiplier multiplier, Radix radix, Natural number) {
        int digits = radix.maxDigits(number.bitLength());
        byte[] text = new byte[1 + digits];
        try (Scratch scratch = scratch()) {
            Numerals<Divisor> numerals = new Numerals<>(
                    multiplier, radix, digits, multiplier.cutoffs().format(), (power, lowDigits) -> {
                        int dividendLength = Math.min(number.length(), 2 * power.length());
                        return new Divisor(multiplier, power, dividendLength, digits / lowDigits / 2, scratch);
                    });
            run(new FormatTask(numerals, number, text, 1, text.length));
        }
        return text;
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
        int middle = to - numerals.lowDigits(to - from);
        Division halves = numerals.power(to - from).divide(number);
        FormatTask upper = new FormatTask(numerals, halves.quotient(), text, from, middle);
        FormatTask lower = new FormatTask(numerals, halves.remainder(), text, middle, to);
        if (numerals.forks(to - from)) {
            both(upper, lower);
        } else {
            upper.solve();
            lower.solve();
        }
        return null;
    }
}
