package dev.sunder.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recursive algorithm, stated down to its true base case. It needs no cutoff: the {@link Solver} decides which
 * subproblems run in parallel.
 *
 * <p>A solver may call these methods from several threads at once, for different problems. What {@code divide} does
 * happens before the work on its parts, and that work happens before {@code combine}.
 *
 * @param <P> a problem
 * @param <R> its result, which may be null
 */
public interface DivideAndConquer<P extends @Nullable Object, R extends @Nullable Object> {
    /**
     * Tells whether a problem is solved directly.
     *
     * @param problem any problem
     * @return true to have it passed to {@link #solveBase}, false to have it passed to {@link #divide}
     */
    boolean isBase(P problem);

    /**
     * Solves a problem directly.
     *
     * @param problem a problem for which {@link #isBase} holds
     * @return its result
     */
    R solveBase(P problem);

    /**
     * Splits a problem into any number of smaller ones.
     *
     * @param problem a problem for which {@link #isBase} does not hold
     * @return the parts, never null. The list must not change before {@link #combine} is called for this problem.
     */
    List<P> divide(P problem);

    /**
     * Builds the result of a problem from those of its parts.
     *
     * @param problem the problem that was divided
     * @param results one result for each part, in the order of {@link #divide}. The list has a fixed size, and is yours
     *     to keep or reorder.
     * @return the problem's result
     */
    R combine(P problem, List<R> results);

    /**
     * Measures a problem for a {@link Trace}. It is asked only while tracing, and never affects scheduling.
     *
     * @param problem any problem
     * @return its size, the n of the algorithm's recurrence; or 0, the default, if that is unknown
     */
    default long size(P problem) {
        return 0;
    }
}
