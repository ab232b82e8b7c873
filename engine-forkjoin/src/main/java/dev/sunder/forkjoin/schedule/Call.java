package dev.sunder.forkjoin.schedule;

import static java.util.Objects.requireNonNull;

import dev.sunder.forkjoin.schedule.trace.Probe;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call on the engine: the threads that work on it, and why it stopped, if it did. It is made by its caller. */
final class Call extends Roster.Member<Call> implements Wait.Condition {
    private static final AtomicIntegerFieldUpdater<Call> GUESTS =
            AtomicIntegerFieldUpdater.newUpdater(Call.class, "guests");
    private static final int OVER = -1;

    static {
        // A call may first need these when it has run out of heap or stack. Loading one would fail then, and a class
        // whose initializer has failed stays unusable for the life of the JVM.
        try {
            for (Class<?> needed : new Class<?>[] {Stop.class, Wait.class, Patience.class}) {
                MethodHandles.lookup().ensureInitialized(needed);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class of this package is out of reach", e);
        }
    }

    final Scheduler scheduler;
    final Thread caller = Thread.currentThread();
    private final @Nullable ClassLoader classLoader = caller.getContextClassLoader();
    private final Roster<Strand> strands = new Roster<>();
    private final Strand root;

    /** The number of workers that have a strand here, or {@link #OVER}. */
    private volatile int guests;

    private volatile @Nullable Throwable cause;
    private volatile boolean shared;
    private volatile boolean walked;
    private volatile @Nullable Alarm alarm;
    private boolean listed;

    // Totals of the strands that have left, under the lock of their roster.
    private long parts;
    private long forked;
    private long stolen;

    /** What the heartbeat does for a call at a given time: stops it, or else shares it. */
    private record Alarm(long time, boolean stops) {}

    Call(Scheduler scheduler) {
        this.scheduler = scheduler;
        this.root = new Strand(this);
        strands.add(root);
    }

    /** Runs the call to its end, and returns its result or throws what stopped it. */
    <R extends @Nullable Object> R run(Function<Strand, R> body) {
        Strand outer = root.outer;
        Probe probe = outer == null ? null : outer.probe;
        try {
            root.bind();
            if (outer != null) {
                nestIn(outer, probe);
            }
            checkpoint();
            R result = body.apply(root);
            finish();
            if (cause == null) {
                return result;
            }
        } catch (Throwable failure) {
            stop(failure);
            finish();
        } finally {
            root.unbind();
            if (outer != null) {
                outer.nested = null;
                if (probe != null) {
                    outer.enter(probe);
                }
            }
        }
        throw rethrow();
    }

    private void nestIn(Strand outer, @Nullable Probe probe) {
        outer.nested = this;
        if (outer.call.isStopped()) {
            stop(Stop.CANCELLED);
        }
        if (probe != null) {
            probe.pauseForCall();
            root.probe = probe;
        }
    }

    /** Has the caller help until every worker has left, and admits none after that. */
    void drain() {
        if (!isMet()) {
            Wait.until(this, root);
        }
    }

    /** Tells whether every worker has left, and if so shuts the door. */
    @Override
    public boolean isMet() {
        return GUESTS.compareAndSet(this, 0, OVER) || guests == OVER;
    }

    private void finish() {
        drain();
        if (listed) {
            scheduler.crew.unlist(this);
            listed = false;
        }
        scheduler.tally.add(parts + root.parts, forked + root.forked, stolen + root.stolen);
    }

    @SuppressWarnings("unchecked") // A checked exception that was thrown by stealth leaves the same way.
    private <T extends Throwable> RuntimeException rethrow() throws T {
        if (cause == Stop.INTERRUPTED) {
            caller.interrupt(); // A user's method may have cleared the flag since.
        }
        if (cause instanceof Stop stop) {
            throw new CancellationException(stop.getMessage());
        }
        throw (T) requireNonNull(cause);
    }

    // Stopping

    /** Records the first cause, and passes the stop on to every strand and nested call. Any thread may call this. */
    void stop(Throwable reason) {
        synchronized (this) {
            if (cause != null) {
                return;
            }
            cause = reason;
        }
        for (Strand strand = strands.first(); strand != null; strand = strand.next) {
            strand.hailed = true;
            Call nested = strand.nested;
            if (nested != null) {
                nested.stop(Stop.CANCELLED);
            }
        }
    }

    boolean isStopped() {
        if (cause == null && caller.isInterrupted()) {
            stop(Stop.INTERRUPTED);
        }
        return cause != null;
    }

    boolean hasExpired() {
        return cause == Stop.EXPIRED;
    }

    void checkpoint() {
        if (isStopped()) {
            throw Stop.CANCELLED;
        }
    }

    /** Has the call stopped once it has run for this long. */
    void expireAfter(long nanos) {
        if (nanos <= 0) {
            stop(Stop.EXPIRED);
        } else {
            setAlarm(new Alarm(System.nanoTime() + nanos, true));
        }
    }

    // Sharing

    boolean mayFork(int depth) {
        return depth < scheduler.settings.forkDepth();
    }

    boolean isShared() {
        return shared;
    }

    /** Lets other threads steal from now on. The caller is the first to call this. */
    void share() {
        if (!shared) {
            shared = true;
            list();
        }
    }

    /** Lets other threads steal, and hail strands that offer nothing, once the call has run for this long. */
    void shareAfter(long nanos) {
        walked = true;
        setAlarm(new Alarm(System.nanoTime() + nanos, false));
    }

    private void setAlarm(Alarm next) {
        alarm = next;
        list();
        scheduler.heartbeat.notice();
    }

    private void list() {
        if (!listed) {
            scheduler.crew.list(this);
            listed = true; // Only now: after a stack overflow above, unlisting a stranger would empty the roster.
        }
    }

    /** Does what is due at a heartbeat, and returns the nanoseconds until an alarm is. */
    long beat(long now) {
        Alarm pending = alarm;
        if (pending != null) {
            if (pending.time - now > 0) {
                return isStopped() ? Long.MAX_VALUE : pending.time - now;
            }
            ring(pending);
        }
        summonIfNeeded();
        return Long.MAX_VALUE;
    }

    private void ring(Alarm due) {
        alarm = null;
        if (due.stops) {
            stop(Stop.EXPIRED);
        } else {
            shared = true;
        }
    }

    /** Finds a thread for a new offer, if a place in the crew is free: one that sleeps here, or else a worker. */
    void summon() {
        Crew crew = scheduler.crew;
        if (!shared || !crew.tryOccupy()) {
            return;
        }
        for (Strand strand = strands.first(); strand != null; strand = strand.next) {
            if (strand.asleep.get() && Wait.isFreeToHelp(strand) && strand.asleep.compareAndSet(true, false)) {
                LockSupport.unpark(strand.thread);
                return;
            }
        }
        crew.dispatchWorker();
    }

    void summonIfNeeded() {
        if (scheduler.crew.hasVacancy() && findVictim() != null) {
            summon();
        }
    }

    /** Returns a strand with work to spare. If there is none, asks them all to offer some. */
    @Nullable
    Strand findVictim() {
        if (!shared || isStopped()) {
            return null;
        }
        for (Strand strand = strands.first(); strand != null; strand = strand.next) {
            if (strand.hasSpareWork()) {
                return strand;
            }
        }
        if (walked) {
            for (Strand strand = strands.first(); strand != null; strand = strand.next) {
                if (!strand.hailed) {
                    strand.hailed = true;
                }
            }
        }
        return null;
    }

    /** Steals from any strand, and runs the loot. Returns false if there was none. */
    boolean stealFor(Strand thief) {
        Strand victim = findVictim();
        return victim != null && thief.stealFrom(victim);
    }

    /** Lets a worker in for one theft, with the caller's context class loader. Returns false if it found nothing. */
    boolean visit() {
        Alarm pending = alarm;
        if (pending != null && pending.time - System.nanoTime() <= 0) {
            ring(pending); // A worker that is awake anyway is sooner than the heartbeat.
        }
        Strand victim = findVictim();
        if (victim == null) {
            return false;
        }
        Strand guest = new Strand(this);
        ClassLoader own = guest.thread.getContextClassLoader();
        if (!admitGuest()) {
            return false;
        }
        strands.add(guest);
        try {
            adopt(classLoader);
            try {
                guest.bind();
                return guest.stealFrom(victim);
            } finally {
                adopt(own);
                guest.unbind();
            }
        } finally {
            leave(guest);
        }
    }

    private boolean admitGuest() {
        for (int count = guests; count != OVER; count = guests) {
            if (GUESTS.compareAndSet(this, count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    private void leave(Strand guest) {
        synchronized (strands) {
            strands.remove(guest);
            parts += guest.parts;
            forked += guest.forked;
            stolen += guest.stolen;
        }
        if (GUESTS.decrementAndGet(this) == 0 && root.asleep.get()) {
            LockSupport.unpark(caller);
        }
    }

    /** Sets this thread's context class loader, unless it is that already: some pools' threads refuse any change. */
    static void adopt(@Nullable ClassLoader loader) {
        Thread thread = Thread.currentThread();
        if (thread.getContextClassLoader() != loader) {
            thread.setContextClassLoader(loader);
        }
    }
}
