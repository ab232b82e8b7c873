/**
 * Selection and quantiles. {@link dev.sunder.forkjoin.select.SelectionChooser} picks the way. It uses {@code schedule},
 * {@code kernel.sort}, and {@code sort} for its partitions and for the median of medians, which quicksort needs too.
 */
@NullMarked
package dev.sunder.forkjoin.select;

import org.jspecify.annotations.NullMarked;
