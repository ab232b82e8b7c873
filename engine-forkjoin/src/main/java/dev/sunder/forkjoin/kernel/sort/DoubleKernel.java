package dev.sunder.forkjoin.kernel.sort;

// Twin: Double=Long double=long doubles=longs
// Twin: Double=Float double=float doubles=floats Long=Int Long.=Integer. long=int
// Twin: Double=Int double=int doubles=ints Long=Int Long.=Integer. long=int
/** The portable kernel for {@code double[]}. Its partition and merge have no branch that depends on a key. */
class DoubleKernel extends DoubleNumbers {
    /** Balances the mispredicted branches of insertion against the fixed cost of a partition: SortBenchmark. */
    private static final int INSERTION_LENGTH = 24;

    @Override
    public final SortKernel<double[]> fresh() {
        return this; // It has no state.
    }

    @Override
    public final double[] borrow(Memory memory, int length) {
        return memory.doubles(length);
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
    public final int partition(double[] a, int from, int to, int pivot, boolean inclusive) {
        long key = Keys.of(a[pivot]);
        if (!inclusive) {
            return partitionBelow(a, from, to, key);
        }
        return key == Long.MAX_VALUE ? to : partitionBelow(a, from, to, key + 1);
    }

    /**
     * Lomuto's partition, with the exchange made whether it is needed or not. It compares four elements before it
     * stores any, so that no load waits behind a store whose address is not known yet.
     */
    int partitionBelow(double[] a, int from, int to, long limit) {
        int end = from;
        int i = from;
        for (; i < to - 3; i += 4) {
            int second = end + Keys.less(Keys.of(a[i]), limit);
            int third = second + Keys.less(Keys.of(a[i + 1]), limit);
            int fourth = third + Keys.less(Keys.of(a[i + 2]), limit);
            int next = fourth + Keys.less(Keys.of(a[i + 3]), limit);
            swap(a, i, end);
            swap(a, i + 1, second);
            swap(a, i + 2, third);
            swap(a, i + 3, fourth);
            end = next;
        }
        for (; i < to; i++) {
            int isLow = Keys.less(Keys.of(a[i]), limit);
            swap(a, i, end);
            end += isLow;
        }
        return end;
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
    public void sortLeaf(double[] a, int from, int to, double[] target, int at) {
        insertionSort(a, from, to, target, at);
    }

    static void insertionSort(double[] a, int from, int to, double[] target, int at) {
        for (int i = from; i < to; i++) {
            insert(a[i], target, at, at + i - from);
        }
    }

    /** Extends the sorted range {@code a[from, to)} by one element. */
    static void insert(double element, double[] a, int from, int to) {
        long key = Keys.of(element);
        int hole = to;
        for (; hole > from && key < Keys.of(a[hole - 1]); hole--) {
            a[hole] = a[hole - 1];
        }
        a[hole] = element;
    }

    @Override
    public void merge(double[] a, int left, int leftEnd, int right, int rightEnd, double[] target, int at) {
        DoubleMerge.merge(a, left, leftEnd, right, rightEnd, target, at);
    }

    @Override
    public boolean distribute(double[] a, int from, int to, Memory memory) {
        return DoubleCountingSort.trySort(a, from, to, memory);
    }

    @Override
    public int levelsPerDeal() {
        return 3;
    }

    @Override
    public final void count(double[] a, int from, int to, Buckets buckets, int[] counts) {
        DoubleDealer.count(a, from, to, buckets, counts);
    }

    @Override
    public final void scatter(double[] a, int from, int to, Buckets buckets, int[] cursors) {
        DoubleDealer.scatter(a, from, to, buckets, cursors);
    }

    @Override
    public final void deal(double[] a, int page, Buckets buckets, Pages pages) {
        DoubleDealer.deal(a, page, buckets, pages);
    }

    @Override
    public Tally sift(double[] a, int from, int to, double[] bounds, int low, int high, double[] out) {
        return siftOnto(a, from, to, bounds, low, high, out, 0);
    }

    /** Like {@link #sift}, but copies to {@code out} from {@code at}. */
    static Tally siftOnto(double[] a, int from, int to, double[] bounds, int low, int high, double[] out, int at) {
        long lowKey = low < 0 ? Long.MIN_VALUE : Keys.of(bounds[low]);
        long highKey = high < 0 ? Long.MAX_VALUE : Keys.of(bounds[high]);
        int below = 0;
        int end = at;
        for (int start = from, count; start < to; start += count) {
            // One bit for each element within the bounds, so that no load waits for the address of a store.
            count = Math.min(Integer.SIZE, to - start);
            int within = 0;
            for (int k = 0; k < count; k++) {
                long key = Keys.of(a[start + k]);
                int isBelow = Keys.less(key, lowKey);
                within |= (1 - isBelow - Keys.less(highKey, key)) << k;
                below += isBelow;
            }
            for (; within != 0; within &= within - 1) {
                out[end++] = a[start + Integer.numberOfTrailingZeros(within)];
            }
        }
        // Few are left, unless a bound has many copies. Those are counted and dropped.
        int lowIsClosed = low < 0 ? 0 : 1;
        int highIsClosed = high < 0 ? 0 : 1;
        int atLow = 0;
        int kept = at;
        for (int i = at; i < end; i++) {
            double element = out[i];
            int isLow = lowIsClosed & ~Keys.less(lowKey, Keys.of(element));
            int isHigh = highIsClosed & ~Keys.less(Keys.of(element), highKey);
            out[kept] = element;
            kept += 1 - (isLow | isHigh);
            atLow += isLow;
        }
        return new Tally(below, atLow, kept - at, end - kept - atLow);
    }
}
