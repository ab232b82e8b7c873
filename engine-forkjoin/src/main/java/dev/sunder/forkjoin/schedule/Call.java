package dev.sunder.forkjoin.schedule;

import static java.util.Objects.requireNonNull;

import dev.sunder.forkjoin.schedule.trace.StepTimer;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call on the engine: whether other threads may help it, and why it stopped, if it did. Its caller makes it. */
final class Call extends IntrusiveList.Node<Call> {
    static {
        // A call may first need these when it has run out of heap or stack. Loading one would fail then, and a class
        // whose initializer has failed stays unusable for the life of the JVM.
        try {
            for (Class<?> needed : new Class<?>[] {Cancellation.class, HelpingWait.class, Backoff.class}) {
                MethodHandles.lookup().ensureInitialized(needed);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class of this package is out of reach", e);
        }
    }

    final Scheduler scheduler;
    final Thread caller = Thread.currentThread();
    final @Nullable ClassLoader classLoader = caller.getContextClassLoader();

    /** The call from within which this one was made. */
    final @Nullable Call parent;

    final Participants participants;
    private final WorkerContext root;

    /** Forks at this depth or below are not for stealing. It is final by the time that the call is shared. */
    private int forkDepth;

    private long worthSharingNanos = Long.MAX_VALUE;
    private boolean hasCallbacks;
    private boolean confined;
    private boolean registered;
    private volatile @Nullable Throwable cause;

    /** Whether other threads may steal from this call. */
    private volatile boolean shared;

    /** Whether this call runs a user's task or loop, whose threads fork more when they are signalled. */
    private volatile boolean polls;

    /** Whether a call that was nested in this one, at any depth, has been registered. */
    private volatile boolean hasDescendants;

    private volatile @Nullable Alarm alarm;

    /** What the heartbeat does for a call at a given time: stops it, or else shares it. */
    private record Alarm(long time, boolean stops) {}

    Call(Scheduler scheduler) {
        this.scheduler = scheduler;
        this.root = new WorkerContext(this);
        this.participants = new Participants(root);
        this.parent = root.outer == null ? null : root.outer.call;
        this.confined = parent != null && parent.confined;
        this.forkDepth = confined ? 0 : scheduler.settings.forkDepth();
    }

    /** Runs the call to its end, and returns its result or throws what stopped it. */
    <R extends @Nullable Object> R run(Function<WorkerContext, R> body) {
        WorkerContext outer = root.outer;
        StepTimer timer = outer == null ? null : outer.timer;
        try {
            root.bind();
            if (outer != null) {
                nestIn(outer, timer);
            }
            root.checkpoint();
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
                if (timer != null) {
                    outer.enter(timer);
                }
            }
        }
        throw rethrow();
    }

    private void nestIn(WorkerContext outer, @Nullable StepTimer timer) {
        outer.nested = this;
        if (outer.isStopped()) {
            stop(Cancellation.CANCELLED);
        }
        if (timer != null) {
            timer.pauseForCall();
            root.timer = timer;
        }
    }

    /** Has the caller help until every helper has left, and admits none after that. */
    void drain() {
        if (!participants.isMet()) {
            HelpingWait.until(participants, root);
        }
    }

    private void finish() {
        drain();
        if (registered) {
            scheduler.workers.unregister(this);
            registered = false;
        }
        participants.report(scheduler.forkCounts);
    }

    @SuppressWarnings("unchecked") // A checked exception that was thrown by stealth leaves the same way.
    private <T extends Throwable> RuntimeException rethrow() throws T {
        if (cause == Cancellation.INTERRUPTED) {
            caller.interrupt(); // A user's method may have cleared the flag since.
        }
        if (cause instanceof Cancellation stop) {
            throw new CancellationException(stop.getMessage());
        }
        throw (T) requireNonNull(cause);
    }

    boolean descendsFrom(Call other) {
        Call ancestor = parent;
        while (ancestor != null && ancestor != other) {
            ancestor = ancestor.parent;
        }
        return ancestor != null;
    }

    boolean hasDescendants() {
        return hasDescendants;
    }

    // Stopping

    /** Records the first cause, and passes the stop on to every thread and nested call. Any thread may call this. */
    void stop(Throwable reason) {
        synchronized (this) {
            if (cause != null) {
                return;
            }
            cause = reason;
        }
        for (int slot = participants.limit() - 1; slot >= 0; slot--) {
            WorkDeque deque = participants.get(slot);
            if (deque != null) {
                deque.raise();
                Call nested = deque.owner.nested;
                if (nested != null) {
                    nested.stop(Cancellation.CANCELLED);
                }
            }
        }
    }

    boolean isStopped() {
        return cause != null;
    }

    boolean hasExpired() {
        return cause == Cancellation.EXPIRED;
    }

