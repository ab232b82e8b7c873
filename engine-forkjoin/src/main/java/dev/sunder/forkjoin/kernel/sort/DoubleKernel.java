package dev.sunder.forkjoin.kernel.sort;

import dev.sunder.forkjoin.kernel.InliningBarrier;
import dev.sunder.forkjoin.kernel.sort.bin.DoubleCountingSort;
import dev.sunder.forkjoin.kernel.sort.bucket.BufferBlocks;
import dev.sunder.forkjoin.kernel.sort.bucket.Classifier;
import dev.sunder.forkjoin.kernel.sort.bucket.DoubleClassification;
import dev.sunder.forkjoin.kernel.sort.filter.BracketCounts;
import dev.sunder.forkjoin.kernel.sort.filter.DoubleScalarFilter;
import dev.sunder.forkjoin.kernel.sort.key.DoubleInsertionSort;
import dev.sunder.forkjoin.kernel.sort.key.Keys;
import dev.sunder.forkjoin.kernel.sort.key.Memory;
import dev.sunder.forkjoin.kernel.sort.merge.DoubleMerge;
import dev.sunder.forkjoin.kernel.sort.partition.DoubleScalarPartition;

// Twin: Double=Long double=long doubles=longs
// Twin: Double=Float double=float doubles=floats Long.=Integer. long=int
// Twin: Double=Int double=int doubles=ints Long.=Integer. long=int
/** The portable kernel for {@code double[]}. Its partition and merge have no branch that depends on a key. */
class DoubleKernel extends DoubleNumbers {
    /** Balances the mispredicted branches of insertion against the fixed cost of a partition: SortBenchmark. */
    private static final int INSERTION_LENGTH = 24;

    /**
     * In a longer array the bin sort runs behind a barrier, since it takes 40% longer once C2 has inlined it into the
     * scheduler's loops. A shorter sort may need no other lambda, and a JVM's first would double its time.
     */
    private static final int MAX_ARRAY_WITHOUT_BARRIER = 1 << 16;

    /** A constructor call would make the verifier load this class with its caller. */
    static PrimitiveKernel<double[]> create() {
        return new DoubleKernel();
    }

    @Override
    public final SortKernel<double[]> fresh() {
        return this; // It has no state.
    }

    @Override
    public final double[] borrow(Memory memory, int length) {
        return memory.doubles(0, length);
    }

    @Override
    public final int compare(double[] a, int i, int j) {
        return Long.compare(Keys.of(a[i]), Keys.of(a[j]));
    }

    @Override
    public final int medianOfThree(double[] a, int i, int j, int k) {
        long x = Keys.of(a[i]);
        long y = Keys.of(a[j]);
        long z = Keys.of(a[k]);
        int xy = Keys.less(x, y);
        int ifNotFirst = j + ((k - j) & -(xy ^ Keys.less(y, z)));
        return ifNotFirst + ((i - ifNotFirst) & -(xy ^ Keys.less(x, z)));
    }

    @Override
    public final int medianOfFive(double[] a, int first, int stride) {
        // Of two ordered pairs, the least and the greatest element cannot be the median.
        int third = first + 2 * stride;
        int turn = stride & -Keys.less(Keys.of(a[first + stride]), Keys.of(a[first]));
        int otherTurn = stride & -Keys.less(Keys.of(a[third + stride]), Keys.of(a[third]));
        int low = first + turn;
        int otherLow = third + otherTurn;
        int high = first + stride - turn;
        int otherHigh = third + stride - otherTurn;
        low += (otherLow - low) & -Keys.less(Keys.of(a[low]), Keys.of(a[otherLow]));
        high += (otherHigh - high) & -Keys.less(Keys.of(a[otherHigh]), Keys.of(a[high]));
        return medianOfThree(a, low, high, first + 4 * stride);
    }

    @Override
    public final void move(double[] a, int index, double[] target, int at) {
        target[at] = a[index];
    }

    @Override
    public final void gather(double[] a, int[] order, int from, int to, double[] target, int at) {
        for (int i = from; i < to; i++) {
            target[at + i] = a[order[i]];
        }
    }

