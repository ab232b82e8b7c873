package dev.sunder.forkjoin.kernel.sort;

/** A kernel for numbers, which have integer keys in the same order. Any thread may call the methods declared here. */
public interface PrimitiveKernel<A> extends SortKernel<A> {
    @Override
    default boolean isPrimitive() {
        return true;
    }

    /** Returns the key of an element. Here all NaNs have the same key, so that a stable sort leaves them in order. */
    long key(A a, int index);

    /** Sets {@code keys[i]} to {@link #key} of {@code i} throughout a range. */
    void keys(A a, int from, int to, long[] keys);

    boolean isNaN(A a, int index);

    /** Returns the index of the first NaN in a range, or its end. For integers this takes no time. */
    int nextNaN(A a, int from, int to);

    Number get(A a, int index);
}
