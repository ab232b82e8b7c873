package dev.sunder.sequential;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Takes natural numbers apart into binary digits, and puts them together again. */
final class Digits {
    /** The size of a digit in {@link #of}. */
    static final int BITS = 32;

    static final long MASK = (1L << BITS) - 1;

    private Digits() {}

    /** Returns the digits of x in base 2^32, lowest first. */
    static long[] of(BigInteger x) {
        byte[] bytes = x.toByteArray();
        long[] digits = new long[x.bitLength() / BITS + 1];
        for (int i = 0; i < bytes.length; i++) {
            digits[i / 4] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (8 * (i % 4));
        }
        return digits;
    }

    /** Returns the number with these digits in base 2^32, lowest first. */
    static BigInteger toNumber(long[] digits) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * digits.length);
        for (int i = digits.length - 1; i >= 0; i--) {
            bytes.putInt((int) digits[i]);
        }
        return new BigInteger(1, bytes.array());
    }

    /** Returns x mod 2^bits. */
    static BigInteger low(BigInteger x, int bits) {
        return x.subtract(x.shiftRight(bits).shiftLeft(bits));
    }
}
