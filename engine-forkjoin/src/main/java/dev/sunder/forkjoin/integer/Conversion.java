package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.kernel.integer.BigEndian;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;

/**
 * Between {@code BigInteger} and limbs. The JDK's only doors are {@code toByteArray} and the constructor from bytes, each
 * a serial pass; the rest is parallel.
 */
final class Conversion {
    /** The limbs that one task moves: about 10 µs. */
    private static final int GRAIN = 1 << 14;

    /** From this size on, {@code toByteArray} is worth a task. */
    private static final int PARALLEL_BITS = 1 << 16;

    private Conversion() {}

    /** Returns the magnitudes of several integers. They last until {@code scratch} is closed. */
    static Natural[] magnitudes(Scratch scratch, BigInteger... integers) {
        Natural[] magnitudes = new Natural[integers.length];
        Words[] limbs = new Words[integers.length];
        int widest = 0;
        for (int i = 0; i < integers.length; i++) {
            limbs[i] = borrow(scratch, integers[i].bitLength() / Long.SIZE + 1);
            widest = Math.max(widest, integers[i].bitLength());
        }
        Task.forRange(0, integers.length, widest < PARALLEL_BITS ? integers.length : 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                magnitudes[i] = read(integers[i], limbs[i]);
            }
        });
        return magnitudes;
    }

    static Natural magnitude(BigInteger integer) {
        return read(integer, Words.zeros(integer.bitLength() / Long.SIZE + 1));
    }

    private static Natural read(BigInteger integer, Words limbs) {
        byte[] bytes = integer.abs().toByteArray();
        Task.forRange(
                0, limbs.length(), GRAIN, (from, to) -> BigEndian.read(bytes, from, limbs.range(from, to - from)));
        return new Natural(limbs);
    }

    static BigInteger toBigInteger(Signed integer) {
        return toBigInteger(integer.negative(), integer.magnitude());
    }

    static BigInteger toBigInteger(boolean negative, Natural magnitude) {
        Words limbs = magnitude.limbs();
        int size = Long.BYTES * limbs.length();
        try (Scratch scratch = Task.scratch()) {
            byte[] bytes = scratch.bytes(size);
            Task.forRange(
                    0,
                    limbs.length(),
                    GRAIN,
                    (from, to) -> BigEndian.write(limbs.range(from, to - from), bytes, size - Long.BYTES * from));
            return new BigInteger(negative ? -1 : 1, bytes, 0, size);
        }
    }

    /** Returns exactly so many limbs of scratch, with any contents. */
    static Words borrow(Scratch scratch, int length) {
        return new Words(scratch.longs(length), 0, length);
    }
}
