/** Benchmarks of the scheduler: users' tasks of every shape, many callers at once, and the cost of tracing. */
@NullMarked
package dev.sunder.bench.tasks;

import org.jspecify.annotations.NullMarked;
