package dev.sunder.forkjoin.loop;

import dev.sunder.api.Loops.RangeConsumer;
import dev.sunder.forkjoin.schedule.Signal;

/** Hands each chunk to a body, whole. */
final class ForRangeTask extends LoopTask<Boolean> {
    private final RangeConsumer body;

    ForRangeTask(int from, int to, RangeConsumer body) {
        super(from, to);
        this.body = body;
    }

    @Override
    protected Boolean solve() {
        forChunks(from, to, this);
        return true;
    }

    @Override
    public int run(int first, int end, Signal signal) {
        body.accept(first, end);
        return end;
    }
}
