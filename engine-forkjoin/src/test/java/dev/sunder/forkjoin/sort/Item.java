package dev.sunder.forkjoin.sort;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** An object that is ordered by its key alone, and remembers where it stood. */
@SuppressWarnings("UnusedVariable") // The contradictory comparators ignore their arguments.
public record Item(long key, int position) {
    public static final Comparator<Item> BY_KEY = (x, y) -> Long.compare(x.key, y.key);

    /** Comparators that follow no order: at random, erratically but repeatably, and always the same way. */
    public static final List<Comparator<Item>> CONTRADICTIONS = List.of(
            (x, y) -> ThreadLocalRandom.current().nextInt(-1, 2),
            (x, y) -> Long.hashCode((x.position * 31L + y.position) * 0x9E3779B97F4A7C15L),
            (x, y) -> -1,
            (x, y) -> 1);

    /** Tells whether an array holds the positions 0 to n - 1 once each. */
    public static boolean allPresent(Item[] items) {
        boolean[] seen = new boolean[items.length];
        for (Item item : items) {
            if (item == null || seen[item.position]) {
                return false;
            }
            seen[item.position] = true;
        }
        return true;
    }

    public static long[] keys(Item[] items) {
        return Arrays.stream(items).mapToLong(Item::key).toArray();
    }
}