    /** Has the call stopped once it has run for this long. */
    void expireAfter(long nanos) {
        if (nanos <= 0) {
            stop(Cancellation.EXPIRED);
        } else {
            setAlarm(new Alarm(System.nanoTime() + nanos, true));
            scheduler.heartbeat.requestBeat();
        }
    }

    // Sharing

    /** Keeps this call, and those nested in it, on the caller's thread. It must not have been shared yet. */
    void confine() {
        confined = true;
        forkDepth = 0;
    }

    /** Notes that a built-in algorithm will call a user's code, so that {@link #share} may have to confine it. */
    void expectCallbacks() {
        hasCallbacks = true;
    }

    int forkDepth() {
        return forkDepth;
    }

    boolean mayFork(int depth) {
        return depth < forkDepth;
    }

    boolean isShared() {
        return shared;
    }

    /** Lets other threads steal from now on. The caller is the first to call this. */
    void share() {
        if (!shared && !(hasCallbacks && UserCode.confineIfInitializing(this))) {
            shared = true;
            register();
        }
    }

    /**
     * Lets other threads steal, and signal those that have forked nothing, from the given time on; or sooner, if the
     * caller finds that the given work is left.
     */
    void shareAt(long time, long worthNanos) {
        polls = true;
        worthSharingNanos = worthNanos;
        setAlarm(new Alarm(time, false));
        if (scheduler.workers.hasFreePermit()) {
            scheduler.heartbeat.requestBeat();
        } else { // A beat would only take a core. A thread that searches fires the alarm, or hastens it as it leaves.
            scheduler.heartbeat.requestSlowBeat();
        }
    }

    /** Follows the release of a permit, for a call that was opened when none was free. */
    void hastenSharing() {
        if (polls && !shared) {
            scheduler.heartbeat.hasten();
        }
    }

    /** Takes the caller's estimate of the work that is left. */
    void shareIfWorth(double nanos) {
        if (nanos >= worthSharingNanos) {
            share();
            wakeIfNeeded();
        }
    }

    /** Has the heartbeat raise the signals at an interrupt, for code that polls those alone. */
    void relayInterrupts() {
        register();
        scheduler.heartbeat.requestSlowBeat();
    }

    private void setAlarm(Alarm next) {
        alarm = next;
        register();
    }

    private void register() {
        if (!registered) {
            for (Call ancestor = parent; ancestor != null && !ancestor.hasDescendants; ancestor = ancestor.parent) {
                ancestor.hasDescendants = true;
            }
            scheduler.workers.register(this);
            registered = true; // Last, in case of a stack overflow: removing a non-member would empty the list.
        }
    }

    /** Does what is due at a heartbeat, and returns the nanoseconds until an alarm is. */
    long beat(long now) {
        if (caller.isInterrupted()) {
            stop(Cancellation.INTERRUPTED); // The caller may be inside a user's method, where it cannot poll.
        }
        long wait = fireIfDue(now);
        if (HelpingWait.HAS_SAFETY_NETS) {
            wakeIfNeeded();
        }
        return isStopped() ? Long.MAX_VALUE : wait;
    }

    /** Returns the nanoseconds until the alarm is due, if it is still to come. Any thread may call this. */
    long fireIfDue(long now) {
        Alarm pending = alarm;
        if (pending == null) {
            return Long.MAX_VALUE;
        }
        if (pending.time - now > 0) {
            return pending.time - now;
        }
        alarm = null;
        if (pending.stops) {
            stop(Cancellation.EXPIRED);
        } else {
            shared = true;
            wakeIfNeeded();
        }
        return Long.MAX_VALUE;
    }

    // Waking: package-info.java has the protocol.

    /** Wakes a thread to steal, if a permit is free: one that sleeps in this call or an enclosing one, or a worker. */
    void wakeOne() {
        WorkerPool workers = scheduler.workers;
        if (!shared || !workers.hasFreePermit() || !StackGuard.hasRoomForSharing() || !workers.tryAcquirePermit()) {
            return;
        }
        for (Call call = this; call != null; call = call.parent) {
            WorkerContext sleeper = call.scheduler == scheduler ? call.participants.claimSleeper() : null;
            if (sleeper != null) {
                LockSupport.unpark(sleeper.thread);
                return;
            }
        }
        workers.dispatchWorker();
    }

    void wakeIfNeeded() {
        if (scheduler.workers.hasFreePermit() && findVictim(0) != null) {
            wakeOne();
        }
    }

    /** Each thief that leaves work behind wakes two more, so the number of threads at work doubles with each step. */
    void wakeAfterSteal() {
        scheduler.workers.wakeForAnyCall(); // This thief may have been woken for another call's work.
        wakeIfNeeded();
    }

    /** Returns a deque with work to steal, searching from a random one. If there is none, signals them all. */
    @Nullable
    WorkDeque findVictim(int random) {
        if (!shared || isStopped()) {
            return null;
        }
        WorkDeque victim = participants.findWork(forkDepth, random);
        if (victim == null && polls) {
            participants.signalAll();
        }
        return victim;
    }
}
