/**
 * The parallel engine. Start at {@link dev.sunder.forkjoin.ForkJoinEngine}. This package holds the builder and the
 * lifecycle, and may use every package below it.
 */
@NullMarked
package dev.sunder.forkjoin;

import org.jspecify.annotations.NullMarked;
