package dev.sunder.api;

import org.jspecify.annotations.Nullable;

/** Runs {@link DivideAndConquer} tasks. Not for users to implement: it may gain methods. */
public interface Solver {
    /**
     * Solves a problem. The recursion may be far deeper than a thread's stack allows: 2,000,000 levels, unless the
     * solver was set up otherwise. Whatever a method of the task throws is rethrown here, the same object, once all
     * work has stopped.
     *
     * @param task the algorithm
     * @param problem the problem at the root of the recursion
     * @param <P> a problem
     * @param <R> its result
     * @return what plain recursion over the task would return
     * @throws IllegalStateException if {@code divide} returns null, the recursion passes the depth limit, or the solver
     *     is closed
     * @throws java.util.concurrent.CancellationException if the solver notices that the caller is interrupted
     */
    <P extends @Nullable Object, R extends @Nullable Object> R solve(DivideAndConquer<P, R> task, P problem);
}
