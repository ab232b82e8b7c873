package dev.sunder.forkjoin.kernel.integer;

import java.math.BigInteger;

/** Integers in base 2^64 with digits of either sign, which need no separate sign and can be convolved as they are. */
public final class SignedDigits {
    private SignedDigits() {}

    /** The digits for an integer of so many bits. Beyond one digit, a spare bit takes the carry from below. */
    public static int count(int bits) {
        return bits < Long.SIZE ? 1 : (int) ((bits + 1L) / Long.SIZE + 1);
    }

    /** Writes an integer over all the digits, which are at least as many as {@link #count} asks. */
    public static void split(BigInteger integer, Words digits) {
        if (digits.length() == 1) {
            digits.set(0, integer.longValue());
            return;
        }
        BigEndian.read(integer.toByteArray(), integer.signum() < 0, 0, digits);
        long carry = 0;
        for (int i = 0; i < digits.length(); i++) {
            long limb = digits.get(i);
            digits.set(i, limb + carry);
            carry = (limb | (limb + carry)) >>> 63; // the digit reads as 2^64 less than it is
        }
    }

    /**
     * Returns the sum of column j times 2^64j. Each column is {@code width} words of two's complement, and has at least
     * one bit to spare. Overwrites the columns.
     */
    public static BigInteger join(Words columns, int width) {
        int count = columns.length() / width;
        if (count == 1 && fitsOneWord(columns)) {
            return BigInteger.valueOf(columns.get(0));
        }
        // Each column takes in what lies above the previous one's lowest word, which is then final.
        for (int j = 1; j < count; j++) {
            int at = j * width;
            long sign = columns.get(at - 1) >> 63;
            long carry = 0;
            for (int i = 0; i < width; i++) {
                long x = columns.get(at + i);
                long y = i + 1 < width ? columns.get(at - width + i + 1) : sign;
                columns.set(at + i, x + y + carry);
                carry = Limbs.carry(x, y, x + y + carry);
            }
        }
        for (int i = 1; i < count + width - 1; i++) {
            columns.set(i, columns.get(i < count ? i * width : (count - 1) * (width - 1) + i));
        }
        byte[] bytes = new byte[Long.BYTES * (count + width - 1)];
        BigEndian.write(columns.first(count + width - 1), bytes, bytes.length);
        return new BigInteger(bytes);
    }

    /** Whether a two's complement number is a {@code long}: its other words only repeat the sign. */
    public static boolean fitsOneWord(Words number) {
        for (int i = 1; i < number.length(); i++) {
            if (number.get(i) != number.get(0) >> 63) {
                return false;
            }
        }
        return true;
    }
}
