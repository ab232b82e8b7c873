package dev.sunder.forkjoin.kernel.integer;

import com.google.common.math.LongMath;
import java.nio.charset.StandardCharsets;

/** Converts short numbers to and from digits, a <em>chunk</em> at a time: as many digits as fit in 63 bits. */
public final class Radix {
    /** The digits in a power-of-two radix for one task. A multiple of 64, so that no two tasks share a limb. */
    public static final int REGROUPING_GRAIN = 1 << 14;

    private static final byte[] DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz".getBytes(StandardCharsets.US_ASCII);
    private static final int DECIMAL_CHUNK = 18;
    private static final int BILLION = 1_000_000_000;
    private static final Radix[] ALL = new Radix[Character.MAX_RADIX + 1];

    static {
        for (int radix = Character.MIN_RADIX; radix <= Character.MAX_RADIX; radix++) {
            ALL[radix] = new Radix(radix);
        }
    }

    private final int radix;
    private final int chunkDigits;
    private final long chunkBase;
    private final WordDivisor divisor;
    private final double bitsPerDigit;

    private Radix(int radix) {
        int digits = 1;
        long base = radix;
        for (; base <= Long.MAX_VALUE / radix; base *= radix) {
            digits++;
        }
        this.radix = radix;
        this.chunkDigits = digits;
        this.chunkBase = base;
        this.divisor = new WordDivisor(base);
        this.bitsPerDigit = Math.log(radix) / Math.log(2);
    }

    public static Radix of(int radix) {
        return ALL[radix];
    }

    public int value() {
        return radix;
    }

    public double bitsPerDigit() {
        return bitsPerDigit;
    }

    /** The length of a fraction that holds so many digits, with a limb to spare. */
    public int fractionLimbs(int digits) {
        return (int) (digits * bitsPerDigit / Long.SIZE) + 2;
    }

    /** Whether digits are only groups of bits. */
    public boolean isPowerOfTwo() {
        return Integer.bitCount(radix) == 1;
    }

    /** Enough digits for a positive number of so many bits: exact in a power of two, else with one to spare. */
    public int maxDigits(long bits) {
        return (int) (isPowerOfTwo() ? (bits - 1) / Integer.numberOfTrailingZeros(radix) + 1 : bits / bitsPerDigit + 2);
    }

    public int chunkDigits() {
        return chunkDigits;
    }

    /** The radix to the power {@link #chunkDigits}. */
    public long chunkBase() {
        return chunkBase;
    }

    /** The number of chunks that hold so many digits, which is at least 1. */
    public int chunks(int digits) {
        return (digits - 1) / chunkDigits + 1;
    }

    /** Writes a number over all of {@code [from, to)}, with leading zeros, in Θ(n²). */
    public void format(Words number, byte[] text, int from, int to) {
        Words rest = Words.zeros(number.length());
        number.copyTo(rest);
        for (int end = to; end > from; end -= chunkDigits) {
            rest = rest.trimmed();
            formatChunk(divisor.divide(rest), text, Math.max(from, end - chunkDigits), end);
        }
    }

    /**
     * Writes the first digits of a fraction over {@code [from, to)}, in Θ(n²), and overwrites the fraction. Each chunk is
     * the integer part of a product, after which the fraction is cut to the {@link #fractionLimbs} of the digits left.
     */
    public void formatFraction(Words fraction, byte[] text, int from, int to) {
        int start = from;
        while ((to - start) % (2 * chunkDigits) != 0) {
            int digits = (to - start - 1) % chunkDigits + 1;
            Words rest = fraction.from(fraction.length() - fractionLimbs(to - start));
            formatChunk(Limbs.multiplyByWord(rest, rest, LongMath.pow(radix, digits), 0), text, start, start + digits);
            start += digits;
        }
        for (; start < to; start += 2 * chunkDigits) {
            formatTwoChunks(fraction.from(fraction.length() - fractionLimbs(to - start)), text, start);
        }
    }

