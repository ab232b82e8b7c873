package dev.sunder.forkjoin.sort;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * T(n) = T(n/5) + T(7n/10) + Θ(n) = Θ(n) on every input. Puts the element of a rank in its place, after Blum, Floyd,
 * Pratt, Rivest and Tarjan.
 */
public final class MedianOfMediansTask<A> extends RangeTask<A> {
    private static final int GROUP = 5;

    private final int rank;

    public MedianOfMediansTask(Job<A> job, int from, int to, int rank) {
        super(job, from, to);
        this.rank = rank;
    }

    @Override
    protected void rearrange() {
        if (job.sortIfLeaf(from, to)) {
            return;
        }
        Split split = partition(job, from, to);
        if (rank < split.start()) {
            run(new MedianOfMediansTask<>(job, from, split.start(), rank));
        } else if (rank >= split.end()) {
            run(new MedianOfMediansTask<>(job, split.end(), to, rank));
        }
    }

    /**
     * Partitions a range so that neither side has more than about 7/10 of it. A group takes one element from each fifth
     * of the range, so the groups can put their medians side by side without getting in one another's way.
     */
    static <A> Split partition(Job<A> job, int from, int to) {
        int groups = (to - from) / GROUP;
        forRange(from, from + groups, job.chunkLength(), (start, end) -> {
            Job<A> own = job.fresh();
            for (int first = start; first < end; first++) {
                own.swap(first, own.kernel().medianOfFive(own.array(), first, groups));
            }
        });
        int pivot = from + groups / 2;
        run(new MedianOfMediansTask<>(job, from, from + groups, pivot));

        // Half of the groups have three elements no greater than the pivot, and half have three no smaller.
        int bound = to - from - 3 * (groups / 2);
        Split split = Partitions.around(job, from, to, pivot, true);
        if (to - split.end() > bound) {
            split = Partitions.withEquals(job, split, to, true);
        }
        checkArgument(split.longerSide(from, to) <= bound, "the comparator contradicts itself");
        return split;
    }
}
