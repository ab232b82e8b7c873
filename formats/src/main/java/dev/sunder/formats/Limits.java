package dev.sunder.formats;

import com.google.common.math.LongMath;
import dev.sunder.formats.FormatException.Setting;

/** Checks the size that a header claims, before anything is allocated for it. */
final class Limits {
    /** The longest array that every JVM can make. */
    static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private Limits() {}

    /** Returns the number of entries, if a dense matrix of this shape fits in an array and in the heap. */
    static int entries(long rows, long columns, int bytesEach, String source, long line) throws FormatException {
        String shape = "a " + rows + " x " + columns + " matrix";
        long entries = LongMath.saturatedMultiply(rows, columns);
        if (Math.max(entries, Math.max(rows, columns)) > MAX_ENTRIES) {
            throw new FormatException(source, line, shape + " is beyond the limit of " + MAX_ENTRIES + " entries");
        }
        long needed = entries * bytesEach;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            String problem = shape + " needs " + (needed >> 20) + " MiB, and the heap has " + (heap >> 20) + " MiB";
            throw new FormatException(source, line, problem, Setting.HEAP);
        }
        return (int) entries;
    }
}
