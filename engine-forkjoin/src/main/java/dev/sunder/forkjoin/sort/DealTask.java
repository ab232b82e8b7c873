package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.kernel.sort.Buckets;
import dev.sunder.forkjoin.kernel.sort.Pages;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;
import dev.sunder.forkjoin.schedule.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rearranges a range into buckets, in parallel and nearly in place, and returns where each starts and the last one ends.
 * The plan is that of IPS4o (Axtmann and others), but elements go straight to pages of the array, not through buffers.
 *
 * <ol>
 *   <li>Each thread's {@link Hand} deals the elements into pages of one bucket each, and keeps a few odd ones.
 *   <li>Now the buckets' lengths are known. The full pages move to the places that lie wholly within their buckets.
 *   <li>The odd elements fill the gap before and the gap after each bucket's pages.
 * </ol>
 *
 * <p>The odd elements are only copies until the last step, which is the one that a failure must not cut short.
 */
final class DealTask<A> extends Task<int[]> {
    private final Job<A> job;
    private final PrimitiveKernel<A> kernel;
    private final Buckets buckets;
    private final Deck deck;
    private final List<Hand<A>> hands = new ArrayList<>();
    private final int[] starts;
    private final int[] fullPages;

    DealTask(Job<A> job, PrimitiveKernel<A> kernel, int from, int to, Buckets buckets) {
        this.job = job;
        this.kernel = kernel;
        this.buckets = buckets;
        this.deck = new Deck(from, to, parallelism(), Pages.needed(buckets.count()));
        this.starts = new int[buckets.count() + 1];
        this.fullPages = new int[buckets.count()];
    }

    @Override
    protected long size() {
        return (long) deck.to - deck.from;
    }

    @Override
    protected int[] solve() {
        try {
            for (int seat = 0; seat < deck.hands; seat++) {
                hands.add(new Hand<>(job.array(), kernel, buckets, deck, seat));
            }
            forEach(hands.size(), seat -> hands.get(seat).play());
            measureBuckets();
            run(new PagePermutationTask<>(job, deck.origin, sources()));
            fillGaps();
            return starts;
        } finally {
            hands.forEach(Hand::close);
        }
    }

    private void measureBuckets() {
        for (int owner : deck.owners) {
            if (owner != Deck.MIXED) {
                fullPages[owner]++;
            }
        }
        starts[0] = deck.from;
        for (int bucket = 0; bucket < fullPages.length; bucket++) {
            int length = fullPages[bucket] * Pages.LENGTH;
            for (Hand<A> hand : hands) {
                length += hand.oddCount(bucket);
            }
            starts[bucket + 1] = starts[bucket] + length;
        }
    }

    /** Returns for each place the page that belongs there. The mixed pages take the places that are left. */
    private int[] sources() {
        int[] sources = new int[deck.owners.length];
        Arrays.fill(sources, Deck.MIXED);
        int[] places = new int[fullPages.length];
        Arrays.setAll(places, bucket -> deck.numberOf(Deck.pageFrom(starts[bucket])));
        for (int page = 0; page < sources.length; page++) {
            if (deck.owners[page] != Deck.MIXED) {
                sources[places[deck.owners[page]]++] = page;
            }
        }
        for (int page = 0, place = 0; page < sources.length; page++) {
            if (deck.owners[page] == Deck.MIXED) {
                while (sources[place] != Deck.MIXED) {
                    place++;
                }
                sources[place] = page;
            }
        }
        return sources;
    }

    private void fillGaps() {
        try {
            forEach(fullPages.length, this::fillGaps);
        } catch (Throwable failure) {
            for (int bucket = 0; bucket < fullPages.length; bucket++) {
                fillGaps(bucket);
            }
            throw failure;
        }
    }

    private void fillGaps(int bucket) {
        int at = starts[bucket];
        int firstPage = Deck.pageFrom(at);
        int skip = fullPages[bucket] * Pages.LENGTH;
        for (Hand<A> hand : hands) {
            int count = hand.oddCount(bucket);
            int before = Math.min(count, Math.max(0, firstPage - at));
            hand.copyOdd(bucket, 0, before, at);
            hand.copyOdd(bucket, before, count, at + before + skip);
            at += count;
        }
    }
}
