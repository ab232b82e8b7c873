package dev.sunder.forkjoin.schedule;

import static java.util.Objects.requireNonNull;

import dev.sunder.forkjoin.schedule.trace.Probe;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One thread's part in one call: the work that it has on offer, and where it stands. */
final class Strand extends Roster.Member<Strand> {
    /** What {@link #take} returns when the offer is empty. */
    static final int NONE = -1;

    private static final ThreadLocal<@Nullable Strand> CURRENT = new ThreadLocal<>();

    final Call call;
    final Thread thread = Thread.currentThread();

    /** The strand of the enclosing call on this thread. */
    final @Nullable Strand outer = CURRENT.get();

    /** Whoever resets this takes a place in the crew for the thread. */
    final AtomicBoolean asleep = new AtomicBoolean();

    /** Asks a strand that is recursing plainly to look up: a thread wants work, or the call has stopped. */
    volatile boolean hailed;

    /** The call that this strand is in the middle of making. */
    volatile @Nullable Call nested;

    // The other fields belong to the strand's own thread.

    /** The number of joins above the running task. */
    int depth;

    /** The stack is known to have room for joins above this depth. */
    int depthWithRoom;

    /** The number of stolen ranges that are running on this thread's stack, one inside a wait of the other. */
    int thefts;

    /** What is being timed, if the call is traced. */
    @Nullable
    Probe probe;

    long parts;
    long forked;
    long stolen;

    private final Roster<Offer> offers = new Roster<>();

    Strand(Call call) {
        this.call = call;
    }

    static Strand current() {
        return requireNonNull(CURRENT.get(), "a task runs only under Scheduler.run");
    }

    static @Nullable Strand currentIfAny() {
        return CURRENT.get();
    }

    /** Takes this thread out of the calls that it is in, until their innermost strand is bound again. */
    static void unbindAll() {
        CURRENT.set(null);
    }

    void bind() {
        CURRENT.set(this);
    }

    void unbind() {
        CURRENT.set(outer);
    }

    /** Overflows now, if the stack might otherwise do so while a join has thieves. */
    void requireRoomForJoin() {
        if (depth >= depthWithRoom) {
            Headroom.requireForSharing();
            depthWithRoom = depth + Headroom.JOINS;
        }
    }

    /** Starts or resumes the clock of a traced step. */
    void enter(Probe step) {
        probe = step;
        step.resume();
    }

    /** Lowers the flag, which a stop may have raised too: a checkpoint must follow. */
    void offer(Offer offer) {
        offers.add(offer);
        if (hailed) {
            hailed = false;
        }
        call.summon();
    }

    @Nullable
    Offer newestOffer() {
        return offers.last();
    }

    /** Takes the next part of one of this strand's offers back. */
    int take(Offer offer) {
        int part;
        synchronized (offers) {
            if (offer.isEmpty()) {
                return NONE;
            }
            part = offer.from++;
            if (offer.isEmpty()) {
                offers.remove(offer);
            }
        }
        count(offer.split);
        return part;
    }

    void withdraw(Offer offer) {
        synchronized (offers) {
            if (!offer.isEmpty()) {
                offer.from = offer.to;
                offers.remove(offer);
            }
        }
    }

    void withdrawAll() {
        offers.clear();
    }

    /** Tells, from any thread, whether there seems to be something to steal. */
    boolean hasSpareWork() {
        Offer oldest = offers.first();
        return oldest != null && call.mayFork(oldest.split.depth);
    }

    /** Steals the upper half of the victim's oldest offer and runs it. Returns false if there was none. */
    boolean stealFrom(Strand victim) {
        Split split;
        int from;
        int to;
        synchronized (victim.offers) {
            Offer oldest = victim.offers.first();
            if (oldest == null || !call.mayFork(oldest.split.depth)) {
                return false;
            }
            split = oldest.split;
            from = (oldest.from + oldest.to) >>> 1;
            to = oldest.to;
            oldest.to = from;
            if (oldest.isEmpty()) {
                victim.offers.remove(oldest);
            }
            split.onTheft();
        }
        count(split);
        int room = depthWithRoom;
        depthWithRoom = 0; // The loot's depth says nothing of this stack.
        thefts++;
        split.runStolen(this, from, to);
        thefts--;
        depthWithRoom = room;
        return true;
    }

    /** Counts a part that was taken from an offer. It was forked only if another thread could have had it. */
    private void count(Split split) {
        if (call.isShared() && call.mayFork(split.depth)) {
            forked++;
            if (split.origin != this) {
                stolen++;
            }
        }
    }
}
