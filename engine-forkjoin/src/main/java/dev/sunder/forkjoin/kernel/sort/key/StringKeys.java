package dev.sunder.forkjoin.kernel.sort.key;

/**
 * Maps strings to positive keys in their order: a lower key means a lower string, and equal keys may leave the question
 * open. It is fitted to a sample, and right for any string.
 */
public interface StringKeys {
    long of(String string);

    /** Returns the highest key. The lowest is 1. */
    long max();

    /** Tells whether all strings with a key are equal. */
    boolean isComplete(long key);
}
