package dev.sunder.forkjoin.schedule;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.forkjoin.schedule.trace.Probe;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves a strand through the frames of a user's task. At each part it chooses between expanding it on the heap, where
 * its own parts can be stolen, and handing all of it to a {@link Descent}.
 */
final class Walker {
    /**
     * How many splits go to the heap after each sign that work is wanted, for each thread of the engine. They cost some
     * 100 ns each, and let the others steal while this thread is inside a heavy leaf. Those at a narrow top, where
     * nothing else is on offer, are not counted.
     */
    private static final int EAGER_SPLITS_PER_THREAD = 8;

    private final Recursion recursion;
    private final DivideAndConquer<Object, Object> task;
    private final Strand strand;
    private final Descent descent;
    private int eagerSplits;

    // The part to solve next.
    private Frame frame;
    private int slot;

    private Walker(Strand strand, Frame frame, int slot) {
        this.recursion = frame.recursion;
        this.task = recursion.task;
        this.strand = strand;
        this.descent = new Descent(recursion, strand);
        this.frame = frame;
        this.slot = slot;
    }

    /** Solves the parts {@code [from, to)}, less what is stolen. Records a failure in the call. */
    static void walk(Strand strand, Frame frame, int from, int to) {
        try {
            Walker walker = new Walker(strand, frame, from);
            walker.offer(frame, from + 1, to);
            walker.run();
        } catch (Throwable failure) {
            strand.call.stop(failure);
            strand.withdrawAll();
        }
    }

    private void run() {
        becomeEager();
        boolean more = true;
        while (more) {
            strand.call.checkpoint();
            int depth = frame.depth + 1;
            if (eagerSplits > 0 || strand.hailed || depth < recursion.eagerDepth || isAtLimit(depth)) {
                more = expand(depth);
            } else {
                more = descend(depth);
            }
        }
    }

    private boolean isAtLimit(int depth) {
        return depth >= recursion.settings.maxDepth();
    }

    private void becomeEager() {
        Settings settings = recursion.settings;
        eagerSplits = settings.adaptive() && settings.parallelism() > 1
                ? EAGER_SPLITS_PER_THREAD * Math.min(settings.parallelism(), 16)
                : 0;
    }

    /** Takes one step into the current part. Like the other steps, returns false if the strand has run out of work. */
    private boolean expand(int depth) {
        Object problem = frame.slots[slot];
        Probe probe = null;
        if (frame.probe != null) {
            probe = frame.probe.part(slot, task.getClass(), task.size(problem));
            strand.enter(probe);
        }
        if (task.isBase(problem)) {
            return deliver(task.solveBase(problem), probe);
        }
        recursion.checkDepth(depth);
        Object[] slots = Descent.slots(recursion.checkParts(task.divide(problem)));
        strand.parts += slots.length;
        if (eagerSplits > 0 && strand.hasSpareWork()) {
            eagerSplits--;
        }
        if (probe != null) {
            probe.pauseForParts(slots.length);
        }
        Frame child = new Frame(recursion, strand, depth, problem, slots, 0);
        child.probe = probe;
        if (slots.length == 0) {
            return deliver(combine(child), probe);
        }
        enter(child);
        return true;
    }

    private boolean descend(int depth) {
        Object result = descent.solve(frame.slots[slot], depth);
        if (result != Descent.SUSPENDED) {
            return deliver(result, null);
        }
        if (strand.hailed) {
            becomeEager();
        }
        while (!descent.unwound.isEmpty()) {
            enter(descent.unwound.pop());
        }
        return true;
    }

    /** Makes a frame the solver of the current part, moves to its first open part, and offers the others. */
    private void enter(Frame child) {
        child.parent = frame;
        child.slotInParent = slot;
        frame = child;
        slot = child.firstUnsolved();
        offer(child, slot + 1, child.slots.length);
    }

    private void offer(Frame split, int from, int to) {
        if (from < to) {
            strand.offer(new Offer(split, from, to));
        }
    }

    /** Delivers the current part's result, combines each frame that this completes, and moves to the newest offer. */
    private boolean deliver(Object partResult, @Nullable Probe partProbe) {
        Object result = partResult;
        Probe probe = partProbe;
        while (true) {
            if (probe != null) {
                probe.finish();
            }
            Frame parent = frame.parent;
            if (!frame.deliver(slot, result) || parent == null) {
                return takeNext();
            }
            result = combine(frame);
            probe = frame.probe;
            slot = frame.slotInParent;
            frame = parent;
        }
    }

    private Object combine(Frame complete) {
        strand.call.checkpoint();
        if (complete.probe != null) {
            strand.enter(complete.probe);
        }
        Object[] results = complete.slots;
        return task.combine(
                complete.problem, results.length == 2 ? new Pair(results[0], results[1]) : Arrays.asList(results));
    }

    private boolean takeNext() {
        for (Offer offer = strand.newestOffer(); offer != null; offer = strand.newestOffer()) {
            slot = strand.take(offer);
            if (slot != Strand.NONE) {
                frame = (Frame) offer.split;
                return true;
            }
        }
        return false;
    }
}
