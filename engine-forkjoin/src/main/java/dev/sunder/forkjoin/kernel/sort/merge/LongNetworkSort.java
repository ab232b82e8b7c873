package dev.sunder.forkjoin.kernel.sort.merge;

import static dev.sunder.forkjoin.kernel.sort.lanes.LongLanes.TILE;

import java.util.Arrays;

// Twin: Long=Int Long.=Integer. long=int
/**
 * Sorts a few tiles of keys in a work array that stays in the first-level cache: a network sorts each tile, and merges
 * join them. Each level of the recursion has two places for runs there. A run ends at a tile of the greatest key that
 * is never overwritten, so a merge has no end to look out for.
 */
public final class LongNetworkSort {
    /** Balances the cache that the work array takes against the cost of merging short runs outside it: SortBenchmark. */
    public static final int MAX_LENGTH = 32 * TILE;

    private LongNetworkSort() {}

    /** Returns the length of the work array for so many keys. */
    public static int workLength(int length) {
        int room = roomFor(length);
        int levels = Integer.numberOfTrailingZeros(room / TILE);
        // The keys; two places on each level, which halve down to a tile; and the tile that ends each place.
        return room + 2 * (room - TILE) + 2 * levels * TILE;
    }

    /** Returns the least power of two that holds the keys, and a tile. */
    private static int roomFor(int length) {
        return Integer.highestOneBit((length - 1) | (TILE - 1)) << 1;
    }

    /** Sorts the first keys of a work array. */
    public static void sort(long[] work, int length) {
        int padded = (length + TILE - 1) & -TILE;
        Arrays.fill(work, length, padded, Long.MAX_VALUE);
        int room = roomFor(length);
        for (int half = room / 2, end = room; half >= TILE; half /= 2) {
            for (int place = 0; place < 2; place++) {
                end += half + TILE;
                Arrays.fill(work, end - TILE, end, Long.MAX_VALUE);
            }
        }
        sort(work, 0, padded, 0, room, room / 2);
    }

    /** Sorts whole tiles to the index {@code at}. This level's two places start at {@code free}. */
    private static void sort(long[] work, int from, int length, int at, int free, int room) {
        if (length == TILE) {
            LongTileNetwork.sort(work, from, at);
            return;
        }
        int half = length / 2 & -TILE;
        int leftEnd = free + room;
        int rightEnd = leftEnd + TILE + room;
        int left = leftEnd - half;
        int right = rightEnd - (length - half);
        sort(work, from, half, left, rightEnd + TILE, room / 2);
        sort(work, from + half, length - half, right, rightEnd + TILE, room / 2);
        for (int end = at + length; at < end; at += TILE) {
            int fromRight = LongTileMerge.step(work, left, work, right, work, at);
            // The left run wins ties, so its padding may stand in for greatest keys on the right.
            left = Math.min(left + TILE - fromRight, leftEnd);
            right += fromRight;
        }
    }
}
