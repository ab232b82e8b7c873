package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.DoubleNumbers.FLOATING;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.MAGNITUDE;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.SIGN;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.WRAP;
import static dev.sunder.forkjoin.kernel.sort.LongColumnNetwork.ROWS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.KEYS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import com.google.common.math.IntMath;
import java.util.Arrays;
import jdk.incubator.vector.LongVector;

// Twin: Double=Long Doubles=Longs double=long
// Twin: Double=Float Doubles=Floats double=float Long=Int Long.=Integer. long=int longs=ints
// Twin: Double=Int Doubles=Ints double=int Long=Int Long.=Integer. long=int longs=ints
/**
 * The vector distribution sort, for a range that fits in the cache. It drops each key into its bin, which is a column
 * of a table. Then a network sorts a vector's worth of columns at once, with no comparison across lanes.
 *
 * <p>Nothing is counted beforehand. The few keys that land below the network's rows are inserted afterwards, and if
 * they are not few, the sort declines.
 */
final class DoubleColumnSort {
    /** Below this, partitions and the block network are faster: SortBenchmark. */
    private static final int MIN_LENGTH = 256 * LANES;

    /** Balances empty cells against inserted keys. At 10 of 16 rows, one even key in 180 is inserted. */
    private static final int MEAN_HEIGHT = 10;

    private static final int MAX_HEIGHT = 2 * ROWS;

    /** One key in this many is dropped first, to see at little cost whether the keys are even. */
    private static final int TRIAL = 16;

    private final Bins bins;
    private final int width;
    private final long[] table;
    private final int[] heights;

    private DoubleColumnSort(double[] a, int from, int to, Memory memory) {
        // An odd number of vectors, so that the rows fall into different sets of the cache.
        width = ((to - from) / MEAN_HEIGHT / LANES | 1) * LANES;
        bins = DoubleVectors.binsFor(a, from, to, width);
        table = memory.longs(MAX_HEIGHT * IntMath.ceilingPowerOfTwo(width));
        heights = memory.counters(IntMath.ceilingPowerOfTwo(width));
    }

    static boolean trySort(double[] a, int from, int to, Memory memory) {
        if (to - from < MIN_LENGTH) {
            return false;
        }
        DoubleColumnSort sort = new DoubleColumnSort(a, from, to, memory);
        if (!sort.looksEven(a, from, to) || !sort.fill(a, from, to)) {
            return false;
        }
        sort.drain(a, from, to);
        return true;
    }

    /** Counts the sampled pairs that share a bin. Even keys give {@code MEAN_HEIGHT / TRIAL / 2} for each sampled. */
    private boolean looksEven(double[] a, int from, int to) {
        Arrays.fill(heights, 0, width, 0);
        int pairs = 0;
        int samples = (to - from) / TRIAL;
        for (int i = 0; i < samples; i++) {
            pairs += heights[bins.indexOf(Keys.of(a[from + i * TRIAL]))]++;
        }
        return pairs <= samples * (MEAN_HEIGHT + 4) / TRIAL / 2;
    }

    private boolean fill(double[] a, int from, int to) {
        Arrays.fill(heights, 0, width, 0);
        Arrays.fill(table, 0, ROWS * width, Long.MAX_VALUE);
        for (int i = from; i < to; i++) {
            long key = Keys.of(a[i]);
            int bin = bins.indexOf(key);
            table[(heights[bin]++ & (MAX_HEIGHT - 1)) * width + bin] = key;
        }
        int tallest = 0;
        for (int bin = 0; bin < width; bin++) {
            tallest = Math.max(tallest, heights[bin]);
        }
        return tallest <= MAX_HEIGHT;
    }

    private void drain(double[] a, int from, int to) {
        long[] columns = new long[ROWS * LANES];
        int at = from;
        for (int first = 0; first < width; first += LANES) {
            LongColumnNetwork.sort(table, first, width, columns);
            for (int lane = 0; lane < LANES; lane++) {
                int height = heights[first + lane];
                if (to - at >= ROWS) {
                    copyColumn(columns, lane * ROWS, a, at);
                } else {
                    for (int row = 0; row < height; row++) {
                        a[at + row] = Keys.toDouble(columns[lane * ROWS + row]);
                    }
                }
                for (int row = ROWS; row < height; row++) {
                    DoubleKernel.insert(Keys.toDouble(table[row * width + first + lane]), a, at, at + row);
                }
                at += height;
            }
        }
    }

    /** Copies the empty cells too. The next column overwrites them. */
    private static void copyColumn(long[] columns, int from, double[] a, int at) {
        for (int row = 0; row < ROWS; row += LANES) {
            LongVector v = LongVector.fromArray(KEYS, columns, from + row);
            if (FLOATING) {
                v = v.add(WRAP);
                v = v.lanewise(XOR, v.lanewise(ASHR, SIGN).and(MAGNITUDE));
            }
            v.reinterpretAsDoubles().intoArray(a, at + row);
        }
    }
}
