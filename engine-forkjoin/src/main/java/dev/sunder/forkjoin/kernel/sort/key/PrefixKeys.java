package dev.sunder.forkjoin.kernel.sort.key;

/**
 * Keys of a few characters each.
 *
 * <p>A key skips the prefix that the sample shares; a string without that prefix gets the lowest or the highest key.
 * The characters that follow are the digits of a number, in a base just large enough for the range of characters in the
 * sample. That fits in more of them than whole bytes would, and spreads the keys evenly. The digit 0 stands for the end
 * of the string, which so differs from a NUL. A character outside the range gets a digit below or above it, and ends
 * the key.
 */
public final class PrefixKeys implements StringKeys {
    /** The characters after the prefix that set the range: as many as a key of lower-case letters holds, at most. */
    private static final int WINDOW = 12;

    private static final int END = 0;
    private static final int BELOW_RANGE = 1;
    private static final int FIRST_IN_RANGE = 2;

    private final String prefix;

    /** The least string above all that start with the prefix. */
    private final String afterPrefix;

    private final int lowestChar;
    private final int base;
    private final int digits;

    /** The powers of the base, up to the number of digits. */
    private final long[] powers = new long[Long.SIZE / 2];

    /** The sample is not empty, and keys may have from 32 to 62 bits. */
    public PrefixKeys(String[] sample, int keyBits) {
        prefix = commonPrefix(sample);
        int last = prefix.length() - 1;
        afterPrefix =
                last < 0 ? "" : prefix.substring(0, last).concat(String.valueOf((char) (prefix.charAt(last) + 1)));
        int low = Character.MAX_VALUE;
        int high = 0;
        for (String string : sample) {
            for (int i = prefix.length(); i < string.length() && i - prefix.length() < WINDOW; i++) {
                low = Math.min(low, string.charAt(i));
                high = Math.max(high, string.charAt(i));
            }
        }
        lowestChar = Math.min(low, high);
        base = high - lowestChar + FIRST_IN_RANGE + 2;
        long limit = ((1L << keyBits) - 2) / base - 1;
        int count = 0;
        for (powers[0] = 1; powers[count] <= limit; count++) {
            powers[count + 1] = powers[count] * base;
        }
        digits = count;
    }

    /** The prefix does not end in the greatest character, so that its last one has a successor. */
    private static String commonPrefix(String[] sample) {
        String min = sample[0];
        String max = sample[0];
        for (String string : sample) {
            if (string.compareTo(min) < 0) {
                min = string;
            } else if (string.compareTo(max) > 0) {
                max = string;
            }
        }
        int length = 0;
        while (length < min.length() && min.charAt(length) == max.charAt(length)) {
            length++;
        }
        while (length > 0 && min.charAt(length - 1) == Character.MAX_VALUE) {
            length--;
        }
        return min.substring(0, length);
    }

    @Override
    public long max() {
        return powers[digits] + base + 1;
    }

    /** A key is complete if it holds the end of its string. */
    @Override
    public boolean isComplete(long key) {
        return key % base == END;
    }

    @Override
    public long of(String string) {
        int start = prefix.length();
        // Two comparisons, and not startsWith, which older JDKs do not vectorize.
        if (start > 0 && string.compareTo(prefix) < 0) {
            return BELOW_RANGE;
        }
        if (start > 0 && string.compareTo(afterPrefix) >= 0) {
            return max();
        }
        int count = Math.min(digits, string.length() - start);
        long number = 0;
        for (int i = 0; i < count; i++) {
            int digit = string.charAt(start + i) - lowestChar + FIRST_IN_RANGE;
            if (digit < FIRST_IN_RANGE || digit >= base - 1) {
                number = number * base + (digit < FIRST_IN_RANGE ? BELOW_RANGE : base - 1);
                // If digits are left over, the last is made 1, so that the key is not complete.
                return base + number * powers[digits - 1 - i] + (i < digits - 1 ? 1 : 0);
            }
            number = number * base + digit;
        }
        return base + number * powers[digits - count];
    }

    /** Counts the pairs of some strings that have equal keys. */
    public int equalPairs(String[] strings) {
        long[] keys = new long[strings.length];
        int pairs = 0;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = of(strings[i]);
            for (int j = 0; j < i; j++) {
                pairs += keys[i] == keys[j] ? 1 : 0;
            }
        }
        return pairs;
    }
}
