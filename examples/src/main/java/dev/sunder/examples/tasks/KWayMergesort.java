package dev.sunder.examples.tasks;

import dev.sunder.api.DivideAndConquer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Sorts k parts and merges them through a heap: T(n) = k·T(n/k) + Θ(n log k), so Θ(n log n) whatever k is. The last merge
 * is serial, which keeps work/span near log_k n.
 */
public record KWayMergesort(int k) implements DivideAndConquer<long[], long[]> {
    /** Checks that the problem will shrink. */
    public KWayMergesort {
        if (k < 2) {
            throw new IllegalArgumentException("k must be at least 2, but is " + k);
        }
    }

    @Override
    public boolean isBase(long[] keys) {
        return keys.length <= 1;
    }

    @Override
    public long[] solveBase(long[] keys) {
        return keys.clone();
    }

    @Override
    public List<long[]> divide(long[] keys) {
        int parts = Math.min(k, keys.length);
        long length = keys.length;
        return IntStream.range(0, parts)
                .mapToObj(i -> Arrays.copyOfRange(keys, (int) (length * i / parts), (int) (length * (i + 1) / parts)))
                .toList();
    }

    @Override
    public long[] combine(long[] keys, List<long[]> runs) {
        int[] taken = new int[runs.size()];
        Queue<Integer> byNextKey = new PriorityQueue<>(Comparator.comparingLong(run -> runs.get(run)[taken[run]]));
        IntStream.range(0, runs.size()).forEach(byNextKey::add);
        long[] merged = new long[keys.length];
        for (int i = 0; i < merged.length; i++) {
            int run = byNextKey.remove();
            merged[i] = runs.get(run)[taken[run]++];
            if (taken[run] < runs.get(run).length) {
                byNextKey.add(run);
            }
        }
        return merged;
    }

    @Override
    public long size(long[] keys) {
        return keys.length;
    }
}
