package dev.sunder.spark;

/** The indices [from, to) of consecutive blocks, or of groups of blocks, along one dimension. */
record BlockRange(int from, int to) {
    int length() {
        return to - from;
    }

    boolean contains(int index) {
        return from <= index && index < to;
    }

    /** One of the consecutive pieces of the given length into which this range is cut. The last may be short. */
    BlockRange piece(int number, int length) {
        int start = from + number * length;
        return new BlockRange(start, start + Math.min(length, to - start));
    }
}
