/**
 * Sorting. Each algorithm is written once for all types of element, over a {@link
 * dev.sunder.forkjoin.kernel.sort.SortKernel}; {@link dev.sunder.forkjoin.sort.SortChooser} picks among them. The
 * partitions here serve selection too. It uses {@code schedule} and {@code kernel.sort}.
 */
@NullMarked
package dev.sunder.forkjoin.sort;

import org.jspecify.annotations.NullMarked;
