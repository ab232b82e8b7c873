package dev.sunder.forkjoin.kernel;

/** Where cache lines fall in an array. Java cannot ask, so this is a guess, on which only speed may depend. */
public final class CacheLine {
    public static final int BYTES = 64;

    /** How far into a line a large array's elements start: G1 gives it a region of its own, and its header comes first. */
    public static final int ARRAY_START = 16;

    private CacheLine() {}

    /** Returns the first index that starts a line, in a large array whose elements have the given size. */
    public static int firstAligned(int elementBytes) {
        return (BYTES - ARRAY_START) / elementBytes;
    }
}
