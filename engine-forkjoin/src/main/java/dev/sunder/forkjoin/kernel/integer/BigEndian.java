package dev.sunder.forkjoin.kernel.integer;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Moves limbs to and from the byte arrays of {@code BigInteger}, which have the highest byte first. */
public final class BigEndian {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private BigEndian() {}

    /** Reads limbs, from limb {@code first} on, of a number whose bytes continue upwards with its sign. */
    public static void read(byte[] bytes, boolean negative, int first, Words limbs) {
        int end = bytes.length - Long.BYTES * first;
        int whole = Math.min(limbs.length(), end / Long.BYTES);
        for (int i = 0; i < whole; i++) {
            limbs.set(i, (long) LONGS.get(bytes, end - Long.BYTES * (i + 1)));
        }
        for (int i = whole; i < limbs.length(); i++) {
            long limb = negative ? -1 : 0;
            for (int j = 0; j < end - Long.BYTES * i; j++) {
                limb = limb << 8 | (bytes[j] & 0xFF);
            }
            limbs.set(i, limb);
        }
    }

    /** Writes limbs so that the lowest ends just before {@code end}. */
    public static void write(Words limbs, byte[] bytes, int end) {
        for (int i = 0; i < limbs.length(); i++) {
            LONGS.set(bytes, end - Long.BYTES * (i + 1), limbs.get(i));
        }
    }
}
