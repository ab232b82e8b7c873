package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static dev.sunder.forkjoin.kernel.sort.LongNetwork.BLOCK;

import java.util.Arrays;

// Twin: Double=Long double=long
// Twin: Double=Float double=float Long=Int Long.=Integer. long=int
// Twin: Double=Int double=int Long=Int Long.=Integer. long=int
/** The vector kernel for {@code double[]}. It leaves the odd ends of ranges to the scalar one. */
final class DoubleVectorKernel extends DoubleKernel {
    /** Each doubling adds a level to the bitonic sort, which is cheaper than a partition of so few: SortBenchmark. */
    private static final int LEAF_LENGTH = 8 * BLOCK;

    private static final int MERGE_LEAF_LENGTH = 16 * BLOCK;

    /** A large array's elements usually start 16 bytes into a cache line. */
    private static final int HEADER_LENGTH = 16 / Long.BYTES;

    /** Up to here, insertion is done before a network would have filled its block. */
    private static final int INSERTION_LENGTH = 8;

    // Allocating these for each call would add a third to the time of a sort of 100 elements. They are plain arrays
    // of a few kilobytes, so a thread that keeps them keeps no class of ours alive.
    private static final ThreadLocal<long[]> KEYS = ThreadLocal.withInitial(() -> new long[MERGE_LEAF_LENGTH]);
    private static final ThreadLocal<double[]> STASH =
            ThreadLocal.withInitial(() -> new double[DoubleVectorPartition.STASH_LENGTH]);

    /** A constructor call would make the verifier load this class with its caller. */
    static PrimitiveKernel<double[]> create() {
        return new DoubleVectorKernel();
    }

    @Override
    public void swapRanges(double[] a, int i, int j, int length) {
        int whole = length & -LANES;
        DoubleVectors.swap(a, i, j, whole);
        super.swapRanges(a, i + whole, j + whole, length - whole);
    }

    @Override
    public void swapMirrored(double[] a, int from, int to, int count) {
        int whole = count & -LANES;
        DoubleVectors.swapMirrored(a, from, to, whole);
        super.swapMirrored(a, from + whole, to - whole, count - whole);
    }

    @Override
    public int ascendingEnd(double[] a, int from, int to) {
        return super.ascendingEnd(a, DoubleVectors.skipOrdered(a, from, to, 0, 1), to);
    }

    @Override
    public int descendingEnd(double[] a, int from, int to) {
        return super.descendingEnd(a, DoubleVectors.skipOrdered(a, from, to, 1, 0), to);
    }

    @Override
    int partitionBelow(double[] a, int from, int to, long limit) {
        if (!Compress.IS_FAST || to - from < DoubleVectorPartition.STASH_LENGTH) {
            return super.partitionBelow(a, from, to, limit);
        }
        return DoubleVectorPartition.partition(a, from, to, limit, STASH.get());
    }

    @Override
    public int leafLength() {
        return LEAF_LENGTH;
    }

    @Override
    public int mergeLeafLength() {
        return MERGE_LEAF_LENGTH;
    }

    @Override
    public void sortLeaf(double[] a, int from, int to, double[] target, int at) {
        int length = to - from;
        if (length <= INSERTION_LENGTH) {
            super.sortLeaf(a, from, to, target, at);
        } else {
            Boundary.run(() -> sortByNetwork(a, from, length, target, at));
        }
    }

    private void sortByNetwork(double[] a, int from, int length, double[] target, int at) {
        int padded = (length + BLOCK - 1) & -BLOCK;
        long[] block = KEYS.get();
        Arrays.fill(block, padded - BLOCK, padded, Long.MAX_VALUE);
        DoubleVectors.encode(a, from, length, block);
        LongNetwork.sort(block, padded);
        DoubleVectors.decode(block, length, target, at);
    }

    @Override
    public void merge(double[] a, int left, int leftEnd, int right, int rightEnd, double[] target, int at) {
        Boundary.run(() -> mergeByBlocks(a, left, leftEnd, right, rightEnd, target, at));
    }

    /** The next step's place in the runs depends only on a count, so it need not wait for this step's network. */
    private void mergeByBlocks(double[] a, int left, int leftEnd, int right, int rightEnd, double[] target, int at) {
        if (leftEnd - left >= 2 * BLOCK && rightEnd - right >= 2 * BLOCK) {
            // A few scalar steps, after which no store crosses a cache line.
            for (int skip = -(at + HEADER_LENGTH) & (LANES - 1); skip > 0; skip--) {
                int takeRight = Keys.less(Keys.of(a[right]), Keys.of(a[left]));
                target[at++] = a[left + (right - left) * takeRight];
                right += takeRight;
                left += 1 - takeRight;
            }
        }
        while (leftEnd - left >= BLOCK && rightEnd - right >= BLOCK) {
            int fromRight = DoubleBlockMerge.step(a, left, right, target, at);
            left += BLOCK - fromRight;
            right += fromRight;
            at += BLOCK;
        }
        super.merge(a, left, leftEnd, right, rightEnd, target, at);
    }

    @Override
    public boolean distribute(double[] a, int from, int to, Memory memory) {
        return to - from >= DoubleColumnSort.MIN_LENGTH
                && Boundary.test(() -> DoubleColumnSort.trySort(a, from, to, memory));
    }

    @Override
    public Tally sift(double[] a, int from, int to, double[] bounds, int low, int high, double[] out) {
        int whole = Compress.IS_FAST ? (to - from) & -LANES : 0;
        Tally tally =
                whole > 0 ? DoubleVectorPartition.sift(a, from, from + whole, bounds, low, high, out) : Tally.ZERO;
        return tally.plus(siftOnto(a, from + whole, to, bounds, low, high, out, tally.inside()));
    }

    @Override
    public int nextNaN(double[] a, int from, int to) {
        return FLOATING ? super.nextNaN(a, DoubleVectors.skipNumbers(a, from, to), to) : to;
    }
}
