package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.LongLanes.BLOCK;

import java.util.Arrays;

// Twin: Long=Int Long.=Integer. long=int
/**
 * Sorts a few blocks of keys in a work array that stays in the first-level cache: a network sorts each block, and merges
 * join them. Each level of the recursion has two places for runs there. A run ends at a block of the greatest key that
 * is never overwritten, so a merge has no end to look out for.
 */
final class LongLeafSort {
    /** Balances the cache that the work array takes against the cost of merging short runs in the open: SortBenchmark. */
    static final int MAX_LENGTH = 32 * BLOCK;

    /** Allocating it would take longer than a sort. It is a plain array, so it keeps no class of ours alive. */
    private static final ThreadLocal<long[]> WORK = ThreadLocal.withInitial(LongLeafSort::newWorkArray);

    private LongLeafSort() {}

    private static long[] newWorkArray() {
        int length = MAX_LENGTH;
        for (int room = MAX_LENGTH / 2; room >= BLOCK; room /= 2) {
            length += 2 * (room + BLOCK);
        }
        long[] work = new long[length];
        Arrays.fill(work, Long.MAX_VALUE);
        return work;
    }

    /** Returns this thread's work array, whose first {@link #MAX_LENGTH} places are for the caller's keys. */
    static long[] workArray() {
        return WORK.get();
    }

    /** Sorts the first keys of a work array. */
    static void sort(long[] work, int length) {
        int padded = (length + BLOCK - 1) & -BLOCK;
        Arrays.fill(work, length, padded, Long.MAX_VALUE);
        sort(work, 0, padded, 0, MAX_LENGTH, MAX_LENGTH / 2);
    }

    /** Sorts whole blocks to the index {@code at}. This level's two places start at {@code free}. */
    private static void sort(long[] work, int from, int length, int at, int free, int room) {
        if (length == BLOCK) {
            LongBlockNetwork.sort(work, from, at);
            return;
        }
        int half = length / 2 & -BLOCK;
        int leftEnd = free + room;
        int rightEnd = leftEnd + BLOCK + room;
        int left = leftEnd - half;
        int right = rightEnd - (length - half);
        sort(work, from, half, left, rightEnd + BLOCK, room / 2);
        sort(work, from + half, length - half, right, rightEnd + BLOCK, room / 2);
        for (int end = at + length; at < end; at += BLOCK) {
            int fromRight = LongBlockMerge.step(work, left, work, right, work, at);
            // The left run wins ties, so its padding may stand in for greatest keys on the right.
            left = Math.min(left + BLOCK - fromRight, leftEnd);
            right += fromRight;
        }
    }
}
