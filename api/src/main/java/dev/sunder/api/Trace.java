package dev.sunder.api;

import java.util.List;

/**
 * What a traced run did. It is immutable, and its size does not grow with that of the recursion tree. Times are in
 * nanoseconds, and leave out the time that threads spent waiting for one another. Neither this interface nor those
 * nested in it are for users to implement: they may gain methods.
 */
public interface Trace {
    /**
     * Returns the parallelism of the engine that ran.
     *
     * @return 1 or more
     */
    int parallelism();

    /**
     * Returns the wall-clock time of the run.
     *
     * @return nanoseconds
     */
    long elapsedNanos();

    /**
     * Returns the work: the time of all steps together, which one core would need.
     *
     * @return nanoseconds
     */
    long workNanos();

    /**
     * Returns the span: the time of the longest chain of steps that depend on one another, which any number of cores
     * would need.
     *
     * @return nanoseconds
     */
    long spanNanos();

    /**
     * Returns the totals for each level of each task that ran.
     *
     * @return the levels, by task in order of first appearance, then by depth
     */
    List<Level> levels();

    /**
     * Returns the top of the recursion tree: a few thousand nodes at most.
     *
     * @return the root problem of each of the first calls that the traced code made, in order
     */
    List<Node> roots();

    /**
     * Returns who ran what.
     *
     * @return one entry for each thread that took part, the caller first
     */
    List<Worker> workers();

    /** The problems of one task at one depth. */
    interface Level {
        /**
         * Returns the name of the task.
         *
         * @return the simple name of its class, less a final "Task"
         */
        String task();

        /**
         * Returns the depth. It counts from 0 at each problem whose parent belongs to another task. Depths from 1,000
         * on are gathered in one level, of depth 1,000.
         *
         * @return the depth
         */
        int depth();

        /**
         * Counts the problems.
         *
         * @return their number, base cases included
         */
        long problems();

        /**
         * Counts the problems that were not divided.
         *
         * @return their number
         */
        long baseCases();

        /**
         * Returns the size of the smallest problem.
         *
         * @return the size, as in {@link DivideAndConquer#size}
         */
        long minSize();

        /**
         * Returns the size of the largest problem.
         *
         * @return the size, as in {@link DivideAndConquer#size}
         */
        long maxSize();

        /**
         * Returns the mean size of the problems.
         *
         * @return the size, as in {@link DivideAndConquer#size}
         */
        double meanSize();

        /**
         * Returns the work that the problems did before their first subproblem.
         *
         * @return nanoseconds
         */
        long divideNanos();

        /**
         * Returns the work of the base cases.
         *
         * @return nanoseconds
         */
        long baseNanos();

        /**
         * Returns the work that the problems did after their first subproblem, other than in subproblems.
         *
         * @return nanoseconds
         */
        long combineNanos();
    }

    /** One problem near the top of the recursion tree. */
    interface Node {
        /**
         * Returns the name of the problem's task.
         *
         * @return the name, as in {@link Level#task}
         */
        String task();

        /**
         * Returns the problem's size.
         *
         * @return the size, as in {@link DivideAndConquer#size}
         */
        long size();

        /**
         * Returns the thread that began the problem.
         *
         * @return its index in {@link Trace#workers}
         */
        int worker();

        /**
         * Returns the work of the problem and all below it.
         *
         * @return nanoseconds
         */
        long workNanos();

        /**
         * Returns the span of the problem and all below it.
         *
         * @return nanoseconds
         */
        long spanNanos();

        /**
         * Counts the problem's direct subproblems.
         *
         * @return their number, 0 for a base case
         */
        long parts();

        /**
         * Returns the direct subproblems that the trace kept.
         *
         * @return some or all of the {@link #parts}, in order
         */
        List<Node> children();
    }

    /** One thread's share of the run. */
    interface Worker {
        /**
         * Returns the thread's name.
         *
         * @return the name
         */
        String name();

        /**
         * Counts the problems that the thread began.
         *
         * @return their number
         */
        long problems();

        /**
         * Returns the thread's part of the work.
         *
         * @return nanoseconds
         */
        long workNanos();

        /**
         * Returns when the thread was busy. In a long run, stretches with short gaps between them are merged.
         *
         * @return a few hundred stretches at most, in order
         */
        List<Stretch> timeline();
    }

    /** A time in which one thread was busy. */
    interface Stretch {
        /**
         * Returns its beginning.
         *
         * @return nanoseconds since the run began
         */
        long startNanos();

        /**
         * Returns its end.
         *
         * @return nanoseconds since the run began
         */
        long endNanos();

        /**
         * Returns the task that the thread worked on as the stretch began.
         *
         * @return the name, as in {@link Level#task}; or an empty string for code outside any task
         */
        String task();
    }
}
