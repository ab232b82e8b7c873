package dev.sunder.forkjoin.kernel.sort.key;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keys for strings that are mostly copies of a few values. Each value has an even key, and the strings between two values
 * share the odd key between theirs. A key takes a comparison or three, and one that is even settles its string's place.
 */
public final class RankKeys implements StringKeys {
    /** With more, the binary search takes longer than reading {@link PrefixKeys}: ObjectSortBenchmark. */
    private static final int MAX_VALUES = 8;

    /** A sample that holds each of its values so often, on average, has missed few of the strings. */
    private static final int MIN_COPIES = 3;

    private final String[] values;

    private RankKeys(String[] values) {
        this.values = values;
    }

    /** Returns null if the sample has too many different values. */
    public static @Nullable RankKeys fit(String[] sample) {
        int limit = Math.min(MAX_VALUES, sample.length / MIN_COPIES);
        SortedSet<String> values = new TreeSet<>();
        for (String string : sample) {
            if (values.add(string) && values.size() > limit) {
                return null;
            }
        }
        return new RankKeys(values.toArray(new String[0]));
    }

    @Override
    public long of(String string) {
        int rank = Arrays.binarySearch(values, string);
        return rank >= 0 ? 2L * rank + 2 : 2L * ~rank + 1;
    }

    @Override
    public long max() {
        return 2L * values.length + 1;
    }

    @Override
    public boolean isComplete(long key) {
        return key % 2 == 0;
    }
}
