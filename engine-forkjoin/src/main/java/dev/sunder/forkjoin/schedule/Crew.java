package dev.sunder.forkjoin.schedule;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads that are awake for an engine, and the calls that they may help. It has as many places as the engine's
 * parallelism. Callers always take one, even beyond that; workers are sent only to places that are free.
 */
final class Crew {
    private static final long KEEP_ALIVE_SECONDS = 30;

    private final int places;
    private final ForkJoinPool pool;
    private final boolean ownsPool;
    private final AtomicInteger occupied = new AtomicInteger();
    private final Roster<Call> calls = new Roster<>();

    Crew(String name, int places, @Nullable ForkJoinPool lent) {
        this.places = places;
        this.pool = lent != null ? lent : newPool(name, places);
        this.ownsPool = lent == null;
    }

    /** The pool starts its threads on demand, and adds none in place of one that blocks. */
    private static ForkJoinPool newPool(String name, int size) {
        AtomicInteger numbers = new AtomicInteger();
        ForkJoinPool.ForkJoinWorkerThreadFactory factory = pool -> {
            ForkJoinWorkerThread worker = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
            worker.setName(name + "-worker-" + numbers.incrementAndGet());
            return worker;
        };
        return new ForkJoinPool(
                size, factory, null, false, 0, size, 1, full -> true, KEEP_ALIVE_SECONDS, TimeUnit.SECONDS);
    }

    void list(Call call) {
        calls.add(call);
    }

    void unlist(Call call) {
        calls.remove(call);
    }

    @Nullable
    Call oldestCall() {
        return calls.first();
    }

    boolean hasVacancy() {
        return occupied.get() < places;
    }

    boolean isOverfull() {
        return occupied.get() > places;
    }

    void occupy() {
        occupied.incrementAndGet();
    }

    boolean tryOccupy() {
        for (int count = occupied.get(); count < places; count = occupied.get()) {
            if (occupied.compareAndSet(count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    void vacate() {
        occupied.decrementAndGet();
    }

    /** Follows {@link #vacate}: an offer that was made just before it found no place free. */
    void summonForAnyCall() {
        for (Call call = calls.first(); call != null && hasVacancy(); call = call.next) {
            call.summonIfNeeded();
        }
    }

    /** Sends a worker to a place that was taken for it. If the pool cannot, those who offered do the work themselves. */
    void dispatchWorker() {
        Shift shift = null;
        try {
            Headroom.requireForSharing(); // The pool does not survive an overflow in its own code.
            shift = new Shift();
            pool.execute(shift);
        } catch (RuntimeException | VirtualMachineError e) {
            if (shift == null || shift.claim()) { // The pool may have queued it before failing to start a thread.
                vacate();
            }
        }
    }

    void execute(ForkJoinTask<?> task) {
        pool.execute(task);
    }

    boolean isOnWorker() {
        return ForkJoinTask.getPool() == pool;
    }

    void shutDown() {
        if (ownsPool) {
            pool.shutdown();
        }
    }

    /** Gives idle workers a moment to end, so that a closed engine leaves no thread behind. */
    void awaitShutDown() {
        if (ownsPool && !isOnWorker()) {
            boolean unused = Uninterruptibles.awaitTerminationUninterruptibly(pool, 1, TimeUnit.SECONDS);
        }
    }

    /** A worker's time in a place: it helps any call, until none has had work to spare for a while. */
    private final class Shift extends RecursiveAction {
        boolean claim() {
            return compareAndSetForkJoinTaskTag((short) 0, (short) 1);
        }

        /** A lent pool's {@code shutdownNow} does this to what it has queued. */
        @Override
        public boolean cancel(boolean mayInterruptIfRunning) {
            if (claim()) {
                vacate();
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
                if (Strand.currentIfAny() != null) {
                    return;
                }
                work();
            } finally {
                vacate();
            }
            summonForAnyCall();
        }

        private void work() {
            long since = System.nanoTime();
            long restraint = 0;
            while (!isOverfull()) {
                long now = System.nanoTime();
                if (now - since >= restraint && visitAnyCall()) {
                    since = System.nanoTime();
                    restraint = Patience.restraint(restraint, since - now);
                } else if (!Patience.pause(since)) {
                    return;
                }
            }
        }

        private boolean visitAnyCall() {
            for (Call call = calls.first(); call != null; call = call.next) {
                if (call.visit()) {
                    Thread.interrupted(); // What a task did to this thread is not for the next call to find.
                    return true;
                }
            }
            return false;
        }
    }
}
