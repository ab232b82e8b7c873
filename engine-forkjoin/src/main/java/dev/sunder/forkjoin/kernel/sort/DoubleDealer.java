package dev.sunder.forkjoin.kernel.sort;

// Twin: Double=Long double=long
// Twin: Double=Float double=float
// Twin: Double=Int double=int
/**
 * Moves elements to their {@link Buckets}. Each costs two stores at scattered places, so vectors do not help. Finding
 * the bucket may round an element, which keeps the order.
 */
@SuppressWarnings("LongDoubleConversion") // as is
final class DoubleDealer {
    private DoubleDealer() {}

    static void count(double[] a, int from, int to, Buckets buckets, int[] counts) {
        for (int i = from; i < to; i++) {
            counts[buckets.indexOf(a[i])]++;
        }
    }

    static void scatter(double[] a, int from, int to, Buckets buckets, int[] cursors) {
        for (int i = from; i < to; i++) {
            a[cursors[buckets.indexOf(a[i])]++] = a[i];
        }
    }

    static void deal(double[] a, int page, Buckets buckets, Pages pages) {
        double origin = buckets.origin(); // as is
        long floor = buckets.floor();
        int shift = buckets.shift();
        int last = buckets.last();
        int[] cursors = pages.cursors;
        for (int i = page; i < page + Pages.LENGTH; i++) {
            double element = a[i];
            int bucket = Buckets.indexOf(element, origin, floor, shift, last);
            int cursor = cursors[bucket];
            a[cursor++] = element;
            cursors[bucket] = (cursor & (Pages.LENGTH - 1)) != 0 ? cursor : pages.turn(bucket, cursor);
        }
        pages.release(page);
    }
}
