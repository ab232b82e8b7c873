/**
 * Leaf loops for big integers and polynomials: arithmetic on limbs, arithmetic modulo a word, and the butterflies of
 * the number-theoretic transform, on vectors or scalars.
 *
 * <p>Everything here works on plain arrays and knows no threads. It may use {@code kernel.Platform} and the Vector API;
 * no vector type leaves the package.
 */
@NullMarked
package dev.sunder.forkjoin.kernel.integer;

import org.jspecify.annotations.NullMarked;
