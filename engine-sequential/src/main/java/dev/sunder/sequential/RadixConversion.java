package dev.sunder.sequential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts one natural number to or from text, by splitting its digits in two: T(n) = 2T(n/2) + Θ(M(n)), where M(n) is
 * the cost of a product.
 */
final class RadixConversion {
    /** Runs of up to this many digits are left to {@code BigInteger}. */
    private static final int BASE_CASE_DIGITS = 64;

    private final int radix;
    private final Multiplication multiplication;

    /** Holds radix^(2^k) at index k. */
    private final List<BigInteger> powers = new ArrayList<>();

    RadixConversion(int radix, Multiplication multiplication) {
        this.radix = radix;
        this.multiplication = multiplication;
        powers.add(BigInteger.valueOf(radix));
    }

    String format(BigInteger x) {
        StringBuilder text = new StringBuilder();
        append(x, 0, text);
        return text.toString();
    }

    /** Appends x, with leading zeros up to {@code width} digits. */
    private void append(BigInteger x, int width, StringBuilder text) {
        int digits = (int) (x.bitLength() * Math.log(2) / Math.log(radix)); // about the true count
        if (digits <= BASE_CASE_DIGITS) {
            String plain = x.toString(radix);
            text.append("0".repeat(Math.max(0, width - plain.length()))).append(plain);
            return;
        }
        int lowDigits = Integer.highestOneBit(digits - 2);
        BigInteger[] halves = new NewtonArithmetic(multiplication).divide(x, power(lowDigits));
        append(halves[0], width - lowDigits, text);
        append(halves[1], lowDigits, text);
    }

    /** Reads a run of one or more valid digits. */
    BigInteger parse(String digits) {
        if (digits.length() <= BASE_CASE_DIGITS) {
            return new BigInteger(digits, radix);
        }
        int lowDigits = Integer.highestOneBit(digits.length() - 1);
        BigInteger high = parse(digits.substring(0, digits.length() - lowDigits));
        BigInteger low = parse(digits.substring(digits.length() - lowDigits));
        return multiplication.multiply(high, power(lowDigits)).add(low);
    }

    /** Returns radix^exponent, for an exponent that is a power of two. */
    private BigInteger power(int exponent) {
        int k = Integer.numberOfTrailingZeros(exponent);
        while (powers.size() <= k) {
            BigInteger last = powers.get(powers.size() - 1);
            powers.add(multiplication.multiply(last, last));
        }
        return powers.get(k);
    }
}
