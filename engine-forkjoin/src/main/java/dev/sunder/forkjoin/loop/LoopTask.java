package dev.sunder.forkjoin.loop;

import dev.sunder.forkjoin.schedule.Task;
import org.jspecify.annotations.Nullable;

/** A loop over {@code [from, to)}, which is its own body for each chunk. */
abstract class LoopTask<R extends @Nullable Object> extends Task<R> implements Task.ChunkBody {
    final int from;
    final int to;

    LoopTask(int from, int to) {
        this.from = from;
        this.to = to;
    }

    @Override
    protected final long size() {
        return (long) to - from;
    }
}
