package dev.sunder.forkjoin.kernel.sort;

/** Cuts an interval of keys into bins of equal width, with a shift and a multiplication in place of a division. */
record Bins(long min, int shift, long scale) {
    /** Keys are first cut to this many bits, so that the product with the scale stays below 2^63. */
    static final int KEY_BITS = 24;

    static final int SCALE_BITS = 32;

    static Bins of(long min, long max, int count) {
        long width = max - min; // unsigned
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(width) - KEY_BITS);
        return new Bins(min, shift, ((long) count << SCALE_BITS) / ((width >>> shift) + 1));
    }

    int indexOf(long key) {
        return (int) ((((key - min) >>> shift) * scale) >>> SCALE_BITS);
    }

    /** Tells whether no two different keys share a bin. */
    boolean isExact() {
        return shift == 0 && scale >= 1L << SCALE_BITS;
    }
}
