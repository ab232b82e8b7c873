package dev.sunder.forkjoin.sort;

import static java.util.Objects.requireNonNull;

import dev.sunder.forkjoin.kernel.sort.SortKernel;
import dev.sunder.forkjoin.kernel.sort.SortKernels;
import dev.sunder.forkjoin.schedule.Task;
import java.lang.reflect.Array;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An array, with what it takes to work on it. Like its kernel, it serves one thread: a task takes a fresh one. */
public record Job<A>(A array, SortKernel<A> kernel, SortCutoffs cutoffs) {
    /** About how many primitives can be handled in the time that one object takes. */
    private static final int OBJECT_COST = 8;

    /** Copies and exchanges are so much faster than other passes that they take longer pieces. */
    private static final int CHUNKS_PER_MOVE = 2;

    public static <T extends @Nullable Object> Job<T[]> ofObjects(
            T[] array, Comparator<? super T> order, SortCutoffs cutoffs) {
        return new Job<>(array, SortKernels.<T>objects(requireNonNull(order, "order"), Task::checkpoint), cutoffs);
    }

    public Job<A> fresh() {
        return on(array);
    }

    /** Returns a fresh job on another array. */
    public Job<A> on(A other) {
        return new Job<>(other, kernel.fresh(), cutoffs);
    }

    public int length() {
        return Array.getLength(array);
    }

    /** Returns a new array of the same class as this job's. */
    @SuppressWarnings("unchecked") // As stated.
    public A allocate(int length) {
        return (A) Array.newInstance(array.getClass().getComponentType(), length);
    }

    public A copyOfRange(A source, int from, int to) {
        A copy = allocate(to - from);
        copy(source, from, copy, 0, to - from);
        return copy;
    }

    /** Copies between two different arrays, in parallel. */
    public void copy(A source, int from, A target, int at, int length) {
        if (length <= moveLength()) {
            System.arraycopy(source, from, target, at, length);
        } else {
            Task.forRange(0, length, moveLength(), (i, j) -> System.arraycopy(source, from + i, target, at + i, j - i));
        }
    }

    /** Reverses a range, in parallel. */
    public void reverse(int from, int to) {
        int half = (to - from) / 2;
        if (half <= moveLength()) {
            kernel.swapMirrored(array, from, to, half);
        } else {
            Task.forRange(0, half, moveLength(), (i, j) -> kernel.fresh().swapMirrored(array, from + i, to - i, j - i));
        }
    }

    public int chunkLength() {
        return scaled(cutoffs.chunk());
    }

    public int moveLength() {
        return CHUNKS_PER_MOVE * chunkLength();
    }

    int taskLength() {
        return scaled(cutoffs.task());
    }

    int compare(int i, int j) {
        return kernel.compare(array, i, j);
    }

    public void swap(int i, int j) {
        kernel.swap(array, i, j);
    }

    /** Sorts a range if it is short enough for the kernel, and tells whether it was. */
    public boolean sortIfLeaf(int from, int to) {
        boolean isLeaf = to - from <= kernel.leafLength();
        if (isLeaf && to - from > 1) {
            kernel.sortLeaf(array, from, to, array, from);
        }
        return isLeaf;
    }

    private int scaled(int primitives) {
        return kernel.isPrimitive() ? primitives : Math.max(primitives / OBJECT_COST, 2);
    }
}
