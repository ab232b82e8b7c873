package dev.sunder.forkjoin.kernel.sort;

/**
 * The pages of an array that one thread writes to as it deals elements into buckets: an open page for each bucket, and
 * a stack of blank ones, whose elements have been read. A page goes by the index of its first element, which is a
 * multiple of {@link #LENGTH}.
 */
public final class Pages {
    /**
     * Balances what a page costs, a mispredicted branch and a miss in memory when it is moved, against the room that
     * the open pages take in the cache: SortBenchmark.
     */
    public static final int LENGTH = 512;

    /** For each bucket, where its next element goes. */
    final int[] cursors;

    private final int[] owners;
    private final int origin;
    private final int[] blanks;
    private int blankCount;

    /**
     * Starts with {@link #needed} blank pages from {@code first} on, and opens one for each bucket in turn.
     *
     * @param owners receives the bucket of each page that fills up, counting pages from {@code origin}
     */
    public Pages(int buckets, int first, int[] owners, int origin) {
        this.owners = owners;
        this.origin = origin;
        cursors = new int[buckets];
        for (int bucket = 0; bucket < buckets; bucket++) {
            cursors[bucket] = first + bucket * LENGTH;
        }
        blanks = new int[needed(buckets) + 1];
        release(first + buckets * LENGTH);
    }

    /** No more pages fill up than have been read, so one spare is enough: it stands in for the page being read. */
    public static int needed(int buckets) {
        return buckets + 1;
    }

    public int cursor(int bucket) {
        return cursors[bucket];
    }

    public boolean hasBlank() {
        return blankCount > 0;
    }

    /** Takes the page that was read last, which is still in the cache. */
    public int takeBlank() {
        return blanks[--blankCount];
    }

    void release(int page) {
        blanks[blankCount++] = page;
    }

    /** Records that a bucket has filled the page that ends at {@code end}, and returns its next page. */
    int turn(int bucket, int end) {
        owners[(end - origin) / LENGTH - 1] = bucket;
        return takeBlank();
    }
}
