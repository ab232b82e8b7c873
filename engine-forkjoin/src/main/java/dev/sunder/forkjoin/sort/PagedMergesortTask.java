package dev.sunder.forkjoin.sort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * T(n) = 4T(n/4) + Θ(n): the top of a mergesort too long for one buffer, which a single thread would have to clear.
 * The four sorted quarters are cut into pages of the output. Each page takes a small buffer of its own, and merges its
 * four slices into two there. When all have done so, each merges those two into the array.
 */
final class PagedMergesortTask<A> extends RangeTask<A> {
    /** A sort that needs pages gives each of its buffers at most this share, so that they are cleared in parallel. */
    private static final int BUFFERS = 32;

    private static final int PAGES = 256;

    private final Runs runs;
    private final int bufferLength;

    private PagedMergesortTask(Job<A> job, Runs runs, int from, int to, int bufferLength) {
        super(job, from, to);
        this.runs = runs;
        this.bufferLength = bufferLength;
    }

    /** Sorts a range of any length. */
    static <A> void sort(Job<A> job, Runs runs, int from, int to) {
        runs.makeAscending(job);
        int longest = job.cutoffs().buffer();
        if (to - from <= longest) {
            MergesortTask.sort(job, runs, from, to);
        } else {
            run(new PagedMergesortTask<>(job, runs, from, to, Math.min((to - from) / BUFFERS, longest)));
        }
    }

    @Override
    protected void rearrange() {
        if (to - from <= bufferLength || runs.isRun(from, to)) {
            MergesortTask.sort(job, runs, from, to);
            return;
        }
        int middle = runs.middle(from, to, 1);
        int first = runs.middle(from, middle, 1);
        int third = runs.middle(middle, to, 1);
        all(part(from, first), part(first, middle), part(middle, third), part(third, to));

        List<Page> pages = new ArrayList<>();
        Slice[] quarters = {
            new Slice(from, first), new Slice(first, middle), new Slice(middle, third), new Slice(third, to)
        };
        cut(quarters, from, pages);
        merge(pages);
    }

    private PagedMergesortTask<A> part(int start, int end) {
        return new PagedMergesortTask<>(job, runs, start, end, bufferLength);
    }

    private int cut(Slice[] slices, int at, List<Page> pages) {
        int length = slices[0].length() + slices[1].length() + slices[2].length() + slices[3].length();
        if (length <= Math.max(job.moveLength(), Math.min((to - from) / PAGES, bufferLength))) {
            pages.add(new Page(slices, at, length));
            return at + length;
        }
        Slice[][] halves = Slice.halve(job, slices);
        return cut(halves[1], cut(halves[0], at, pages), pages);
    }

    private void merge(List<Page> pages) {
        try {
            forEach(pages.size(), page -> pages.get(page).fill());
            try {
                forEach(pages.size(), page -> pages.get(page).drain());
            } catch (Throwable failure) {
                pages.forEach(Page::restore);
                throw failure;
            }
        } finally {
            pages.forEach(page -> page.workspace.close());
        }
    }

    private final class Page {
        private final Workspace workspace = new Workspace();
        private final Slice[] slices;
        private final int at;
        private final int length;

        /** The page's elements, from when it is filled until they are safe in the array. */
        private @Nullable A buffer;

        Page(Slice[] slices, int at, int length) {
            this.slices = slices;
            this.at = at;
            this.length = length;
        }

        void fill() {
            A pairs = job.kernel().borrow(workspace, length);
            mergePair(slices[0], slices[1], pairs, 0);
            mergePair(slices[2], slices[3], pairs, middle());
            buffer = pairs;
        }

        private void mergePair(Slice left, Slice right, A pairs, int start) {
            job.kernel().fresh().merge(job.array(), left.from(), left.to(), right.from(), right.to(), pairs, start);
        }

        void drain() {
            job.kernel().fresh().merge(requireNonNull(buffer), 0, middle(), middle(), length, job.array(), at);
            buffer = null;
        }

        void restore() {
            if (buffer != null) {
                System.arraycopy(buffer, 0, job.array(), at, length);
            }
        }

        private int middle() {
            return slices[0].length() + slices[1].length();
        }
    }
}
