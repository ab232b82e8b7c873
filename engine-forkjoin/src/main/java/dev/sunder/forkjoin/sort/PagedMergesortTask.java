package dev.sunder.forkjoin.sort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * T(n) = 16T(n/16) + Θ(n): the top of a mergesort too long for the cache. The sorted parts are cut into pages of the
 * output, and each page merges its sixteen slices in four rounds while they are in the cache. The first round of every
 * page goes to a buffer, and only then may any page write to the array.
 */
final class PagedMergesortTask<A> extends RangeTask<A> {
    /** The chunks in the longest range that is merged level by level. With its buffer, it fits the last cache. */
    private static final int UNPAGED_CHUNKS = 64;

    private static final int HALVINGS = 4;

    /** Balances the searches that cut a page against its room in the cache, in chunks: SortBenchmark. */
    private static final int PAGE_CHUNKS = 4;

    /** A sort too long for one buffer gives each at most this share, so that they are cleared in parallel. */
    private static final int BUFFERS = 32;

    private final Runs runs;
    private final Queue<MergePage<A>> pages = new ConcurrentLinkedQueue<>();
    private final Queue<Workspace> loans = new ConcurrentLinkedQueue<>();

    private PagedMergesortTask(Job<A> job, Runs runs, int from, int to) {
        super(job, from, to);
        this.runs = runs;
    }

    /** Sorts a range of any length. */
    static <A> void sort(Job<A> job, Runs runs, int from, int to) {
        runs.makeAscending(job);
        sortPart(job, runs, from, to);
    }

    private static <A> void sortPart(Job<A> job, Runs runs, int from, int to) {
        // Objects are bound by their comparisons, and two runs take one round: those need pages only for the buffers.
        boolean savesPasses = job.kernel().isPrimitive()
                && to - from > UNPAGED_CHUNKS * job.chunkLength()
                && (runs.unordered() > 0 || runs.count() > 2);
        if (runs.isRun(from, to) || (!savesPasses && to - from <= job.cutoffs().buffer())) {
            MergesortTask.sort(job, runs, from, to);
        } else {
            run(new PagedMergesortTask<>(job, runs, from, to));
        }
    }

    @Override
    protected void rearrange() {
        List<Slice> parts = new ArrayList<>();
        split(from, to, HALVINGS, parts);
        forEach(
                parts.size(),
                i -> sortPart(job, runs, parts.get(i).from(), parts.get(i).to()));

        // An even number of rounds ends in the array.
        while (parts.size() != 4 && parts.size() != 16) {
            parts.add(new Slice(to, to));
        }
        try {
            cut(parts.toArray(new Slice[0]), from, null);
            merge(List.copyOf(pages));
        } finally {
            loans.forEach(Workspace::close);
        }
    }

    private void split(int start, int end, int halvings, List<Slice> parts) {
        if (halvings == 0 || runs.isRun(start, end)) {
            parts.add(new Slice(start, end));
        } else {
            int middle = runs.middle(start, end, job.kernel().mergeLeafLength());
            split(start, middle, halvings - 1, parts);
            split(middle, end, halvings - 1, parts);
        }
    }

    /** Cuts the output of some slices, from {@code at} on, into pages. The first stretch short enough takes a buffer. */
    private void cut(Slice[] slices, int at, @Nullable Buffer<A> above) {
        int length = Slice.totalLength(slices);
        boolean isPage = length <= Math.max(PAGE_CHUNKS * job.chunkLength(), slices.length);
        Buffer<A> buffer = above == null && (isPage || length <= bufferLength()) ? borrow(at, length) : above;
        if (isPage) {
            pages.add(new MergePage<>(job, slices, at, requireNonNull(buffer)));
            return;
        }
        Slice[][] halves = Slice.halve(job.fresh(), slices);
        forEach(2, half -> cut(halves[half], at + half * Slice.totalLength(halves[0]), buffer));
    }

    private int bufferLength() {
        int longest = job.cutoffs().buffer();
        return to - from <= longest ? longest : Math.min((to - from) / BUFFERS, longest);
    }

    private Buffer<A> borrow(int at, int length) {
        Workspace workspace = new Workspace();
        loans.add(workspace);
        return new Buffer<>(job.kernel().borrow(workspace, length), at);
    }

    private static <A> void merge(List<MergePage<A>> pages) {
        forEach(pages.size(), page -> pages.get(page).fill());
        try {
            forEach(pages.size(), page -> pages.get(page).drain());
        } catch (Throwable failure) {
            pages.forEach(MergePage::restore);
            throw failure;
        }
    }
}
