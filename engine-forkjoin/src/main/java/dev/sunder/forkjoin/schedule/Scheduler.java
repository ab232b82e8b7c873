package dev.sunder.forkjoin.schedule;

import static java.util.Objects.requireNonNull;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.Trace;
import dev.sunder.forkjoin.schedule.trace.Probe;
import dev.sunder.forkjoin.schedule.trace.Recorder;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The door through which every call on an engine passes. It knows whether the engine is open, and who is inside. */
public final class Scheduler implements AutoCloseable {
    private static final AtomicInteger NUMBERS = new AtomicInteger();
    private static final int CLOSED = Integer.MIN_VALUE;

    /** Far enough for any deadline, and near enough that differences of {@link System#nanoTime} do not overflow. */
    private static final long FOREVER_NANOS = Long.MAX_VALUE / 4;

    final Settings settings;
    final Crew crew;
    final Heartbeat heartbeat;
    final ScratchPool scratch;
    final Tally tally = new Tally();

    /** The number of outermost calls that are running, and the bit {@link #CLOSED}. */
    private final AtomicInteger state = new AtomicInteger();

    public Scheduler(Settings settings) {
        String name = "sunder-" + NUMBERS.incrementAndGet();
        this.settings = settings;
        this.crew = new Crew(name, settings.parallelism(), settings.pool());
        this.heartbeat = new Heartbeat(name, crew);
        this.scratch = new ScratchPool(settings.scratchBytes(), settings.parallelism());
    }

    public int parallelism() {
        return settings.parallelism();
    }

    public Tally tally() {
        return tally;
    }

    /** Returns the bytes that idle scratch arrays hold. */
    public long pooledBytes() {
        return scratch.bytes();
    }

    /** Runs a built-in algorithm as one call, starting on this thread. */
    public <R extends @Nullable Object> R run(Task<R> root) {
        return call(strand -> {
            root.runOn(strand, strand.probe, 0);
            return root.result();
        });
    }

    /** Stands in for {@link #run} before work that is too brief to split, cancel or trace. */
    public void admit() {
        int current = state.get();
        if (current != 0) {
            Strand strand = Strand.currentIfAny();
            if (current < 0 && !isInside(strand)) {
                throw closed();
            }
            if (strand != null && strand.call.isStopped()) {
                throw new CancellationException(Stop.CANCELLED.getMessage());
            }
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException(Stop.INTERRUPTED.getMessage());
        }
    }

    /** Runs a user's task as one call, starting on this thread. */
    public <P extends @Nullable Object, R extends @Nullable Object> R solve(DivideAndConquer<P, R> task, P problem) {
        requireNonNull(task, "task");
        return call(strand -> Recursion.solve(strand, task, problem));
    }

    /** Runs code on this thread, and stops the calls that it makes once the time is up. */
    public <T extends @Nullable Object> T callWithin(Duration timeout, Supplier<T> work) throws TimeoutException {
        long nanos = Math.min(TimeUnit.NANOSECONDS.convert(timeout), FOREVER_NANOS);
        Call call = new Call(this);
        try {
            return perform(call, strand -> {
                call.expireAfter(nanos);
                call.checkpoint();
                return enclose(strand, work);
            });
        } catch (CancellationException e) {
            if (call.hasExpired()) {
                throw new TimeoutException("the work did not finish within " + timeout);
            }
            throw e;
        }
    }

    /** Runs code on a worker. Ending the future stops the calls that the code makes. */
    public <T extends @Nullable Object> CompletableFuture<T> supplyAsync(Supplier<T> work) {
        Headroom.requireForSharing();
        AsyncCall<T> future = new AsyncCall<>(this, work);
        enter(isInside(Strand.currentIfAny()));
        future.start();
        return future;
    }

    /** Runs code on this thread, and records the calls that it makes. A trace outside records them too. */
    public Trace trace(Runnable work) {
        return call(strand -> {
            Recorder recorder = new Recorder(parallelism());
            Probe top = recorder.top(strand.probe);
            strand.probe = top;
            enclose(strand, () -> {
                work.run();
                return top;
            });
            return recorder.finish(top);
        });
    }

    /** Runs a user's code as the body of a call, so that a trace outside sees through the call. */
    private static <T extends @Nullable Object> T enclose(Strand strand, Supplier<T> work) {
        Probe probe = strand.probe;
        if (probe == null) {
            return work.get();
        }
        strand.enter(probe);
        try {
            return work.get();
        } finally {
            probe.pauseForCall();
        }
    }

    private <R extends @Nullable Object> R call(Function<Strand, R> body) {
        return perform(new Call(this), body);
    }

    /** A call made from inside another is part of it: it is let in after {@link #close}, and takes no second place. */
    private <R extends @Nullable Object> R perform(Call call, Function<Strand, R> body) {
        Headroom.requireForCall();
        if (isInside(Strand.currentIfAny())) {
            return call.run(body);
        }
        enter(false);
        try {
            return runInPlace(call, body);
        } finally {
            exit();
        }
    }

    <R extends @Nullable Object> R runInPlace(Call call, Function<Strand, R> body) {
        crew.occupy();
        try {
            return call.run(body);
        } finally {
            crew.vacate();
            crew.summonForAnyCall();
        }
    }

    boolean isInside(@Nullable Strand innermost) {
        for (Strand strand = innermost; strand != null; strand = strand.outer) {
            if (strand.call.scheduler == this) {
                return true;
            }
        }
        return false;
    }

    private void enter(boolean evenIfClosed) {
        int current;
        do {
            current = state.get();
            if (current < 0 && !evenIfClosed) {
                throw closed();
            }
        } while (!state.compareAndSet(current, current + 1));
    }

    void exit() {
        if (state.decrementAndGet() == CLOSED) {
            release();
        }
    }

    /** Releases threads and scratch now, or else when the last running call ends. */
    @Override
    public void close() {
        if (state.getAndUpdate(current -> current | CLOSED) == 0) {
            release();
            crew.awaitShutDown();
            heartbeat.awaitStop();
        }
    }

    private void release() {
        scratch.clear();
        heartbeat.stop();
        crew.shutDown();
    }

    private static IllegalStateException closed() {
        return new IllegalStateException("the engine is closed");
    }
}
