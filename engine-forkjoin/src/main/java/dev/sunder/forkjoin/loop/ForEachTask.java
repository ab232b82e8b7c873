package dev.sunder.forkjoin.loop;

import dev.sunder.forkjoin.schedule.Signal;
import java.util.function.IntConsumer;

/** Runs a body for each index. A chunk whose indices turn out costly gives the rest back when a thread wants work. */
final class ForEachTask extends IndexLoopTask<Boolean> {
    private final IntConsumer body;

    ForEachTask(int from, int to, IntConsumer body) {
        super(from, to);
        this.body = body;
    }

    @Override
    protected Boolean solve() {
        forChunks(from, to, this);
        return true;
    }

    @Override
    int runBlock(int first, int end, Signal signal) {
        IntConsumer action = body;
        for (int i = first; i < end; i++) {
            action.accept(i);
            if (signal.seemsRaised()) {
                return i + 1;
            }
        }
        return end;
    }
}
