package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.schedule.Task;

/** A task that rearranges a range of an array, with a kernel of its own. Its result is the array. */
public abstract class RangeTask<A> extends Task<A> {
    protected final Job<A> job;
    protected final int from;
    protected final int to;

    protected RangeTask(Job<A> job, int from, int to) {
        this.job = job.fresh();
        this.from = from;
        this.to = to;
    }

    protected abstract void rearrange();

    @Override
    protected final long size() {
        return (long) to - from;
    }

    @Override
    protected final A solve() {
        rearrange();
        return job.array();
    }
}
