/**
 * The benchmark runner. Each family of benchmarks has a subpackage, with a JMH class for each {@link
 * dev.sunder.bench.Comparison} and a suite that lists the {@link dev.sunder.bench.Case}s to measure. The engines are
 * reached through their public API alone.
 */
@NullMarked
package dev.sunder.bench;

import org.jspecify.annotations.NullMarked;
