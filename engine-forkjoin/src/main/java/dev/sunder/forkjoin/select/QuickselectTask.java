package dev.sunder.forkjoin.select;

import dev.sunder.forkjoin.sort.Job;
import dev.sunder.forkjoin.sort.MedianOfMediansTask;
import dev.sunder.forkjoin.sort.Partitions;
import dev.sunder.forkjoin.sort.RangeTask;
import dev.sunder.forkjoin.sort.Split;

/**
 * T(n) = T(n/2) + Θ(n) = Θ(n). Puts the element of a rank in its place. After a few lopsided splits it hands over to
 * the median of medians, so it is linear on every input.
 *
 * <p>For AUTO it aims its pivots, after Floyd and Rivest: a sample tells which value lies just beyond the rank. One such
 * pivot on each side leaves almost nothing, after 1.5n comparisons at most.
 */
final class QuickselectTask<A> extends RangeTask<A> {
    private static final int LOPSIDED_SPLITS = 3;

    private final int rank;
    private final boolean aims;
    private final int patience;

    QuickselectTask(Job<A> job, int from, int to, int rank, boolean aims) {
        this(job, from, to, rank, aims, LOPSIDED_SPLITS);
    }

    private QuickselectTask(Job<A> job, int from, int to, int rank, boolean aims, int patience) {
        super(job, from, to);
        this.rank = rank;
        this.aims = aims;
        this.patience = patience;
    }

    @Override
    protected void rearrange() {
        if (job.sortIfLeaf(from, to)) {
            return;
        }
        int length = to - from;
        int pivot = aims && length >= job.cutoffs().sampling() ? aim() : Partitions.pseudoMedian(job, from, to);
        Split split = Partitions.around(job, from, to, pivot, true);
        if (rank >= split.end() && to - split.end() > Split.tolerated(length)) {
            split = Partitions.withEquals(job, split, to, true);
        }
        if (rank < split.start()) {
            run(next(from, split.start()));
        } else if (rank >= split.end()) {
            run(next(split.end(), to));
        }
    }

    private RangeTask<A> next(int start, int end) {
        int left = end - start > Split.tolerated(to - from) ? patience - 1 : patience;
        return left > 0
                ? new QuickselectTask<>(job, start, end, rank, aims, left)
                : new MedianOfMediansTask<>(job, start, end, rank);
    }

    /** Returns a pivot that is a little nearer to the middle than the rank, so that the rank's side is the shorter. */
    private int aim() {
        Sample sample = Sample.of(to - from);
        for (int i = 0; i < sample.size(); i++) {
            job.swap(from + i, from + sample.index(i));
        }
        int offset = rank - from;
        int aimed = offset < (to - from) / 2 ? sample.above(offset) : sample.below(offset);
        int pivot = from + Math.min(Math.max(aimed, 0), sample.size() - 1);
        run(new QuickselectTask<>(job, from, from + sample.size(), pivot, false));
        return pivot;
    }
}
