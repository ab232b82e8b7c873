package dev.sunder.forkjoin.schedule;

import dev.sunder.forkjoin.schedule.trace.StepTimer;
import java.util.concurrent.RecursiveTask;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of every built-in algorithm. A subclass states its recurrence in {@link #solve}, and leaves forking,
 * failure, cancellation and tracing to the static methods here. Any code may call those that runs under {@link
 * Scheduler#run}. It never calls {@link #fork} or {@link #join}.
 *
 * <p>A split costs about 50 ns and a steal about 1 µs, and the first split of a call may wake a worker. So leaves
 * should take several microseconds, and a call of less than some tens of microseconds should not split at all.
 * {@link #allIf}, {@link #forEachIf} and {@link #forRangeIf} state such a cutoff. Below it they bypass the scheduler:
 * there is no checkpoint, a trace counts the work as the calling task's own, and no call need be running.
 *
 * <p>Each way of splitting returns or throws only when every part that started has stopped. After a failure, parts that
 * had not started are skipped. What is thrown then is a signal to unwind: catch it only to clean up and rethrow.
 */
public abstract class Task<R extends @Nullable Object> extends RecursiveTask<R> {
    /** The body of a loop over the indices in {@code [from, to)}. */
    @FunctionalInterface
    public interface RangeBody {
        void run(int from, int to);
    }

    /** The body of a loop over a user's code, which may stop within its chunk of indices. */
    @FunctionalInterface
    public interface ChunkBody {
        /** Runs index {@code from}, and those after it up to {@code to} or until signalled. Returns the next index. */
        int run(int from, int to, Signal signal);

        /** Tells whether a signal ends any chunk within a few indices, so that chunks need not shrink towards the end. */
        default boolean stopsPromptly() {
            return false;
        }
    }

    protected Task() {}

    /** Solves this task's problem. */
    protected abstract R solve();

    /** Returns the n of this task's recurrence, for traces. */
    protected long size() {
        return 0;
    }

    /** Returns what {@link #solve} returned, once the split that ran this task is over. */
    public final R result() {
        return getRawResult();
    }

    /** Runs one subtask on this thread, and returns its result. */
    public static <T extends @Nullable Object> T run(Task<T> step) {
        all(step);
        return step.result();
    }

    /** Runs two subtasks, in parallel if a thread is free. */
    public static void both(Task<?> first, Task<?> second) {
        all(first, second);
    }

    /** Runs subtasks, in parallel as far as threads are free. */
    public static void all(Task<?>... parts) {
        new EagerJoin.OfTasks(WorkerContext.current(), parts).runAll();
    }

    /** Runs the pieces {@code 0} to {@code count - 1} of a loop, in parallel as far as threads are free. */
    public static void forEach(int count, IntConsumer body) {
        new EagerJoin.OfLoop(WorkerContext.current(), count, body).runAll();
    }

    /** Like {@link #forEach}, over {@code [from, to)} cut into pieces of {@code grain} indices and a shorter last one. */
    public static void forRange(int from, int to, int grain, RangeBody body) {
        EagerJoin.Ranges ranges = new EagerJoin.Ranges(from, to, grain, body);
        forEach(ranges.count(), ranges);
    }

    /** Like {@link #all} if the parts are worth forking; otherwise they run in order, as plain method calls. */
    public static void allIf(boolean fork, Task<?>... parts) {
        if (fork) {
            all(parts);
            return;
        }
        for (Task<?> part : parts) {
            part.exec();
        }
    }

    /** Like {@link #forEach} if the pieces are worth forking; otherwise a plain loop. */
    public static void forEachIf(boolean fork, int count, IntConsumer body) {
        if (fork) {
            forEach(count, body);
            return;
        }
        for (int piece = 0; piece < count; piece++) {
            body.accept(piece);
        }
    }

    /** Like {@link #forRange} if the range is worth forking; otherwise the body gets all of it, unless it is empty. */
    public static void forRangeIf(boolean fork, int from, int to, int grain, RangeBody body) {
        if (fork) {
            forRange(from, to, grain, body);
        } else if (from < to) {
            body.run(from, to);
        }
    }

    /**
     * Runs a loop over indices of unknown cost, in chunks that are sized by the clock. The range may be anywhere in
     * {@code int}. It serves under {@link Scheduler#runLoop}.
     */
    public static void forChunks(int from, int to, ChunkBody body) {
        new ChunkedLoop(WorkerContext.current(), from, to, body).runAll();
    }

    /** Unwinds if the call has failed or is cancelled. Each part begins with this; a long leaf repeats it. */
    public static void checkpoint() {
        WorkerContext.current().checkpoint();
    }

    /** Returns the engine's number of threads. Only a step whose result cannot depend on it may plan by it. */
    public static int parallelism() {
        return WorkerContext.current().call.scheduler.parallelism();
    }

    /** Returns the scheduler of the running call. */
    public static Scheduler scheduler() {
        return WorkerContext.current().call.scheduler;
    }

    /** Returns a source of scratch arrays, which a try-with-resources statement gives back. */
    public static Scratch scratch() {
        return new Scratch(WorkerContext.current().call.scheduler.scratch);
    }

    @Override
    protected final R compute() {
        return solve();
    }

    /** Computes in place. Unlike {@link #invoke}, this lets a failure pass as the object that it is. */
    final void runOn(WorkerContext context, @Nullable StepTimer parent, int index) {
        if (parent == null) {
            exec();
            return;
        }
        StepTimer timer = parent.part(index, getClass(), size());
        context.enter(timer);
        exec();
        timer.finish();
    }
}
