package dev.sunder.forkjoin.sort.keyed;

import static java.util.Objects.requireNonNull;

import dev.sunder.api.Sorting.Algorithm;
import dev.sunder.forkjoin.kernel.sort.key.PrefixKeys;
import dev.sunder.forkjoin.kernel.sort.key.RankKeys;
import dev.sunder.forkjoin.kernel.sort.key.StringKeys;
import dev.sunder.forkjoin.partition.Partitions;
import dev.sunder.forkjoin.partition.RangeTask;
import dev.sunder.forkjoin.partition.SortContext;
import dev.sunder.forkjoin.partition.Workspace;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Sorts strings stably into their natural order: a radix sort from the most significant end, whose digits are whole
 * {@link StringKeys}. A round fits keys to a sample of a range, sorts the range's {@link PackedIndices} by them, and
 * starts a round on each tie. The strings move once, at the end.
 *
 * <p>A round pays only if it splits its range finely. So each path of rounds has a credit, counted in levels of a
 * mergesort: a round costs {@link #ROUND_COST}, and earns the logarithm of its split. A range whose credit, with what its
 * sample promises, does not cover a round is sorted by comparisons. That bounds the time that any input can waste, and
 * the depth, which is at most 17.
 */
public final class StringSortTask<T extends @Nullable Object> extends RangeTask<T[]> {
    private static final int ROUND_COST = 3;

    /**
     * A sort starts with a credit of its levels beyond so many. So a long one can afford rounds that split off little, as
     * when most of some paths lie in one folder: ObjectSortBenchmark.
     */
    private static final int LEVELS_WITHOUT_CREDIT = 12;

    /** A tie up to this length takes less time by insertion than by a round. */
    private static final int INSERTION_LENGTH = 12;

    /** Up to here a comparison sort is not worth splitting, and the JDK's makes the fewest comparisons. */
    private static final int MAX_JDK_LENGTH = 4096;

    private static final int MAX_SAMPLE = 64;
    private static final int STRINGS_PER_SAMPLE = 40;
    private static final int MIN_SAMPLE = 5;

    /** The strings whose cache misses overlap. */
    private static final int BATCH = 64;

    private record Range(int from, int to) {}

    private final SortSettings settings;
    private final Queue<Range> leftToComparisons = new ConcurrentLinkedQueue<>();

    /** Receives what the prefetching loop reads, so that the loop is not optimized away. Its value means nothing. */
    @SuppressWarnings("UnusedVariable")
    private int prefetched;

    /** The range holds only strings, and the context's comparator is their order in the direction of the settings. */
    public StringSortTask(SortSettings settings, SortContext<T[]> context, int from, int to) {
        super(context, from, to);
        this.settings = settings;
    }

    /** Sorts a range of strings on this thread, with the JDK's sort. */
    public static void sortShort(@Nullable Object[] strings, int from, int to, boolean descends) {
        Arrays.sort(strings, from, to, descends ? Collections.reverseOrder() : null);
    }

    @Override
    protected void rearrange() {
        int length = to - from;
        int credit = Math.max(0, log2(length) - LEVELS_WITHOUT_CREDIT);
        StringKeys keys = fit(null, 0, length, credit);
        if (keys == null) {
            sortByComparisons(new Range(0, length));
            return;
        }
        int[] order;
        try (Workspace workspace = new Workspace()) {
            PackedIndices packed = new PackedIndices(settings, workspace, length);
            packed.forPieces(0, length, (start, end) -> {
                for (int i = start; i < end; i++) {
                    packed.set(i, 0, i);
                }
            });
            round(packed, packed.context, 0, length, keys, credit);
            order = packed.unpack(length);
        }
        run(PermuteTask.trusting(context, from, order));
        List<Range> ties = List.copyOf(leftToComparisons);
        forEachIf(length > context.taskLength(), ties.size(), tie -> sortByComparisons(ties.get(tie)));
    }

    private void round(PackedIndices packed, SortContext<long[]> own, int start, int end, StringKeys keys, int credit) {
        int pieceLength = context.chunkLength() / 2;
        forRangeIf(end - start > pieceLength, start, end, pieceLength, (i, j) -> pack(packed, i, j, keys));
        packed.sort(own, start, end);
        packed.breakTies(start, end, pieceLength, (inner, i, j) -> {
            if (!keys.isComplete(directed(packed.key(i), keys))) {
                breakTie(packed, inner, i, j, credit - ROUND_COST + log2((end - start) / (j - i)));
            }
        });
    }

    private void breakTie(PackedIndices packed, SortContext<long[]> own, int start, int end, int credit) {
        if (end - start <= INSERTION_LENGTH) {
            insertionSort(packed, start, end);
        } else if (!isInOrder(packed, start, end)) {
            StringKeys keys = fit(packed, start, end, credit);
            if (keys == null) {
                leftToComparisons.add(new Range(start, end));
            } else {
                round(packed, own, start, end, keys, credit);
            }
        }
    }

    /** Returns keys for a range of entries, or of the array itself, or null if the credit does not allow a round. */
    private @Nullable StringKeys fit(@Nullable PackedIndices packed, int start, int end, int credit) {
        if (credit < 0) {
            return null;
        }
        int size = Math.min(Math.max(MIN_SAMPLE, (end - start) / STRINGS_PER_SAMPLE), MAX_SAMPLE);
        int stratum = (end - start) / size;
        String[] sample = new String[size];
        for (int i = 0; i < size; i++) {
            int at = Partitions.scatteredIndex(start + i * stratum, stratum);
            sample[i] = string(packed == null ? at : packed.index(at));
        }
        StringKeys ranks = RankKeys.fit(sample);
        if (ranks != null) {
            return ranks;
        }
        PrefixKeys keys = new PrefixKeys(sample, PackedIndices.keyBits(to - from));
        // If one pair in 2^b has equal keys, a round earns about b.
        return credit >= ROUND_COST || keys.equalPairs(sample) << (ROUND_COST - credit) <= size * (size - 1) / 2
                ? keys
                : null;
    }

    private void pack(PackedIndices packed, int start, int end, StringKeys keys) {
        int characters = 0;
        for (int first = start, last; first < end; first = last) {
            checkpoint();
            last = first + Math.min(BATCH, end - first);
            // A loop as short as this has many misses under way at once.
            for (int i = first; i < last; i++) {
                characters += string(packed.index(i)).length();
            }
            for (int i = first; i < last; i++) {
                int index = packed.index(i);
                packed.set(i, directed(keys.of(string(index)), keys), index);
            }
        }
        prefetched = characters;
    }

    /** Turns a key round if the sort descends, and back again. */
    private long directed(long key, StringKeys keys) {
        return settings.descends() ? keys.max() - key : key;
    }

    /** A long tie is most often copies of one string. If it is not, this finds out within a few comparisons. */
    private boolean isInOrder(PackedIndices packed, int start, int end) {
        for (int i = start + 1; i < end; i++) {
            if (i % BATCH == 0) {
                checkpoint();
            }
            if (precedes(string(packed.index(i)), string(packed.index(i - 1)))) {
                return false;
            }
        }
        return true;
    }

    private void insertionSort(PackedIndices packed, int start, int end) {
        for (int i = start + 1; i < end; i++) {
            long entry = packed.entries[i];
            String string = string(packed.index(i));
            int hole = i;
            for (; hole > start && precedes(string, string(packed.index(hole - 1))); hole--) {
                packed.entries[hole] = packed.entries[hole - 1];
            }
            packed.entries[hole] = entry;
        }
    }

    private void sortByComparisons(Range range) {
        if (range.to - range.from <= MAX_JDK_LENGTH) {
            checkpoint();
            sortShort(context.array(), from + range.from, from + range.to, settings.descends());
        } else {
            settings.sorter().sort(Algorithm.MERGESORT, context.fresh(), from + range.from, from + range.to);
        }
    }

    private boolean precedes(String x, String y) {
        return settings.descends() ? y.compareTo(x) < 0 : x.compareTo(y) < 0;
    }

    private String string(int index) {
        return (String) requireNonNull(context.array()[from + index], "a string to be sorted is null");
    }

    private static int log2(int number) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number);
    }
}
