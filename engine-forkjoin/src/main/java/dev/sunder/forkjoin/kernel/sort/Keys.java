package dev.sunder.forkjoin.kernel.sort;

/**
 * Maps each primitive type one to one onto signed integers of its width, in the same order.
 *
 * <p>Flipping all but the sign bit of a negative float's bits orders floats as integers, with -0.0 before 0.0, but with
 * the negative NaNs first. Subtracting the number of those NaNs wraps them round to the top, above the positive ones.
 * That is the order of {@link Double#compare}, and no NaN loses its bits.
 */
final class Keys {
    /** How many doubles are NaNs with the sign bit set. */
    static final long LONG_WRAP = (1L << 52) - 1;

    /** How many floats are. */
    static final int INT_WRAP = (1 << 23) - 1;

    private Keys() {}

    static boolean isFloating(Class<?> type) {
        return type == double.class || type == float.class;
    }

    static boolean isNaN(long value) {
        return false;
    }

    static boolean isNaN(float value) {
        return Float.isNaN(value);
    }

    static boolean isNaN(double value) {
        return Double.isNaN(value);
    }

    static int of(int value) {
        return value;
    }

    static long of(long value) {
        return value;
    }

    static int of(float value) {
        return flip(Float.floatToRawIntBits(value)) - INT_WRAP;
    }

    static long of(double value) {
        return flip(Double.doubleToRawLongBits(value)) - LONG_WRAP;
    }

    static long withOneNaN(long value) {
        return value;
    }

    static long withOneNaN(float value) {
        return flip(Float.floatToIntBits(value));
    }

    static long withOneNaN(double value) {
        return flip(Double.doubleToLongBits(value));
    }

    static int toInt(int key) {
        return key;
    }

    static long toLong(long key) {
        return key;
    }

    static float toFloat(int key) {
        return Float.intBitsToFloat(flip(key + INT_WRAP));
    }

    static double toDouble(long key) {
        return Double.longBitsToDouble(flip(key + LONG_WRAP));
    }

    /**
     * Returns 1 if {@code x < y}, else 0. This is arithmetic because C2 turns a comparison into a branch whenever its
     * profile happens to come from orderly input, and random input then runs several times slower for good.
     */
    static int less(long x, long y) {
        long difference = x - y;
        return (int) ((difference ^ ((x ^ y) & (difference ^ x))) >>> 63);
    }

    static int less(int x, int y) {
        return (int) (((long) x - y) >>> 63);
    }

    /** Narrows a difference of keys, of either width, that is known to be small. */
    static int toIndex(long value) {
        return (int) value;
    }

    private static int flip(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    private static long flip(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
