package dev.sunder.forkjoin.sort;

/**
 * T(n) = T(k) + T(n - k) + Θ(n), in place. After a few lopsided splits on the way down, the pivot is the median of
 * medians, so the time is O(n log n) and the depth O(log n) on every input.
 *
 * <p>For AUTO, it offers each range that fits in the cache to the kernel's distribution sort. By then the pivots have
 * done what a sample would: they have cut skewed keys into ranges over which they are nearly even.
 */
final class QuicksortTask<A> extends RangeTask<A> {
    /** One split in a hundred is lopsided by chance, so this many on one path mean a hostile input. */
    private static final int LOPSIDED_SPLITS = 5;

    /** Once a sort has this many tasks, they grow instead, so that each gets more use from its work areas. */
    private static final int TASKS = 128;

    /** A task takes no longer than some milliseconds, or it would delay a cancellation. */
    private static final int MAX_TASK_GROWTH = 32;

    /** Objects are shared out as for this many threads, so that equal ones end in the same order on any number. */
    private static final int NOMINAL_THREADS = 16;

    private static final int MAX_SERIAL_CHUNKS = 256;

    private final Whole whole;
    private final int patience;

    /** What all the tasks of one sort share. */
    private record Whole(int from, int taskLength, int serialPartitionLength, int distributionLength) {}

    private QuicksortTask(Job<A> job, Whole whole, int from, int to, int patience) {
        super(job, from, to);
        this.whole = whole;
        this.patience = patience;
    }

    static <A> QuicksortTask<A> pure(Job<A> job, int from, int to) {
        return of(job, from, to, to - from, 0);
    }

    /** The range is part of a sort of {@code length} elements, whose other parts keep threads busy too. */
    static <A> QuicksortTask<A> distributing(Job<A> job, int from, int to, int length) {
        return of(job, from, to, length, job.cutoffs().distribution());
    }

    private static <A> QuicksortTask<A> of(Job<A> job, int from, int to, int length, int distributionLength) {
        int shortest = Math.max(job.taskLength(), distributionLength);
        int taskLength = Math.max(shortest, Math.min(length / TASKS, MAX_TASK_GROWTH * job.taskLength()));
        // Once there is about a range for each thread, each is partitioned by one, which saves the exchanges.
        long share = 3L * length / 2 / (job.kernel().isPrimitive() ? parallelism() : NOMINAL_THREADS);
        int serialPartitionLength = (int) Math.min(share, (long) MAX_SERIAL_CHUNKS * job.chunkLength());
        Whole whole = new Whole(from, taskLength, serialPartitionLength, distributionLength);
        return new QuicksortTask<>(job, whole, from, to, LOPSIDED_SPLITS);
    }

    @Override
    protected void rearrange() {
        if (to - from <= Math.max(whole.taskLength, job.kernel().leafLength())) {
            try (Workspace workspace = new Workspace()) {
                sortHere(from, to, patience, whole.distributionLength, workspace);
            }
            return;
        }
        Split split = partition(from, to, patience);
        int left = patienceAfter(split, from, to, patience);
        both(
                new QuicksortTask<>(job, whole, from, split.start(), left),
                new QuicksortTask<>(job, whole, split.end(), to, left));
    }

    private void sortHere(int from, int to, int patience, int distributionLength, Workspace workspace) {
        while (!job.sortIfLeaf(from, to)) {
            if (to - from > job.taskLength()) {
                checkpoint();
            }
            if (to - from <= distributionLength) {
                if (job.kernel().distribute(job.array(), from, to, workspace)) {
                    return;
                }
                distributionLength = (to - from) / 3; // Two more splits may even the keys out.
            }
            Split split = partition(from, to, patience);
            patience = patienceAfter(split, from, to, patience);
            sortHere(from, split.start(), patience, distributionLength, workspace);
            from = split.end();
        }
    }

    private Split partition(int from, int to, int patience) {
        if (patience <= 0) {
            return MedianOfMediansTask.partition(job, from, to);
        }
        int length = to - from;
        boolean parallel = length > whole.serialPartitionLength;
        int pivot = Partitions.pseudoMedian(job, from, to);
        // The element before the range is an earlier pivot. If this one equals it, one pass is rid of all its copies.
        if (from > whole.from && job.compare(from - 1, pivot) == 0) {
            return Partitions.withEquals(job, new Split(from, from), to, parallel);
        }
        Split split = Partitions.around(job, from, to, pivot, parallel);
        return to - split.end() > Split.tolerated(length) ? Partitions.withEquals(job, split, to, parallel) : split;
    }

    private static int patienceAfter(Split split, int from, int to, int patience) {
        return split.longerSide(from, to) > Split.tolerated(to - from) ? patience - 1 : patience;
    }
}
