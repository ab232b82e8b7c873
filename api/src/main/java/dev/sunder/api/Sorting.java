package dev.sunder.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts arrays and lists into ascending order.
 *
 * <p>Floating-point values follow {@link Double#compare}: -0.0 comes before 0.0, and every NaN comes last and keeps its
 * bits.
 *
 * <p>A comparator, or {@code compareTo}, may be called from several threads at once. If it throws, the sort throws the
 * same object. If it contradicts itself, the sort either returns or throws {@link IllegalArgumentException}. In every
 * case, and after a cancellation, the array or list still holds each of its elements once.
 *
 * <p>Get an instance from {@link Engine#sorting()}. This interface is not for users to implement: it may gain methods.
 */
public interface Sorting {
    /** The ways to sort. Each takes O(n log n) time on every input. */
    enum Algorithm {
        /** The fastest way for the data at hand, within one extra copy of the input. It is stable for objects. */
        AUTO,
        /** Stable, within one extra copy of the input. It uses the runs that the input already has. */
        MERGESORT,
        /** In place and not stable. It turns to median-of-medians pivots if its own keep splitting badly. */
        QUICKSORT
    }

    /**
     * Returns this group pinned to one algorithm.
     *
     * @param algorithm the algorithm that every call runs
     * @return the pinned group; this one is unchanged
     */
    Sorting using(Algorithm algorithm);

    /**
     * Sorts an array.
     *
     * @param a the array
     */
    default void sort(int[] a) {
        sort(a, 0, a.length);
    }

    /**
     * Sorts a range of an array.
     *
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    void sort(int[] a, int from, int to);

    /**
     * Sorts an array.
     *
     * @param a the array
     */
    default void sort(long[] a) {
        sort(a, 0, a.length);
    }

    /**
     * Sorts a range of an array.
     *
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    void sort(long[] a, int from, int to);

    /**
     * Sorts an array.
     *
     * @param a the array
     */
    default void sort(float[] a) {
        sort(a, 0, a.length);
    }

    /**
     * Sorts a range of an array.
     *
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    void sort(float[] a, int from, int to);

    /**
     * Sorts an array.
     *
     * @param a the array
     */
    default void sort(double[] a) {
        sort(a, 0, a.length);
    }

    /**
     * Sorts a range of an array.
     *
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    void sort(double[] a, int from, int to);

    /**
     * Sorts an array into its natural order.
     *
     * @param <T> the type of the elements
     * @param a the array
     */
    default <T extends Comparable<? super T>> void sort(T[] a) {
        sort(a, 0, a.length);
    }

    /**
     * Sorts a range of an array into its natural order.
     *
     * @param <T> the type of the elements
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    default <T extends Comparable<? super T>> void sort(T[] a, int from, int to) {
        sort(a, from, to, Comparator.<T>naturalOrder());
    }

    /**
     * Sorts an array by a comparator.
     *
     * @param <T> the type of the elements
     * @param a the array
     * @param order the order
     */
    default <T extends @Nullable Object> void sort(T[] a, Comparator<? super T> order) {
        sort(a, 0, a.length, order);
    }

    /**
     * Sorts a range of an array by a comparator.
     *
     * @param <T> the type of the elements
     * @param a the array
     * @param from the first index of the range
     * @param to the index after its last
     * @param order the order
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    <T extends @Nullable Object> void sort(T[] a, int from, int to, Comparator<? super T> order);

    /**
     * Sorts a list into its natural order. If the sort fails, the list is unchanged.
     *
     * @param <T> the type of the elements
     * @param list the list
     * @throws UnsupportedOperationException if the list's elements cannot be replaced
     */
    default <T extends Comparable<? super T>> void sort(List<T> list) {
        sort(list, Comparator.<T>naturalOrder());
    }

    /**
     * Sorts a list by a comparator. If the sort fails, the list is unchanged.
     *
     * @param <T> the type of the elements
     * @param list the list
     * @param order the order
     * @throws UnsupportedOperationException if the list's elements cannot be replaced
     */
    default <T extends @Nullable Object> void sort(List<T> list, Comparator<? super T> order) {
        Objects.requireNonNull(order, "order");
        @SuppressWarnings("unchecked") // The array never leaves this method.
        T[] elements = (T[]) list.toArray();
        if (elements.length > 0) {
            list.set(0, elements[0]); // An unmodifiable list refuses now, before the work.
        }
        sort(elements, order);
        if (elements.length > 1) {
            Iterator<T> sorted = Arrays.asList(elements).iterator();
            list.replaceAll(unused -> sorted.next());
        }
    }

    /**
     * Finds the order that would sort an array. Equal elements keep their order, whatever the algorithm.
     *
     * @param a the array, which is left unchanged
     * @return the indices of the elements, from that of the smallest to that of the largest
     */
    int[] argsort(int[] a);

    /**
     * Finds the order that would sort an array. Equal elements keep their order, whatever the algorithm.
     *
     * @param a the array, which is left unchanged
     * @return the indices of the elements, from that of the smallest to that of the largest
     */
    int[] argsort(long[] a);

    /**
     * Finds the order that would sort an array. Equal elements keep their order, whatever the algorithm.
     *
     * @param a the array, which is left unchanged
     * @return the indices of the elements, from that of the smallest to that of the largest
     */
    int[] argsort(float[] a);

    /**
     * Finds the order that would sort an array. Equal elements keep their order, whatever the algorithm.
     *
     * @param a the array, which is left unchanged
     * @return the indices of the elements, from that of the smallest to that of the largest
     */
    int[] argsort(double[] a);
}
