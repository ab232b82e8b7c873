package dev.sunder.forkjoin.sort;

import com.google.common.math.DoubleMath;
import dev.sunder.forkjoin.kernel.sort.Buckets;
import dev.sunder.forkjoin.kernel.sort.Pages;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;
import dev.sunder.forkjoin.schedule.Task;
import org.jspecify.annotations.Nullable;

/** Fits buckets to a sample of a range, and tells whether dealing the range into them is faster than partitions. */
final class BucketChooser {
    /** With more, the open pages outgrow the cache and the translation buffer: SortBenchmark. */
    private static final int MAX_BUCKETS = 512;

    /** Buckets of uneven length should still fit the distribution sort, so they aim at a share of its longest range. */
    private static final int LEAF_SHARE = 4;

    /** A hand holds copies of four pages for each bucket. This keeps them to about half of the range. */
    private static final int PAGES_PER_HAND_AND_BUCKET = 8;

    private static final int SAMPLES_PER_BUCKET = 2;
    private static final int MIN_SAMPLES = 256;

    /** One sample in this many at each end may be an outlier, and is left to the first or the last bucket. */
    private static final int OUTLIERS = 1024;

    private BucketChooser() {}

    /** Returns null if partitions are faster. */
    static <A> @Nullable Buckets choose(Job<A> job, PrimitiveKernel<A> kernel, int from, int to) {
        int length = to - from;
        int wanted = length / (job.cutoffs().distribution() / LEAF_SHARE);
        int affordable = length / Pages.LENGTH / PAGES_PER_HAND_AND_BUCKET / Task.parallelism();
        int limit = Math.min(MAX_BUCKETS, Math.min(wanted, affordable));
        if (limit <= 1 << kernel.levelsPerDeal()) {
            return null;
        }
        double[] sample = sortedSample(job, kernel, from, to, Math.max(MIN_SAMPLES, SAMPLES_PER_BUCKET * limit));
        return fit(sample, limit, kernel.levelsPerDeal());
    }

    private static <A> double[] sortedSample(Job<A> job, PrimitiveKernel<A> kernel, int from, int to, int size) {
        A drawn = job.allocate(size);
        int stratum = (to - from) / size;
        for (int i = 0; i < size; i++) {
            kernel.move(job.array(), Partitions.scatteredIndex(from + i * stratum, stratum), drawn, i);
        }
        Task.run(QuicksortTask.pure(job.on(drawn), 0, size));
        double[] sample = new double[size];
        for (int i = 0; i < size; i++) {
            sample[i] = kernel.get(drawn, i).doubleValue();
        }
        return sample;
    }

    /** Tries an even scale and two logarithmic ones, and returns the best if it saves more than the given levels. */
    static @Nullable Buckets fit(double[] sample, int limit, double levels) {
        int first = 0;
        int end = sample.length;
        while (first < end && !Double.isFinite(sample[end - 1])) {
            end--;
        }
        while (first < end && !Double.isFinite(sample[first])) {
            first++;
        }
        int count = end - first;
        if (count == 0) {
            return null;
        }
        double min = sample[first + count / OUTLIERS];
        double max = sample[end - 1 - count / OUTLIERS];
        // From a power of two above the width, the distances stay within one doubling.
        double even = Math.scalb(2.0, Math.getExponent(max - min));
        Buckets best = null;
        for (double gap : new double[] {even, sample[first + count / 4] - min, sample[first + count / 64] - min}) {
            Buckets buckets = Buckets.spanning(min - gap, min, max, limit);
            double saved = buckets == null ? 0 : levelsSaved(sample, buckets);
            if (saved > levels) {
                best = buckets;
                levels = saved;
            }
        }
        return best;
    }

    /** The entropy of the buckets: a key in one of a share p is spared log2(1/p) halvings. */
    private static double levelsSaved(double[] sample, Buckets buckets) {
        int[] counts = new int[buckets.count()];
        for (double number : sample) {
            counts[buckets.indexOf(number)]++;
        }
        double left = 0;
        for (int count : counts) {
            left += count > 1 ? count * DoubleMath.log2(count) : 0;
        }
        return DoubleMath.log2(sample.length) - left / sample.length;
    }
}
