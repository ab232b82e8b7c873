package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.schedule.Task;

/** A stretch of the output of a {@link PagedMergesortTask}, with the slices that merge into it: 4 or 16 of them. */
final class MergePage<A> {
    private final Job<A> job;
    private final Slice[] slices;
    private final int at;
    private final int length;
    private final A buffer;
    private final int offset;

    /** Whether the page's elements are all in the buffer, and perhaps nowhere else. */
    private boolean isInBuffer;

    MergePage(Job<A> job, Slice[] slices, int at, Buffer<A> buffer) {
        this.job = job.fresh();
        this.slices = slices;
        this.at = at;
        this.length = Slice.totalLength(slices);
        this.buffer = buffer.array();
        this.offset = at - buffer.origin();
    }

    /** Makes the first round of merges, which leaves the array unchanged. */
    void fill() {
        mergePairs(job.array(), slices.length, buffer, offset);
        isInBuffer = true;
    }

    /** Makes the other rounds, to and fro between the buffer and the page's place in the array. */
    void drain() {
        for (int count = slices.length / 2; count > 1; count /= 2) {
            if (isInBuffer) {
                mergePairs(buffer, count, job.array(), at);
            } else {
                mergePairs(job.array(), count, buffer, offset);
            }
            isInBuffer = !isInBuffer;
        }
    }

    /** Puts the elements back into the array after a failure, in some order. */
    void restore() {
        if (isInBuffer) {
            System.arraycopy(buffer, offset, job.array(), at, length);
        }
    }

    /** Merges the first {@code count} slices two by two, and replaces them with the results. */
    private void mergePairs(A source, int count, A target, int start) {
        for (int pair = 0; pair < count / 2; pair++) {
            Task.checkpoint();
            Slice left = slices[2 * pair];
            Slice right = slices[2 * pair + 1];
            job.kernel().merge(source, left.from(), left.to(), right.from(), right.to(), target, start);
            slices[pair] = new Slice(start, start + left.length() + right.length());
            start = slices[pair].to();
        }
    }
}
