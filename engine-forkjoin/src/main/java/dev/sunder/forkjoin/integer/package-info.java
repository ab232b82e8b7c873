/**
 * Big integers. It may use {@code transform}, {@code schedule} and {@code kernel}.
 *
 * <p>{@link dev.sunder.forkjoin.integer.ForkJoinIntegers} converts each argument to 64-bit limbs once, and the result
 * back once. In between, {@code Multiplier} picks one of four tasks for every product, and all other operations are
 * recursions over it. {@code Handover} says what is too small to be worth converting.
 *
 * <p>B stands for 2^64, the base of the limbs, and M(n) for the cost of a product.
 */
@NullMarked
package dev.sunder.forkjoin.integer;

import org.jspecify.annotations.NullMarked;
