package dev.sunder.forkjoin.loop;

import dev.sunder.forkjoin.schedule.Signal;
import org.jspecify.annotations.Nullable;

/** A loop that calls a user's method for each index. It runs a chunk in blocks, and reads the signal between them. */
abstract class IndexLoopTask<R extends @Nullable Object> extends LoopTask<R> {
    /** On the cheapest bodies, entering a loop this often costs a few percent. */
    private static final int BLOCK = 1024;

    IndexLoopTask(int from, int to) {
        super(from, to);
    }

    /** Like {@link #run}, but may rely on {@link Signal#seemsRaised}. */
    abstract int runBlock(int first, int end, Signal signal);

    @Override
    public final int run(int first, int end, Signal signal) {
        int next = first;
        do {
            next = runBlock(next, end - next > BLOCK ? next + BLOCK : end, signal);
        } while (next < end && !signal.isRaised());
        return next;
    }
}
