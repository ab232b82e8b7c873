package dev.sunder.forkjoin.schedule;

import dev.sunder.forkjoin.schedule.Task.ChunkBody;
import dev.sunder.forkjoin.schedule.trace.StepTimer;

/**
 * A user's loop, whose indices may cost a nanosecond or an hour each. All that a thread has not begun stays in its deque
 * as one range, where a thief can take half. The thread pops chunks from it, and sizes each by two rules:
 *
 * <ul>
 *   <li>The first has one index, and later ones as many as the time so far suggests will fill the grain.
 *   <li>None takes more than a small share of what is left, as in guided self-scheduling. So chunks shrink towards the
 *       end, where indices that turn out costly would otherwise hold up the whole loop. A body that {@linkplain
 *       ChunkBody#stopsPromptly stops promptly} gives those back instead, and needs only leave thieves a half.
 * </ul>
 */
final class ChunkedLoop extends Join {
    /** Popping and timing a chunk takes some 60 ns. */
    private static final long GRAIN_NANOS = 20_000;

    /** A time near the clock's resolution says little, so a budget is at most this many times the last. */
    private static final int MAX_GROWTH = 8;

    /** The shortest chunk whose time is mostly its own, and not that of reading the clock. */
    private static final long TELLING_NANOS = 400;

    private final ChunkBody body;

    ChunkedLoop(WorkerContext owner, int from, int to, ChunkBody body) {
        super(owner, from, to);
        this.body = body;
    }

    @Override
    void begin(int count) {
        if (timer != null) {
            timer.pauseForLoop(count);
        }
    }

    @Override
    void runParts(WorkerContext context, int from, int to) {
        ForkedRange rest = new ForkedRange(this, from + 1, to);
        try {
            if (rest.from < to) {
                context.push(rest);
            }
            runChunks(context, rest, to);
        } catch (Throwable failure) {
            context.deque.withdraw(rest);
            throw failure;
        }
    }

    /** Only this thread changes {@code rest.from}, which is always the end of the current chunk. */
    private void runChunks(WorkerContext context, ForkedRange rest, int to) {
        long start = System.nanoTime();
        long budget = 1; // The indices that may run before the clock is read again.
        long done = 0;
        for (int count = 1; count > 0; ) {
            context.checkpoint();
            context.parts++;
            int from = rest.from - count;
            int reached = runChunk(context, from, rest.from);
            done += (long) reached - from;
            boolean wasSignalled = reached != rest.from;
            if (wasSignalled) {
                context.deque.putBack(rest, reached);
                context.deque.lower();
                context.call.wakeOne();
            }
            if (done == budget || wasSignalled) {
                long end = System.nanoTime();
                long nanos = end - start;
                if (nanos >= TELLING_NANOS && !context.call.isShared()) {
                    context.call.shareIfWorth(((long) to - reached) * ((double) nanos / done));
                }
                budget =
                        nanos * MAX_GROWTH <= GRAIN_NANOS ? done * MAX_GROWTH : Math.max(1, done * GRAIN_NANOS / nanos);
                start = end;
                done = 0;
            }
            count = context.deque.pop(rest, (int) Math.min(budget - done, Integer.MAX_VALUE), divisor(context.call));
            if (count > 0) {
                context.count(this);
            }
        }
    }

    /** A chunk takes at most one in so many of the indices that are left. */
    private int divisor(Call call) {
        if (body.stopsPromptly()) {
            return call.isShared() ? 2 : 1;
        }
        return call.mayFork(depth) ? 2 * Math.min(call.scheduler.parallelism(), 32) : 1;
    }

    private int runChunk(WorkerContext context, int from, int to) {
        if (timer == null) {
            return body.run(from, to, context.deque);
        }
        StepTimer piece = timer.piece();
        context.enter(piece);
        int reached = body.run(from, to, context.deque);
        piece.finish();
        return reached;
    }
}
