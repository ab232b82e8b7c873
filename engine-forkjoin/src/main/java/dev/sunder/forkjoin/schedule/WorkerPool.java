package dev.sunder.forkjoin.schedule;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An engine's workers, and the calls that they may help. Every thread that is awake for the engine holds a permit, of
 * which there are as many as the parallelism. A caller takes one even if none is free; a worker starts only with one.
 */
final class WorkerPool {
    private final String name;
    private final int permits;
    private final @Nullable ForkJoinPool lent;
    private final AtomicInteger permitsTaken = new AtomicInteger();

    /** The {@link WorkerLoop}s that have been made and not yet claimed. */
    final AtomicInteger queuedLoops = new AtomicInteger();

    private final IntrusiveList<Call> calls = new IntrusiveList<>();

    /** Made when a worker is first needed, so that a program of small calls loads none of it. */
    private volatile @Nullable OwnPool own;

    private boolean isShutDown;

    WorkerPool(String name, int permits, @Nullable ForkJoinPool lent) {
        this.name = name;
        this.permits = permits;
        this.lent = lent;
    }

    void register(Call call) {
        calls.add(call);
    }

    void unregister(Call call) {
        calls.remove(call);
    }

    @Nullable
    Call oldestCall() {
        return calls.first();
    }

    boolean hasFreePermit() {
        return permitsTaken.get() < permits;
    }

    boolean isOversubscribed() {
        return permitsTaken.get() > permits;
    }

    void forcePermit() {
        permitsTaken.incrementAndGet();
    }

    boolean tryAcquirePermit() {
        for (int count = permitsTaken.get(); count < permits; count = permitsTaken.get()) {
            if (permitsTaken.compareAndSet(count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    void releasePermit() {
        permitsTaken.decrementAndGet();
    }

    /** Follows {@link #releasePermit}: a fork just before it found no permit free, and so woke nobody. */
    void wakeForAnyCall() {
        for (Call call = calls.first(); call != null && hasFreePermit(); call = call.next) {
            call.wakeIfNeeded();
            call.hastenSharing();
        }
    }

    /**
     * Starts a worker on a permit that was acquired for it. If the pool cannot, whoever forked does the work itself. The
     * pool does not survive a stack overflow in its own code, so {@link StackGuard} must have found room.
     */
    void dispatchWorker() {
        WorkerLoop loop = null;
        try {
            loop = new WorkerLoop(this);
            queuedLoops.incrementAndGet();
            execute(loop);
        } catch (RuntimeException | VirtualMachineError e) {
            if (loop == null || loop.claim()) { // The pool may have queued it before failing to start a thread.
                releasePermit();
            }
        }
    }

    /**
     * Has the pool wake one more thread if a loop is still queued. Every loop that starts calls this. The pool signals a
     * thread only for the first task of a queue, and for the others counts on that thread to come back soon, which a
     * loop does not. This thread has just emptied its own queue, so an empty task there is sure of a signal.
     */
    void relaySignal() {
        if (queuedLoops.get() > 0) {
            try {
                execute(new EmptyTask());
            } catch (RuntimeException | VirtualMachineError e) {
                // Whoever forked does the work itself, as when a loop is refused.
            }
        }
    }

    void execute(ForkJoinTask<?> task) {
        (lent != null ? lent : ownPool().pool).execute(task);
    }

    boolean isOnWorker() {
        ForkJoinPool current = ForkJoinTask.getPool();
        OwnPool made = own;
        return current != null && current == (made != null ? made.pool : lent);
    }

    /** Follows the end of the last call, after which no pool is made. */
    synchronized void shutDown() {
        isShutDown = true;
        OwnPool made = own;
        if (made != null) {
            made.pool.shutdown();
        }
    }

    void awaitShutDown() {
        OwnPool made = own;
        if (made != null && !isOnWorker()) {
            made.awaitThreads();
        }
    }

    private OwnPool ownPool() {
        OwnPool made = own;
        return made != null ? made : makeOwnPool();
    }

    private synchronized OwnPool makeOwnPool() {
        if (isShutDown) {
            throw new RejectedExecutionException("the engine is closed");
        }
        OwnPool made = own;
        if (made == null) {
            made = new OwnPool(name, permits);
            own = made;
        }
        return made;
    }

    /** The thread that is woken for this goes on to search the pool's other queues. */
    private static final class EmptyTask extends RecursiveAction {
        @Override
        protected void compute() {}
    }
}
