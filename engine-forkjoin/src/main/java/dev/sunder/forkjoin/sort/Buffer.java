package dev.sunder.forkjoin.sort;

/** Room for a merge, which stands beside the array being sorted from the index {@code origin} on. */
record Buffer<A>(A array, int origin) {}
