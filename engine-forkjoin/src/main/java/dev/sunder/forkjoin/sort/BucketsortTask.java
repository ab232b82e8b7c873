package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.kernel.sort.Buckets;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;

/**
 * T(n) = kT(n/k) + Θ(n), for k up to 512: one deal into buckets does the work of nine levels of partitions, with two
 * passes over memory instead of nine. Quicksort takes over wherever a sample shows that it would not pay.
 */
final class BucketsortTask<A> extends RangeTask<A> {
    /** Two deals are enough for any length of even keys. A bound keeps keys that fool the sample to O(n log n). */
    private static final int MAX_DEALS = 3;

    private final Whole<A> whole;
    private final Buckets buckets;
    private final int deals;

    /** What all the tasks of one sort share. */
    private record Whole<A>(Job<A> job, PrimitiveKernel<A> kernel, int length) {
        RangeTask<A> task(int from, int to, int deals) {
            Buckets buckets = deals > 0 ? BucketChooser.choose(job, kernel, from, to) : null;
            return buckets == null
                    ? QuicksortTask.distributing(job, from, to, length)
                    : new BucketsortTask<>(this, from, to, buckets, deals);
        }
    }

    private BucketsortTask(Whole<A> whole, int from, int to, Buckets buckets, int deals) {
        super(whole.job, from, to);
        this.whole = whole;
        this.buckets = buckets;
        this.deals = deals;
    }

    static <A> RangeTask<A> orQuicksort(Job<A> job, PrimitiveKernel<A> kernel, int from, int to) {
        return new Whole<>(job, kernel, to - from).task(from, to, MAX_DEALS);
    }

    @Override
    protected void rearrange() {
        int[] starts = run(new DealTask<>(job, whole.kernel, from, to, buckets));
        forEach(buckets.count(), bucket -> run(whole.task(starts[bucket], starts[bucket + 1], deals - 1)));
    }
}
