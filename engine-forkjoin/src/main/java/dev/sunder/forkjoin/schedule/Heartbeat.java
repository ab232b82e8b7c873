package dev.sunder.forkjoin.schedule;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The engine's clock: a thread that shares users' calls once they prove large, and stops calls at their deadlines. It
 * runs no task. It starts with the first call that needs it, and ends when none has for a second.
 */
final class Heartbeat implements Runnable {
    /** The interval while calls keep arriving. It spares each of them the system call that wakes a thread. */
    private static final long QUICK_NANOS = 100_000;

    private static final int QUICK_BEATS = 10;

    /** The interval while calls run, to pass on interrupts. */
    private static final long SLOW_NANOS = 5_000_000;

    private static final long IDLE_NANOS = 1_000_000_000;

    private final String name;
    private final WorkerPool workers;
    private volatile @Nullable Thread thread;
    private volatile boolean beatRequested;
    private volatile boolean quick;
    private volatile boolean beating;
    private volatile boolean stopped;

    Heartbeat(String name, WorkerPool workers) {
        this.name = name;
        this.workers = workers;
    }

    /** Makes sure that a beat comes soon, for a call that has just been registered. */
    void requestBeat() {
        if (!beatRequested) {
            beatRequested = true;
        }
        if (!quick) {
            wake();
        }
    }

    /** Like {@link #requestBeat}, where a beat within some milliseconds will do. */
    void requestSlowBeat() {
        if (!beatRequested) {
            beatRequested = true;
        }
        if (!beating) {
            wake();
        }
    }

    /** Brings forward a beat that was requested before. It starts no thread, and so cannot fail. */
    void hasten() {
        if (!quick) {
            LockSupport.unpark(thread);
        }
    }

    synchronized void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    /** Waits briefly for the thread to end after {@link #stop}. */
    void awaitStop() {
        Thread last = thread;
        if (last != null) {
            EngineThreads.joinUninterruptibly(last, TimeUnit.NANOSECONDS.toMillis(IDLE_NANOS));
        }
    }

    private synchronized void wake() {
        if (thread != null) {
            LockSupport.unpark(thread);
            return;
        }
        StackGuard.requireForSharing();
        Thread started = EngineThreads.daemon(name + "-heartbeat", this);
        started.start();
        thread = started;
    }

    @Override
    public void run() {
        int quickBeats = 0;
        long lastNeeded = System.nanoTime();
        while (!stopped) {
            Thread.interrupted(); // Or parking would return at once.
            if (beatRequested) {
                beatRequested = false;
                quickBeats = QUICK_BEATS;
            }
            long now = System.nanoTime();
            long pause = beat(now);
            if (quickBeats > 0 || pause < IDLE_NANOS) {
                lastNeeded = now;
            } else if (now - lastNeeded >= IDLE_NANOS && retire()) {
                return;
            }
            beating = quickBeats > 0 || pause < IDLE_NANOS;
            if (beating) {
                pause = Math.min(pause, SLOW_NANOS);
            }
            // With no permit free there is nobody to share with, and beats would only take a core from the workers.
            quickBeats = workers.hasFreePermit() ? Math.max(quickBeats - 1, 0) : 0;
            quick = quickBeats > 0;
            if (quickBeats > 0 || beatRequested) {
                pause = Math.min(pause, QUICK_NANOS);
            }
            LockSupport.parkNanos(this, pause);
        }
    }

    /** Returns the nanoseconds until the next beat is due. */
    private long beat(long now) {
        long pause = IDLE_NANOS;
        for (Call call = workers.oldestCall(); call != null; call = call.next) {
            pause = Math.min(pause, Math.min(call.beat(now), SLOW_NANOS));
        }
        return pause;
    }

    private synchronized boolean retire() {
        if (beatRequested) {
            return false;
        }
        thread = null;
        return true;
    }
}
