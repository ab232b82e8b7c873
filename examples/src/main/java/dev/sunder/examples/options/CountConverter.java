package dev.sunder.examples.options;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts an argument such as {@code 1000000}, {@code 1,000,000}, {@code 1_000_000} or {@code 2.5e6}. */
public final class CountConverter implements ITypeConverter<Long> {
    private static final Pattern SPELLING =
            Pattern.compile("[-+]?(\\d{1,19}|\\d{1,19}(\\.\\d{1,19})?[eE]\\+?\\d{1,4}|[1-9]\\d{0,2}([,_]\\d{3}){1,6})");

    @Override
    public Long convert(String text) {
        return wholeNumber(text)
                .filter(value -> value.signum() >= 0 && value.bitLength() < Long.SIZE)
                .orElseThrow(
                        () -> new TypeConversionException("'" + text + "' is not a whole number from 0 to 2^63 - 1"))
                .longValueExact();
    }

    /** Reads a whole number that is spelled as a count is, but may be negative or beyond a long, as {@code 1e100} is. */
    public static Optional<BigInteger> wholeNumber(String text) {
        if (!SPELLING.matcher(text).matches()) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(text.replace(",", "").replace("_", ""));
        return value.stripTrailingZeros().scale() <= 0 ? Optional.of(value.toBigInteger()) : Optional.empty();
    }

    /** Returns the count as an int, if it is within a limit. */
    public static int atMost(int limit, long count, String what) {
        if (count > limit) {
            throw new IllegalArgumentException(what + " must be at most " + limit + ", not " + count);
        }
        return (int) count;
    }
}
