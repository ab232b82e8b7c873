package dev.sunder.forkjoin.schedule;

import dev.sunder.forkjoin.schedule.trace.Probe;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/** A divided problem of a user's task, on the heap. Whoever delivers its last result combines it. */
final class Frame extends Split {
    private static final AtomicIntegerFieldUpdater<Frame> MISSING =
            AtomicIntegerFieldUpdater.newUpdater(Frame.class, "missing");

    final Recursion recursion;
    final Object problem;

    /** Each slot holds a part, and then its result. */
    final Object[] slots;

    /** Where this problem's result goes. It is set before the frame is offered; the top frame has none. */
    @Nullable
    Frame parent;

    int slotInParent;

    @Nullable
    Probe probe;

    private volatile int missing;

    /** The first {@code solved} slots hold results already. */
    Frame(Recursion recursion, Strand origin, int depth, Object problem, Object[] slots, int solved) {
        super(origin, depth);
        this.recursion = recursion;
        this.problem = problem;
        this.slots = slots;
        MISSING.lazySet(this, slots.length - solved);
    }

    /** Returns the slot of the first part without a result. It holds only until the frame is offered. */
    int firstUnsolved() {
        return slots.length - missing;
    }

    /** Stores a result, and tells whether it was the last. */
    boolean deliver(int slot, Object result) {
        slots[slot] = result;
        return MISSING.decrementAndGet(this) == 0;
    }

    @Override
    void runStolen(Strand thief, int from, int to) {
        Walker.walk(thief, this, from, to);
    }
}
