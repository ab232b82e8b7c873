package dev.sunder.forkjoin.schedule;

import dev.sunder.forkjoin.schedule.trace.Probe;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A split whose origin waits for all its parts. */
abstract class Join extends Split implements Wait.Condition {
    private static final AtomicIntegerFieldUpdater<Join> THIEVES =
            AtomicIntegerFieldUpdater.newUpdater(Join.class, "thieves");

    final @Nullable Probe probe;
    private final int count;

    /** The stolen ranges that are still running. A thief's own thieves are counted before it leaves. */
    private volatile int thieves;

    private Join(Strand origin, int count) {
        super(origin, origin.depth);
        this.probe = origin.probe;
        this.count = count;
    }

    /** Stops the origin's clock, and tells it what kind of parts follow. */
    abstract void announce(Probe parent, int parts);

    abstract void runPart(Strand strand, int index);

    final void runAll() {
        if (count <= 0) {
            return;
        }
        Call call = origin.call;
        if (count > 1 && call.mayFork(depth)) {
            origin.requireRoomForJoin();
            call.share();
        } else if (count == 1) {
            origin.depthWithRoom--; // A lone step takes stack, but adds no depth.
        }
        if (probe != null) {
            announce(probe, count);
        }
        origin.parts += count;
        runRange(origin, 0, count);
        if (thieves > 0) {
            Wait.until(this, origin);
        }
        if (probe != null) {
            origin.enter(probe);
        }
        call.checkpoint();
    }

    @Override
    public final boolean isMet() {
        return thieves == 0;
    }

    @Override
    final void onTheft() {
        THIEVES.incrementAndGet(this);
    }

    @Override
    final void runStolen(Strand thief, int from, int to) {
        try {
            runRange(thief, from, to);
        } finally {
            if (THIEVES.decrementAndGet(this) == 0 && origin.asleep.get()) {
                LockSupport.unpark(origin.thread);
            }
        }
    }

    private void runRange(Strand strand, int from, int to) {
        Call call = strand.call;
        int outerDepth = strand.depth;
        strand.depth = count > 1 ? depth + 1 : depth;
        try {
            if (to - from > 1 && call.mayFork(depth)) {
                runOffering(strand, from, new Offer(this, from + 1, to));
            } else {
                for (int part = from; part < to; part++) {
                    call.checkpoint();
                    runPart(strand, part);
                }
            }
        } catch (Throwable failure) {
            call.stop(failure);
        } finally {
            strand.depth = outerDepth;
        }
    }

    private void runOffering(Strand strand, int first, Offer rest) {
        try {
            strand.offer(rest);
            for (int part = first; part != Strand.NONE; part = strand.take(rest)) {
                strand.call.checkpoint();
                runPart(strand, part);
            }
        } catch (Throwable failure) {
            strand.withdraw(rest);
            throw failure;
        }
    }

    /** Subproblems. */
    static final class OfTasks extends Join {
        private final Task<?>[] tasks;

        OfTasks(Strand origin, Task<?>[] tasks) {
            super(origin, tasks.length);
            this.tasks = tasks;
        }

        @Override
        void announce(Probe parent, int parts) {
            parent.pauseForParts(parts);
        }

        @Override
        void runPart(Strand strand, int index) {
            tasks[index].runOn(strand, probe, index);
        }
    }

    /** Pieces of a loop. A trace counts them as work of the task that loops, not as subproblems. */
    static final class OfLoop extends Join {
        private final IntConsumer body;

        OfLoop(Strand origin, int count, IntConsumer body) {
            super(origin, count);
            this.body = body;
        }

        @Override
        void announce(Probe parent, int parts) {
            parent.pauseForLoop(parts);
        }

        @Override
        void runPart(Strand strand, int index) {
            if (probe == null) {
                body.accept(index);
                return;
            }
            Probe piece = probe.piece();
            strand.enter(piece);
            body.accept(index);
            piece.finish();
        }
    }
}
