package dev.sunder.forkjoin.schedule;

import java.util.concurrent.RecursiveAction;

/** A pool worker's use of one permit: it steals from any call, until none has had work to steal for a while. */
final class WorkerLoop extends RecursiveAction {
    private final WorkerPool workers;

    WorkerLoop(WorkerPool workers) {
        this.workers = workers;
    }

    /** Returns true once: to whoever is to use the permit, or release it. */
    boolean claim() {
        boolean isFirst = compareAndSetForkJoinTaskTag((short) 0, (short) 1);
        if (isFirst) {
            workers.queuedLoops.decrementAndGet();
        }
        return isFirst;
    }

    /** A lent pool's {@code shutdownNow} does this to what it has queued. */
    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        if (claim()) {
            workers.releasePermit();
        }
        return super.cancel(mayInterruptIfRunning);
    }

    @Override
    protected void compute() {
        if (!claim()) {
            return;
        }
        try {
            // A thread that is inside a call already, and helps the pool while it blocks, must not get tied up.
            if (WorkerContext.currentIfAny() != null) {
                return;
            }
            workers.relaySignal();
            work();
        } finally {
            workers.releasePermit();
        }
        workers.wakeForAnyCall();
    }

    private void work() {
        long since = System.nanoTime();
        long stealDelay = 0;
        while (!workers.isOversubscribed()) {
            long now = System.nanoTime();
            if (now - since >= stealDelay && helpAnyCall(now)) {
                since = System.nanoTime();
                stealDelay = Backoff.stealDelay(stealDelay, since - now);
            } else if (!Backoff.pause(since)) {
                return;
            }
        }
    }

    private boolean helpAnyCall(long now) {
        int random = (int) ((now * 0x9E3779B97F4A7C15L) >>> Integer.SIZE); // No two workers read the same time.
        int priority = Thread.currentThread().getPriority();
        for (Call call = workers.oldestCall(); call != null; call = call.next) {
            var unused = call.fireIfDue(now); // A worker that is awake anyway is sooner than the heartbeat.
            if (Helper.help(call, random, null)) {
                Thread.interrupted(); // What a task did to this thread is not for the next call to find.
                EngineThreads.restorePriority(priority);
                return true;
            }
        }
        return false;
    }
}
