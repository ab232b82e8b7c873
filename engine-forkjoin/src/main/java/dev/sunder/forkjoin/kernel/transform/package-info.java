/**
 * The loops of the number-theoretic transform, in two forms behind {@link
 * dev.sunder.forkjoin.kernel.transform.TransformKernel}: portable ones that C2 vectorizes by itself, and ones on the
 * Vector API. It may use {@code kernel.integer}, {@code kernel.Platform} and the Vector API; no vector type leaves it.
 *
 * <p>The transform walks a binary tree of moduli. Node j stands for x^n − w[j]², and its children 2j and 2j + 1 for the
 * factors x^(n/2) − w[j] and x^(n/2) + w[j]. A forward butterfly takes a polynomial modulo a node to its remainders
 * modulo the children; an inverse butterfly takes them back to twice the polynomial. Roots are balanced.
 *
 * <p><b>Bounds.</b> By the lemma in {@link dev.sunder.forkjoin.kernel.transform.Prime}, a product is within B, which is
 * at least p, if its multiplicand is within 4B:
 *
 * <ul>
 *   <li>Forward passes keep residues within 2B and a balanced residue. That is the form of each output of a radix-4
 *       pass, which multiplies at most B more.
 *   <li>Inverse passes keep them within B. A radix-4 pass multiplies at most 4B, and each output is a product or is
 *       balanced. Only the last pass may leave 2B, which Garner's method multiplies first.
 * </ul>
 */
@NullMarked
package dev.sunder.forkjoin.kernel.transform;

import org.jspecify.annotations.NullMarked;