    @Override
    public final void swap(double[] a, int i, int j) {
        double held = a[i];
        a[i] = a[j];
        a[j] = held;
    }

    @Override
    public void swapRanges(double[] a, int i, int j, int length) {
        for (int k = 0; k < length; k++) {
            swap(a, i + k, j + k);
        }
    }

    @Override
    public void swapMirrored(double[] a, int from, int to, int count) {
        for (int k = 0; k < count; k++) {
            swap(a, from + k, to - 1 - k);
        }
    }

    @Override
    public int ascendingEnd(double[] a, int from, int to) {
        int end = from + 1;
        while (end < to && Keys.of(a[end - 1]) <= Keys.of(a[end])) {
            end++;
        }
        return end;
    }

    @Override
    public int descendingEnd(double[] a, int from, int to) {
        int end = from + 1;
        while (end < to && Keys.of(a[end - 1]) >= Keys.of(a[end])) {
            end++;
        }
        return end;
    }

    @Override
    public final int partition(double[] a, int from, int to, int pivot, boolean inclusive, Memory memory) {
        long key = Keys.of(a[pivot]);
        if (!inclusive) {
            return partitionBelow(a, from, to, key, memory);
        }
        return key == Long.MAX_VALUE ? to : partitionBelow(a, from, to, key + 1, memory);
    }

    /** Moves the elements whose keys are below the limit to the front of a range, and returns where they end. */
    int partitionBelow(double[] a, int from, int to, long limit, Memory memory) {
        return DoubleScalarPartition.partition(a, from, to, limit, memory);
    }

    /** The low elements keep their order, and the high ones are reversed. */
    @Override
    public final int partitionReproducibly(double[] a, int from, int to, int pivot, boolean inclusive, Memory memory) {
        long key = Keys.of(a[pivot]);
        if (inclusive && key == Long.MAX_VALUE) {
            return to;
        }
        double[] copy = memory.doubles(1, to - from);
        System.arraycopy(a, from, copy, 0, to - from);
        return partitionCopy(copy, to - from, inclusive ? key + 1 : key, a, from, memory);
    }

    /** Writes the first elements of {@code copy} to {@code a} from {@code at}, and returns where the low ones end. */
    int partitionCopy(double[] copy, int length, long limit, double[] a, int at, Memory memory) {
        return DoubleScalarPartition.partitionCopy(copy, length, limit, a, at, memory);
    }

    @Override
    public int leafLength() {
        return INSERTION_LENGTH;
    }

    @Override
    public int mergeLeafLength() {
        return INSERTION_LENGTH;
    }

    @Override
    public void sortLeaf(double[] a, int from, int to, double[] target, int at, Memory memory) {
        DoubleInsertionSort.sort(a, from, to, target, at);
    }

    @Override
    public void merge(
            double[] a, int left, int leftEnd, int right, int rightEnd, double[] target, int at, Memory memory) {
        DoubleMerge.merge(a, left, leftEnd, right, rightEnd, target, at);
    }

    @Override
    public boolean binSort(double[] a, int from, int to, Memory memory) {
        return a.length <= MAX_ARRAY_WITHOUT_BARRIER
                ? DoubleCountingSort.trySort(a, from, to, memory)
                : InliningBarrier.test(() -> DoubleCountingSort.trySort(a, from, to, memory));
    }

    @Override
    public int unpooledBinSortLength() {
        return 1024;
    }

    @Override
    public int levelsPerDistribution() {
        return 3;
    }

    @Override
    public final void count(double[] a, int from, int to, Classifier classifier, int[] counts) {
        DoubleClassification.count(a, from, to, classifier, counts);
    }

    @Override
    public final void scatter(double[] a, int from, int to, Classifier classifier, int[] cursors) {
        DoubleClassification.scatter(a, from, to, classifier, cursors);
    }

    @Override
    public final void classify(double[] a, int block, Classifier classifier, BufferBlocks buffers) {
        DoubleClassification.classify(a, block, classifier, buffers);
    }

    @Override
    public BracketCounts filter(
            double[] a, int from, int to, double[] bounds, int low, int high, double[] out, Memory memory) {
        return DoubleScalarFilter.filter(a, from, to, bounds, low, high, out, 0, memory);
    }
}
