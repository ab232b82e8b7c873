package dev.sunder.forkjoin.sort;

import static java.util.Objects.requireNonNull;

import dev.sunder.forkjoin.partition.ChoiceLog;
import dev.sunder.forkjoin.partition.Pieces;
import dev.sunder.forkjoin.partition.RangeTask;
import dev.sunder.forkjoin.partition.SortContext;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.sort.keyed.SortSettings;
import dev.sunder.forkjoin.sort.keyed.StringSortTask;
import dev.sunder.forkjoin.sort.merge.PagedMergesortTask;
import dev.sunder.forkjoin.sort.merge.Runs;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Starts AUTO on objects in their natural order, where the first is a string. */
final class StringChooser<T extends @Nullable Object> extends RangeTask<T[]> {
    /** Below this, extracting keys saves less than a task costs, and the JDK's sort serves: ObjectSortBenchmark. */
    private static final int MIN_KEYED_LENGTH = 512;

    /** Up to here the caller looks for one run without a task. */
    private static final int MAX_TASKLESS_SCAN = 1 << 13;

    /** Merging is faster than keys if the runs are few, and at most one string in this many is in none. */
    private static final int MAX_UNORDERED_SHARE = 8;

    private static final int MAX_RUNS = 8;

    /** A scan for shorter runs would take a noticeable share of a short sort. */
    private static final int MIN_RUN = 256;

    private final SortSettings settings;

    private StringChooser(SortSettings settings, SortContext<T[]> context, int from, int to) {
        super(context, from, to);
        this.settings = settings;
    }

    /** Sorts a range as one call. The settings give the direction. */
    static <T extends @Nullable Object> void sort(Scheduler scheduler, SortSettings settings, T[] a, int from, int to) {
        scheduler.admit();
        if (to - from <= MAX_TASKLESS_SCAN && isSorted(a, from, to, settings.descends() ? -1 : 1)) {
            return;
        }
        if (to - from < MIN_KEYED_LENGTH && (a instanceof String[] || areStrings(a, from, to))) {
            StringSortTask.sortShort(a, from, to, settings.descends());
            return;
        }
        @SuppressWarnings("unchecked") // The caller gave one of these two comparators for the type.
        Comparator<T> order =
                (Comparator<T>) (settings.descends() ? Comparator.reverseOrder() : Comparator.naturalOrder());
        SortContext<T[]> context = SortContext.<T>ofObjects(a, order, settings.cutoffs());
        StringChooser<T> root = new StringChooser<T>(settings, context, from, to);
        if (a instanceof String[]) {
            scheduler.run(root);
        } else {
            context.runAsCall(scheduler, root, to - from);
        }
    }

    @Override
    protected void rearrange() {
        int length = to - from;
        Runs runs = Runs.find(context, from, to, Math.max(length / (MAX_RUNS * MAX_UNORDERED_SHARE), MIN_RUN));
        if ((runs.count() <= MAX_RUNS && runs.unordered() <= length / MAX_UNORDERED_SHARE) || !holdsOnlyStrings()) {
            ChoiceLog.chose("Mergesort", length, "which lie in a few runs or are not all strings");
            PagedMergesortTask.sort(context, runs, from, to);
        } else {
            ChoiceLog.chose("A sort by keys", length, "which are strings");
            run(new StringSortTask<T>(settings, context, from, to));
        }
    }

    private boolean holdsOnlyStrings() {
        T[] a = context.array();
        return to - from >= MIN_KEYED_LENGTH
                && (a instanceof String[]
                        || !Pieces.map(from, to, context.moveLength(), (i, j) -> areStrings(a, i, j))
                                .contains(false));
    }

    private static boolean areStrings(@Nullable Object[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[i] instanceof String)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSorted(@Nullable Object[] a, int from, int to, int sign) {
        String previous = (String) requireNonNull(a[from]);
        for (int i = from + 1; i < to; i++) {
            if (!(a[i] instanceof String next) || sign * previous.compareTo(next) > 0) {
                return false;
            }
            previous = next;
        }
        return true;
    }
}
