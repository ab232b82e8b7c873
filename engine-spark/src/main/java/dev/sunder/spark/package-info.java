/**
 * Runs divide-and-conquer tasks and matrix products on Apache Spark. Spark does all the distribution, scheduling and
 * recovery; within an executor the work runs on a fork/join engine.
 *
 * <p>Uses the public API of {@code dev.sunder.forkjoin}, and Spark, which the application provides.
 */
@NullMarked
package dev.sunder.spark;

import org.jspecify.annotations.NullMarked;
