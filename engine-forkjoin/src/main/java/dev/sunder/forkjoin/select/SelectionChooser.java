package dev.sunder.forkjoin.select;

import dev.sunder.api.Selection.Algorithm;
import dev.sunder.api.Sorting;
import dev.sunder.forkjoin.kernel.sort.Tally;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.schedule.Task.RangeBody;
import dev.sunder.forkjoin.select.SieveTask.Catch;
import dev.sunder.forkjoin.sort.Job;
import dev.sunder.forkjoin.sort.MedianOfMediansTask;
import dev.sunder.forkjoin.sort.SortChooser;
import dev.sunder.forkjoin.sort.Workspace;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers questions about one array. AUTO sieves it where that leaves little to copy. Otherwise, and if the sample
 * turns out to have misled, the array is copied and the copy partitioned.
 */
final class SelectionChooser<A> {
    enum End {
        SMALLEST,
        LARGEST
    }

    private static final Logger LOG = LoggerFactory.getLogger(SelectionChooser.class);

    /** Each bracket is one more pass over a chunk in the cache. With more, partitioning a copy is faster. */
    private static final int MAX_BRACKETS = 12;

    private static final double MAX_SHARE = 0.35;

    private final Algorithm algorithm;
    private final Job<A> job;
    private final int length;

    SelectionChooser(Algorithm algorithm, Job<A> job) {
        this.algorithm = algorithm;
        this.job = job;
        this.length = job.length();
    }

    /** Puts a rank in its place in the array itself, and returns the array. */
    A place(int rank) {
        place(job, 0, length, new int[] {rank});
        return job.array();
    }

    /** Returns the elements of ascending, distinct ranks. The inspector is shown every part of the array. */
    A find(int[] ranks, RangeBody inspector) {
        A found = job.allocate(ranks.length);
        Sample sample = Sample.of(length);
        List<Bracket> brackets = Bracket.around(ranks, sample);
        if (sieves(sample, brackets)
                && pick(Task.run(new SieveTask<>(job, sample, brackets, inspector)), ranks, found)) {
            return found;
        }
        try (Workspace workspace = new Workspace()) {
            A copy = copy(workspace, inspector);
            place(job.on(copy), 0, length, ranks);
            for (int i = 0; i < ranks.length; i++) {
                job.kernel().move(copy, ranks[i], found, i);
            }
        }
        return found;
    }

    /** Returns the {@code k} elements at one end, the most extreme first. */
    A extremes(int k, End end) {
        if (k == 0) {
            return job.allocate(0);
        }
        A candidates = sieveEnd(k, end);
        if (candidates != null) {
            return takeEnd(job.on(candidates), job.on(candidates).length(), k, end);
        }
        try (Workspace workspace = new Workspace()) {
            return takeEnd(job.on(copy(workspace, (from, to) -> {})), length, k, end);
        }
    }

    private boolean sieves(Sample sample, List<Bracket> brackets) {
        if (algorithm != Algorithm.AUTO) {
            return false;
        }
        double share = 0;
        for (Bracket bracket : brackets) {
            share += bracket.share(sample);
        }
        boolean sieves = length >= job.cutoffs().sampling() && brackets.size() <= MAX_BRACKETS && share <= MAX_SHARE;
        if (LOG.isDebugEnabled()) {
            LOG.debug("{} for {} elements and {} brackets", sieves ? "Sieve" : "Copy", length, brackets.size());
        }
        return sieves;
    }

    /** Finds the ranks among the catches, and tells whether all were there. */
    private boolean pick(List<Catch<A>> catches, int[] ranks, A found) {
        int next = 0;
        for (Catch<A> caught : catches) {
            Tally tally = caught.tally();
            int start = tally.below() + tally.atLow();
            int end = start + tally.inside();
            if (next < ranks.length && ranks[next] < tally.below()) {
                return false;
            }
            for (; next < ranks.length && ranks[next] < start; next++) {
                job.kernel().move(caught.bounds(), caught.bracket().low(), found, next);
            }
            int[] inside = Arrays.stream(ranks, next, ranks.length)
                    .takeWhile(rank -> rank < end)
                    .map(rank -> rank - start)
                    .toArray();
            place(job.on(caught.inside()), 0, tally.inside(), inside);
            for (int rank : inside) {
                job.kernel().move(caught.inside(), rank, found, next++);
            }
            for (; next < ranks.length && ranks[next] < end + tally.atHigh(); next++) {
                job.kernel().move(caught.bounds(), caught.bracket().high(), found, next);
            }
        }
        return next == ranks.length;
    }

    /** Returns an array that includes the {@code k} elements at one end, if a sieve can find a short one. */
    private @Nullable A sieveEnd(int k, End end) {
        Sample sample = Sample.of(length);
        int bound = end == End.SMALLEST ? sample.above(k - 1) : sample.below(length - k);
        Bracket bracket = end == End.SMALLEST ? new Bracket(Bracket.OPEN, bound) : new Bracket(bound, Bracket.OPEN);
        if (bound < 0 || bound >= sample.size() || !sieves(sample, List.of(bracket))) {
            return null;
        }
        Catch<A> caught = Task.run(new SieveTask<>(job, sample, List.of(bracket), (from, to) -> {}))
                .get(0);
        Tally tally = caught.tally();
        if (tally.inside() >= k) {
            return caught.inside();
        }
        // Copies of the bound can make up the number, but not for objects, which differ even when they compare equal.
        if (!job.kernel().isPrimitive() || tally.inside() + tally.atLow() + tally.atHigh() < k) {
            return null;
        }
        A filled = job.allocate(k);
        job.copy(caught.inside(), 0, filled, 0, tally.inside());
        for (int i = tally.inside(); i < k; i++) {
            job.kernel().move(caught.bounds(), bound, filled, i);
        }
        return filled;
    }

    private A takeEnd(Job<A> candidates, int count, int k, End end) {
        int from = end == End.SMALLEST ? 0 : count - k;
        place(candidates, 0, count, new int[] {end == End.SMALLEST ? k - 1 : from});
        Job<A> taken = job.on(job.copyOfRange(candidates.array(), from, from + k));
        SortChooser.sort(Sorting.Algorithm.AUTO, taken, 0, k);
        if (end == End.LARGEST) {
            taken.reverse(0, k);
        }
        return taken.array();
    }

    private A copy(Workspace workspace, RangeBody inspector) {
        A copy = job.kernel().borrow(workspace, length);
        Task.forRange(0, length, job.moveLength(), (from, to) -> {
            System.arraycopy(job.array(), from, copy, from, to - from);
            inspector.run(from, to);
        });
        return copy;
    }

    /** Places the middle one of the ranks, and then those on either side within their side: O(n log ranks). */
    private void place(Job<A> within, int from, int to, int[] ranks) {
        if (ranks.length == 0 || within.sortIfLeaf(from, to)) {
            return;
        }
        int middle = ranks.length / 2;
        int rank = ranks[middle];
        Task.run(
                algorithm == Algorithm.MEDIAN_OF_MEDIANS
                        ? new MedianOfMediansTask<>(within, from, to, rank)
                        : new QuickselectTask<>(within, from, to, rank, algorithm == Algorithm.AUTO));
        place(within, from, rank, Arrays.copyOfRange(ranks, 0, middle));
        place(within, rank + 1, to, Arrays.copyOfRange(ranks, middle + 1, ranks.length));
    }
}
