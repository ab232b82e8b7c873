package dev.sunder.bench.integers;

import java.math.BigInteger;
import java.util.Random;

/** Seeded random integers. */
final class Operands {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final Random random = new Random(1);

    BigInteger ofBits(int bits) {
        return new BigInteger(bits, random).setBit(bits - 1);
    }

    BigInteger ofDigits(int digits) {
        return ofBits((int) (digits * BITS_PER_DIGIT));
    }
}