    /** Multiplies by the chunk's base twice in one pass, so that the two chains of carries overlap. */
    private void formatTwoChunks(Words fraction, byte[] text, int at) {
        long base = chunkBase;
        long first = 0;
        long second = 0;
        for (int i = 0; i < fraction.length(); i++) {
            long x = fraction.get(i);
            long y = x * base + first;
            long z = y * base + second;
            fraction.set(i, z);
            first = upperWord(x, base, y);
            second = upperWord(y, base, z);
        }
        formatChunk(first, text, at, at + chunkDigits);
        formatChunk(second, text, at + chunkDigits, at + 2 * chunkDigits);
    }

    /** Completes x·base + addend from its lower word. The addend is below 2^63, so a carry clears that word's top bit. */
    private static long upperWord(long x, long base, long lower) {
        return Math.multiplyHigh(x, base) + (x >> 63 & base) + ((x * base & ~lower) >>> 63);
    }

    private void formatChunk(long chunk, byte[] text, int from, int to) {
        if (radix == 10 && to - from == DECIMAL_CHUNK) {
            formatNineDecimals(chunk / BILLION, text, from);
            formatNineDecimals(chunk % BILLION, text, from + DECIMAL_CHUNK / 2);
            return;
        }
        long rest = chunk;
        for (int i = to - 1; i >= from; i--, rest /= radix) {
            text[i] = DIGITS[(int) (rest % radix)];
        }
    }

    /**
     * Reads the digits off value / 10^8, held with 57 bits of fraction. Rounding the factor up adds less than 10^9 / 2^57
     * to that, which is under 10^-8 and so changes no digit.
     */
    private static void formatNineDecimals(long value, byte[] text, int at) {
        long fixedPoint = value * ((1L << 57) / 100_000_000 + 1);
        for (int i = 0; i < 9; i++) {
            text[at + i] = (byte) ('0' + (fixedPoint >>> 57));
            fixedPoint = (fixedPoint & ((1L << 57) - 1)) * 10;
        }
    }

    /** Reads one or more valid digits, in Θ(n²). */
    public Words parse(String text, int from, int to) {
        Words number = Words.zeros(chunks(to - from));
        for (int length = 0; length < number.length(); length++) {
            int end = to - (number.length() - 1 - length) * chunkDigits;
            long chunk = 0;
            for (int i = Math.max(from, end - chunkDigits); i < end; i++) {
                chunk = chunk * radix + valueOf(text.charAt(i));
            }
            number.set(length, Limbs.multiplyByWord(number, number.first(length), chunkBase, chunk));
        }
        return number;
    }

    /** In a power of two, writes the digits {@code [first, end)}, counted from the lowest, which ends the text. */
    public void formatBits(Words number, int first, int end, byte[] text) {
        int bits = Integer.numberOfTrailingZeros(radix);
        for (int digit = first; digit < end; digit++) {
            long position = (long) digit * bits;
            int limb = (int) (position / Long.SIZE);
            long above = limb + 1 < number.length() ? number.get(limb + 1) : 0;
            long window = number.get(limb) >>> position | above << 1 << ~position;
            text[text.length - 1 - digit] = DIGITS[(int) window & ((1 << bits) - 1)];
        }
    }

    /** Undoes {@link #formatBits}, into limbs that were zero. It touches no limb but those that hold these digits. */
    public void parseBits(String text, int first, int end, Words number) {
        int bits = Integer.numberOfTrailingZeros(radix);
        for (int digit = first; digit < end; digit++) {
            long position = (long) digit * bits;
            int limb = (int) (position / Long.SIZE);
            long value = valueOf(text.charAt(text.length() - 1 - digit));
            number.set(limb, number.get(limb) | value << position);
            if (position % Long.SIZE + bits > Long.SIZE) {
                number.set(limb + 1, value >>> -position);
            }
        }
    }

    private static int valueOf(char digit) {
        return digit <= '9' ? digit - '0' : Character.digit(digit, Character.MAX_RADIX);
    }
}
