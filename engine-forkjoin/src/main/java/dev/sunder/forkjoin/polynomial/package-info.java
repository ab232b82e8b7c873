/**
 * Products of polynomials. It may use {@code transform}, {@code schedule} and {@code kernel}.
 *
 * <p>The schoolbook and Karatsuba tasks are written once, over a {@code Ring} of coefficients. The transform works over
 * the integers instead, with as many primes as the coefficients need, and narrows or reduces afterwards.
 */
@NullMarked
package dev.sunder.forkjoin.polynomial;

import org.jspecify.annotations.NullMarked;
