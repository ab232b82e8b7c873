package dev.sunder.forkjoin.schedule.trace;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The clock of one step: a problem, or a piece of a problem's loop. It runs on one thread at a time, and is paused
 * while the steps below it run. Those may finish on any thread.
 *
 * <p>Work is the sum of everything. Span is the step's own time, plus the longest span below it in each pause.
 */
public final class Probe {
    private final Recorder recorder;
    private final @Nullable Probe parent;
    private final Problem problem;
    private final boolean isPiece;

    /** How many nodes of the kept tree may hang below this step. */
    private final int quota;

    /** The same step in the trace that encloses this one. It is told all that this one is. */
    private final @Nullable Probe echo;

    private @Nullable Lane lane;
    private long work;
    private long span;

    // The current pause.
    private long longestBelow;
    private int quotaBelow;
    private long firstPart;
    private boolean calling;

    Probe(
            Recorder recorder,
            @Nullable Probe parent,
            Problem problem,
            boolean isPiece,
            int quota,
            @Nullable Probe echo) {
        this.recorder = recorder;
        this.parent = parent;
        this.problem = problem;
        this.isPiece = isPiece;
        this.quota = quota;
        this.echo = echo;
    }

    /** Starts the clock on this thread. Every step below has finished. */
    public void resume() {
        if (echo != null) {
            echo.resume();
        }
        span += longestBelow;
        longestBelow = 0;
        lane = recorder.lane();
        lane.start();
    }

    /** Stops the clock while subproblems run. */
    public void pauseForParts(int count) {
        pause(count);
        calling = false;
        firstPart = problem.divideInto(count);
        if (echo != null) {
            echo.pauseForParts(count);
        }
    }

    /** Stops the clock while the pieces of a loop run. */
    public void pauseForLoop(int count) {
        pause(count);
        if (echo != null) {
            echo.pauseForLoop(count);
        }
    }

    /** Stops the clock while a nested call runs. Its root is no subproblem, and starts again at depth 0. */
    public void pauseForCall() {
        pause(1);
        calling = true;
        if (echo != null) {
            echo.pauseForCall();
        }
    }

    /** Returns the probe of a subproblem, or of a nested call's root. */
    public Probe part(int index, Class<?> task, long size) {
        Problem part = new Problem(Recorder.nameOf(task), size, calling ? null : problem, recorder.lane());
        boolean kept = calling
                ? parent == null && recorder.keep(problem, problem.divideInto(1), part)
                : quotaBelow > 0 && recorder.keep(problem, firstPart + index, part);
        Probe echoed = echo == null ? null : echo.part(index, task, size);
        return new Probe(recorder, this, part, false, kept ? quotaBelow - 1 : 0, echoed);
    }

    /** Returns the probe of a piece of a loop. */
    public Probe piece() {
        return new Probe(recorder, this, problem, true, quotaBelow, echo == null ? null : echo.piece());
    }

    /** Stops the clock for good, on the thread that resumed it last. */
    public void finish() {
        Lane last = stopClock();
        if (echo != null) {
            echo.finish();
        }
        if (!isPiece) {
            problem.finish(work, span);
        }
        if (parent != null) {
            parent.absorb(work, span);
            if (!isPiece) {
                last.count(problem);
            }
        }
    }

    /** Returns the problem of a paused step, with the totals so far. The step that encloses it goes on. */
    Problem total() {
        problem.finish(work, span);
        return problem;
    }

    private void pause(int count) {
        stopClock();
        quotaBelow = quota / Math.max(1, Math.min(count, Problem.MAX_KEPT_PARTS));
    }

    private Lane stopClock() {
        Lane current = requireNonNull(lane);
        long nanos = current.stop(problem.task());
        work += nanos;
        span += nanos;
        problem.spend(nanos);
        return current;
    }

    private synchronized void absorb(long workBelow, long spanBelow) {
        work += workBelow;
        longestBelow = Math.max(longestBelow, spanBelow);
    }
}
