package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.DoubleNumbers.FLOATING;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.MAGNITUDE;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.SIGN;
import static dev.sunder.forkjoin.kernel.sort.DoubleVectors.WRAP;
import static dev.sunder.forkjoin.kernel.sort.LongColumnNetwork.ROWS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.KEYS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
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
    static final int MIN_LENGTH = 256 * LANES;

    /** Balances empty cells against inserted keys. At 10 of 16 rows, one even key in 180 is inserted. */
    private static final int MEAN_HEIGHT = 10;

    private static final int MAX_HEIGHT = 2 * ROWS;

    /** One key in this many is dropped first, to see at little cost whether the keys are even. */
    private static final int TRIAL = 16;

    private static final int BATCH = 256;

    /** A cursor holds its column's height above this many bits, and the index of its next cell in them. */
    private static final int HEIGHT_SHIFT = 20;

    /** The longest range whose table those bits can index, and whose bins {@link Bins} can find in vectors. */
    private static final int MAX_LENGTH = 1 << 17;

    private final Bins bins;
    private final int width;
    private final int cellMask;
    private final long[] table;
    private final int[] cursors;

    private DoubleColumnSort(Bins bins, int width, Memory memory) {
        this.bins = bins;
        this.width = width;
        cellMask = MAX_HEIGHT * IntMath.ceilingPowerOfTwo(width) - 1;
        table = memory.longs(cellMask + 1);
        cursors = memory.counters(IntMath.ceilingPowerOfTwo(width));
    }

    static boolean trySort(double[] a, int from, int to, Memory memory) {
        if (to - from > MAX_LENGTH) {
            return false;
        }
        // An odd number of vectors, so that the rows fall into different sets of the cache.
        int width = ((to - from) / MEAN_HEIGHT / LANES | 1) * LANES;
        Bins bins = DoubleVectors.binsFor(a, from, to, width);
        if (DoubleTallySort.trySort(a, from, to, bins, memory)) {
            return true;
        }
        DoubleColumnSort sort = new DoubleColumnSort(bins, width, memory);
        if (!sort.looksEven(a, from, to) || !sort.fill(a, from, to)) {
            return false;
        }
        sort.drain(a, from, to);
        return true;
    }

    /** Counts the sampled pairs that share a bin. Even keys give {@code MEAN_HEIGHT / TRIAL / 2} for each sampled. */
    private boolean looksEven(double[] a, int from, int to) {
        Arrays.fill(cursors, 0, width, 0);
        int pairs = 0;
        int samples = (to - from) / TRIAL;
        for (int i = 0; i < samples; i++) {
            pairs += cursors[bins.indexOf(Keys.of(a[from + i * TRIAL]))]++;
        }
        return pairs <= samples * (MEAN_HEIGHT + 4) / TRIAL / 2;
    }

    /** Drops every key into the table, and tells whether all found room. */
    private boolean fill(double[] a, int from, int to) {
        Arrays.fill(table, 0, ROWS * width, Long.MAX_VALUE);
        for (int bin = 0; bin < width; bin++) {
            cursors[bin] = bin;
        }
        long[] keys = new long[BATCH];
        long[] indices = new long[BATCH];
        for (int start = from, count; start < to; start += count) {
            count = Math.min(BATCH, to - start);
            DoubleVectors.encode(a, start, count, keys);
            findBins(keys, indices);
            drop(keys, indices, count);
        }
        int placed = 0;
        for (int bin = 0; bin < width; bin++) {
            placed += Math.min(height(bin), MAX_HEIGHT);
        }
        return placed == to - from;
    }

    /** {@link Bins#indexOf} in vectors. */
    private void findBins(long[] keys, long[] indices) {
        for (int i = 0; i < BATCH; i += LANES) {
            LongVector.fromArray(KEYS, keys, i)
                    .sub(bins.minAsLong())
                    .lanewise(LSHR, bins.shift())
                    .mul(bins.scaleAsLong())
                    .lanewise(LSHR, Bins.SCALE_BITS)
                    .intoArray(indices, i);
        }
    }

    /** A column that grows too tall wraps round and spoils the table, which is cheaper than a test for each key. */
    private void drop(long[] keys, long[] indices, int count) {
        int step = (1 << HEIGHT_SHIFT) + width;
        for (int i = 0; i < count; i++) {
            int bin = Keys.toIndex(indices[i]);
            int cursor = cursors[bin];
            cursors[bin] = cursor + step;
            table[cursor & cellMask] = keys[i];
        }
    }

    private int height(int bin) {
        return cursors[bin] >>> HEIGHT_SHIFT;
    }

    private void drain(double[] a, int from, int to) {
        long[] columns = new long[ROWS * LANES];
        int at = from;
        for (int first = 0; first < width; first += LANES) {
            LongColumnNetwork.sort(table, first, width, columns);
            for (int lane = 0; lane < LANES; lane++) {
                int height = height(first + lane);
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
