package dev.sunder.forkjoin.sort;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * McIlroy's adversary: a consistent order that is made up while the sort runs, so that every pivot turns out to be
 * among the smallest elements. It drives a plain quicksort or quickselect to a quadratic number of comparisons.
 */
public final class Adversary implements Comparator<Integer> {
    private static final int UNDECIDED = Integer.MAX_VALUE;

    private final int[] values;
    private int decided;
    private int likelyPivot;
    private long comparisons;

    public Adversary(int length) {
        values = new int[length];
        Arrays.fill(values, UNDECIDED);
    }

    public Integer[] elements() {
        return IntStream.range(0, values.length).boxed().toArray(Integer[]::new);
    }

    @Override
    public synchronized int compare(Integer x, Integer y) {
        comparisons++;
        if (values[x] == UNDECIDED && values[y] == UNDECIDED) {
            values[x == likelyPivot ? x : y] = decided++;
        }
        if (values[x] == UNDECIDED) {
            likelyPivot = x;
        } else if (values[y] == UNDECIDED) {
            likelyPivot = y;
        }
        return Integer.compare(values[x], values[y]);
    }

    public synchronized long comparisons() {
        return comparisons;
    }

    /** Returns the values that it has settled on for some elements. */
    public synchronized int[] valuesOf(Integer[] elements) {
        return Arrays.stream(elements).mapToInt(element -> values[element]).toArray();
    }
}
