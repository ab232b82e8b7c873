/** Sorting and selection beside the JDK, fastutil, Guava and NumPy. */
@NullMarked
package dev.sunder.bench.sorting;

import org.jspecify.annotations.NullMarked;
