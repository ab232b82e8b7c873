package dev.sunder.forkjoin.loop;

import dev.sunder.forkjoin.schedule.Signal;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches one window after another, each in parallel. In one loop over the whole range, thieves would spend their time
 * far beyond an early match. A window is a quarter of what lies before it, which bounds the waste by that share.
 */
final class FindFirstTask extends IndexLoopTask<OptionalInt> {
    /** The first window has this many indices for each thread. */
    private static final int FIRST_WINDOW_PER_THREAD = 4;

    /** A window that was over this soon wastes little, so the next grows faster: each costs a join. */
    private static final long BRIEF_NANOS = 50_000;

    private final IntPredicate test;

    /** The lowest index known to pass or to throw, or {@code to}. It only falls. */
    private volatile int found;

    /** What the test threw at that index. It is guarded by this object's lock. */
    private @Nullable Exception failure;

    FindFirstTask(int from, int to, IntPredicate test) {
        super(from, to);
        this.test = test;
        this.found = to;
    }

    @Override
    protected OptionalInt solve() {
        long window = (long) FIRST_WINDOW_PER_THREAD * parallelism();
        for (int start = from; start < found; ) {
            int end = (int) Math.min(start + window, to);
            long began = System.nanoTime();
            forChunks(start, end, this);
            window = System.nanoTime() - began < BRIEF_NANOS ? 8 * window : Math.max(window, ((long) end - from) / 4);
            start = end;
        }
        return outcome();
    }

    @Override
    int runBlock(int first, int end, Signal signal) {
        IntPredicate passes = test;
        int limit = Math.min(end, found);
        int i = first;
        try {
            for (; i < limit; i++) {
                if (passes.test(i)) {
                    record(i, null);
                    break;
                }
                if (signal.seemsRaised()) {
                    return i + 1;
                }
            }
        } catch (Exception e) { // Other languages throw checked ones undeclared.
            record(i, e);
        }
        return end;
    }

    private synchronized void record(int index, @Nullable Exception thrown) {
        if (index < found) {
            found = index;
            failure = thrown;
        }
    }

    @SuppressWarnings("unchecked") // The exception leaves as it came.
    private synchronized <T extends Exception> OptionalInt outcome() throws T {
        if (failure != null) {
            throw (T) failure;
        }
        return found < to ? OptionalInt.of(found) : OptionalInt.empty();
    }
}
