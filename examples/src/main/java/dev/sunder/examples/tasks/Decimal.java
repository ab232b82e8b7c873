package dev.sunder.examples.tasks;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * An integer as decimal digits whose carries are put off to the end, so a digit may be negative or above 9. Splitting,
 * shifting and adding then take linear time, and the sum of two halves is no longer than a half.
 */
public final class Decimal {
    /** Two factors. */
    public record Pair(Decimal x, Decimal y) {
        /** The number of digits in the longer factor. */
        int length() {
            return Math.max(x.digits.length, y.digits.length);
        }

        /** The number of digits in the low halves. */
        int half() {
            return (length() + 1) / 2;
        }

        /** The product of two factors of at most one digit. */
        Decimal digitProduct() {
            return new Decimal(new long[] {Math.multiplyExact(x.digit(0), y.digit(0))});
        }
    }

    /** Lowest first. */
    private final long[] digits;

    private Decimal(long[] digits) {
        this.digits = digits;
    }

    /** Returns the digits of a number. */
    public static Decimal of(BigInteger number) {
        return new Decimal(new StringBuilder(number.abs().toString())
                .reverse()
                .chars()
                .mapToLong(digit -> (long) number.signum() * (digit - '0'))
                .toArray());
    }

    /** Carries, and returns the number. */
    public BigInteger value() {
        BigInteger value = BigInteger.ZERO;
        for (int place = digits.length - 1; place >= 0; place--) {
            value = value.multiply(BigInteger.TEN).add(BigInteger.valueOf(digits[place]));
        }
        return value;
    }

    Decimal low(int places) {
        return new Decimal(Arrays.copyOf(digits, places));
    }

    Decimal high(int places) {
        return new Decimal(Arrays.copyOfRange(digits, Math.min(places, digits.length), digits.length));
    }

    /** Multiplies by 10^places. */
    Decimal shifted(int places) {
        long[] shifted = new long[digits.length + places];
        System.arraycopy(digits, 0, shifted, places, digits.length);
        return new Decimal(shifted);
    }

    Decimal plus(Decimal other) {
        return add(other, 1);
    }

    Decimal minus(Decimal other) {
        return add(other, -1);
    }

    private Decimal add(Decimal other, int sign) {
        long[] sum = new long[Math.max(digits.length, other.digits.length)];
        Arrays.setAll(sum, place -> Math.addExact(digit(place), sign * other.digit(place)));
        return new Decimal(sum);
    }

    private long digit(int place) {
        return place < digits.length ? digits[place] : 0;
    }
}
