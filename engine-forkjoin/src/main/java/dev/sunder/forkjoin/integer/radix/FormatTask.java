package dev.sunder.forkjoin.integer.radix;

import com.google.common.math.IntMath;
import dev.sunder.forkjoin.integer.divide.Divisor;
import dev.sunder.forkjoin.integer.divide.Divisor.Division;
import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the first k digits of a fraction y in radix r, by Bernstein's scaled remainder tree: T(n) = 2T(n/2) + Θ(M(n)).
 * The upper half of the digits is that of y itself, and the lower is that of the fractional part of y·r^(k/2). So a node
 * takes one middle product, where splitting an integer would take a division.
 *
 * <p><b>Why the digits are exact.</b> Let y·r^k = N + t, where N is the integer to be written. Every task keeps t between
 * 1/10 and 9/10. A fraction has a limb to spare, so an error in its last limb moves t by at most 2^-64. The lower half
 * inherits t. The upper half's t is the lower half itself, which may be as near to 0 or 1 as it likes, and so is nudged
 * towards the middle by 1/8 to 1/4.
 */
public final class FormatTask extends Task<Void> {
    /** A number is first divided into at most this many integers, and over half as many, which share one reciprocal. */
    private static final int MAX_PIECES = 4;

    private final FormatLevel level;
    private final Words fraction;
    private final byte[] text;
    private final int end;

    /** The digits end just before {@code end}. Whole leaves that lie before the text are leading zeros, and are skipped. */
    private FormatTask(FormatLevel level, Words fraction, byte[] text, int end) {
        this.level = level;
        this.fraction = fraction;
        this.text = text;
        this.end = end;
    }

    /** Writes a number that is not zero. */
    public static String format(IntegerMultiplier multiplier, Radix radix, boolean negative, Natural number) {
        int digits = radix.maxDigits(number.bitLength());
        byte[] text; // Its first byte is left free for a sign.
        if (radix.isPowerOfTwo()) {
            text = regroupBits(radix, number, digits);
        } else if (2 * number.length() <= 3 * multiplier.cutoffs().format()) {
            text = new byte[1 + digits];
            radix.format(number.limbs(), text, 1, text.length);
        } else {
            text = split(multiplier, radix, number, digits);
        }
        int first = 1;
        while (text[first] == '0') {
            first++;
        }
        if (negative) {
            text[--first] = '-';
        }
        return new String(text, first, text.length - first, StandardCharsets.ISO_8859_1);
    }

    private static byte[] regroupBits(Radix radix, Natural number, int digits) {
        byte[] text = new byte[1 + digits];
        forRange(0, digits, Radix.REGROUPING_GRAIN, (from, to) -> radix.formatBits(number.limbs(), from, to, text));
        return text;
    }

    private static byte[] split(IntegerMultiplier multiplier, Radix radix, Natural number, int digits) {
        try (Scratch scratch = scratch()) {
            int minDigits = IntMath.divide(digits, MAX_PIECES, RoundingMode.CEILING);
            FormatLevel top = FormatLevel.atLeast(minDigits, multiplier, radix, scratch);
            Divisor divisor = Divisor.forProducts(multiplier, top.power().value(), scratch);
            List<Natural> pieces = new ArrayList<>();
            Natural rest = number;
            for (int left = digits; left > top.digits(); left -= top.digits()) {
                Division division = divisor.divide(rest);
                pieces.add(division.remainder());
                rest = division.quotient();
            }
            pieces.add(rest);

            int leaves = IntMath.divide(digits, top.leafDigits(), RoundingMode.CEILING);
            byte[] text = new byte[1 + leaves * top.leafDigits()];
            forEachIf(multiplier.forks(number.length()), pieces.size(), i -> {
                Words fraction = divisor.fraction(pieces.get(i), top.limbs());
                top.nudge(fraction, true); // from a t of 0, or just below
                run(new FormatTask(top, fraction, text, text.length - i * top.digits()));
            });
            return text;
        }
    }

    @Override
    protected long size() {
        return level.digits();
    }

    @Override
    protected Void solve() {
        FormatLevel.Split split = level.split();
        if (split == null) {
            level.radix().formatFraction(fraction, text, end - level.digits(), end);
            return null;
        }
        FormatLevel half = split.half();
        Words lower = split.lowerHalf(fraction);
        FormatTask lowerTask = new FormatTask(half, lower, text, end);
        int middle = end - half.digits();
        if (middle <= 1) {
            return run(lowerTask);
        }
        Words upper = fraction.from(fraction.length() - half.limbs());
        boolean lowerIsBelowOneHalf = lower.get(lower.length() - 1) >= 0;
        half.nudge(upper, lowerIsBelowOneHalf);
        allIf(split.forks(), new FormatTask(half, upper, text, middle), lowerTask);
        return null;
    }
}
