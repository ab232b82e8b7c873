package dev.sunder.forkjoin.sort;

import dev.sunder.api.Sorting.Algorithm;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;
import dev.sunder.forkjoin.schedule.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the algorithm that was asked for, or for AUTO the one that suits the data. */
public final class SortChooser {
    private static final Logger LOG = LoggerFactory.getLogger(SortChooser.class);

    /** Merging this many runs of primitives takes about as long as sorting them afresh: PatternBenchmark. */
    private static final int MAX_RUNS = 24;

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
            sortPrimitives(job, from, to);
        }
    }

    /** Tells whether {@link #sortShort} can take a range. That needs no task, and ends within a microsecond or two. */
    static boolean isShort(Job<?> job, int from, int to) {
        return job.kernel().isPrimitive() && to - from <= job.kernel().leafLength();
    }

    static <A> void sortShort(Job<A> job, int from, int to) {
        if (to - from < 2 || job.kernel().ascendingEnd(job.array(), from, to) == to) {
            return;
        }
        if (job.kernel().descendingEnd(job.array(), from, to) == to) {
            job.kernel().swapMirrored(job.array(), from, to, (to - from) / 2);
        } else {
            job.sortIfLeaf(from, to);
        }
    }

    private static <A> void mergesort(Job<A> job, int from, int to) {
        if (to - from > 1) {
            PagedMergesortTask.sort(job, Runs.find(job, from, to, (int) Math.sqrt(to - from)), from, to);
        }
    }

    private static <A> void sortPrimitives(Job<A> job, int from, int to) {
        int length = to - from;
        Runs runs = Runs.find(job, from, to, length / MAX_RUNS);
        boolean merges = runs.count() <= MAX_RUNS && runs.unordered() <= length / MAX_UNORDERED_SHARE;
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "{} for {} keys in {} stretches, {} of them in no run",
                    merges ? "Mergesort" : "Quicksort with distribution",
                    length,
                    runs.count(),
                    runs.unordered());
        }
        if (merges) {
            PagedMergesortTask.sort(job, runs, from, to);
        } else {
            Task.run(QuicksortTask.distributing(job, from, to));
        }
    }
}
