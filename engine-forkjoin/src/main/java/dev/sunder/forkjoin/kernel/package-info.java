/**
 * Leaf loops on plain arrays, one subpackage for each family of algorithms. Kernels know nothing of threads and use no
 * other package of the engine. They are the only users of the Vector API, and no vector type leaves them. {@link
 * dev.sunder.forkjoin.kernel.Platform} decides once whether they run in their vector or their scalar form.
 */
@NullMarked
package dev.sunder.forkjoin.kernel;

import org.jspecify.annotations.NullMarked;
