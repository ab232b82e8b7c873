package dev.sunder.forkjoin.sort;

import dev.sunder.api.Sorting.Algorithm;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;
import dev.sunder.forkjoin.schedule.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the algorithm that was asked for, or for AUTO the one that suits the data. */
public final class SortChooser {
    private static final Logger LOG = LoggerFactory.getLogger(SortChooser.class);

    /** Merging this many runs of primitives takes about as long as sorting them afresh: SortBenchmark. */
    private static final int MAX_RUNS = 64;

    /** A merge of shorter runs spends most of its time on their ends. */
    private static final int MIN_RUN = 256;

    /** The share of the elements that may lie outside the runs. */
    private static final int MAX_UNORDERED_SHARE = 4;

    private SortChooser() {}

    public static <A> void sort(Algorithm algorithm, Job<A> job, int from, int to) {
        if (to - from < 2) {
            return;
        }
        if (algorithm == Algorithm.QUICKSORT) {
            Task.run(QuicksortTask.pure(job, from, to));
        } else if (!(job.kernel() instanceof PrimitiveKernel<A> primitives)) {
            if (algorithm == Algorithm.AUTO && LOG.isDebugEnabled()) {
                LOG.debug("Mergesort for {} objects, whose sort must be stable", to - from);
            }
            mergesort(job, from, to);
        } else if (algorithm == Algorithm.MERGESORT) {
            mergesort(job, from, NaNs.moveToEnd(job, primitives, from, to));
        } else {
            sortPrimitives(job, primitives, from, to);
        }
    }

    /**
     * Sorts a range of primitives that is tiny, or short and all one run, and tells whether it was. That needs no task,
     * whose cost would show.
     */
    static <A> boolean sortAtOnce(Job<A> job, int from, int to) {
        if (!job.kernel().isPrimitive() || to - from > job.chunkLength()) {
            return false;
        }
        if (to - from < 2 || job.kernel().ascendingEnd(job.array(), from, to) == to) {
            return true;
        }
        if (job.kernel().descendingEnd(job.array(), from, to) == to) {
            job.reverse(from, to);
            return true;
        }
        return job.sortIfLeaf(from, to);
    }

    private static <A> void mergesort(Job<A> job, int from, int to) {
        if (to - from > 1) {
            PagedMergesortTask.sort(job, Runs.find(job, from, to, (int) Math.sqrt(to - from)), from, to);
        }
    }

    private static <A> void sortPrimitives(Job<A> job, PrimitiveKernel<A> kernel, int from, int to) {
        int length = to - from;
        Runs runs = Runs.find(job, from, to, Math.max(length / MAX_RUNS, MIN_RUN));
        boolean merges = runs.count() <= MAX_RUNS && runs.unordered() <= length / MAX_UNORDERED_SHARE;
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "{} for {} keys with {} runs, and {} keys in no run",
                    merges ? "Mergesort" : "Distribution",
                    length,
                    runs.count(),
                    runs.unordered());
        }
        if (merges) {
            PagedMergesortTask.sort(job, runs, from, to);
        } else {
            Task.run(BucketsortTask.orQuicksort(job, kernel, from, to));
        }
    }
}
