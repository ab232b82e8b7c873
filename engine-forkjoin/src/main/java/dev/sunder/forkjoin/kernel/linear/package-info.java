/**
 * The leaf loops of the factorizations. Only those of {@link dev.sunder.forkjoin.kernel.linear.LinearKernel} have a vector
 * form, which gives the same bits. They may use {@code kernel} and the blocks of {@code kernel.matrix}.
 */
@NullMarked
package dev.sunder.forkjoin.kernel.linear;

import org.jspecify.annotations.NullMarked;
