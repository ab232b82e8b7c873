package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.kernel.sort.Buckets;
import dev.sunder.forkjoin.kernel.sort.Pages;
import dev.sunder.forkjoin.kernel.sort.PrimitiveKernel;
import dev.sunder.forkjoin.schedule.Task;

/**
 * One thread's part in a {@link DealTask}. It stashes its home pages to have blank ones, deals the pages that it draws,
 * and drops the stash into the holes that are left. So the array is whole again whether it ends or fails.
 *
 * <p>Its odd elements are the stash, and each bucket's open page and home page. The home page counts even if it is
 * full, so that a bucket with pages to move has enough odd elements to fill the gap before them.
 */
final class Hand<A> implements AutoCloseable {
    private final A a;
    private final PrimitiveKernel<A> kernel;
    private final Buckets buckets;
    private final Deck deck;
    private final int home;
    private final int homeLength;
    private final boolean takesEnds;
    private final Workspace workspace = new Workspace();

    /** The stash, and after it the odd elements in the order of their buckets. */
    private A held;

    /** Where each bucket's odd elements start in {@code held}, and the last one's end. */
    private final int[] starts;

    Hand(A a, PrimitiveKernel<A> kernel, Buckets buckets, Deck deck, int seat) {
        this.a = a;
        this.kernel = kernel;
        this.buckets = buckets;
        this.deck = deck;
        home = deck.home(seat);
        homeLength = deck.home(seat + 1) - home;
        takesEnds = seat == 0;
        held = kernel.borrow(workspace, 0);
        starts = new int[buckets.count() + 1];
    }

    void play() {
        Pages pages = new Pages(buckets.count(), home, deck.owners, deck.origin);
        // The stash twice, each time with the ends of the range, and two pages for each bucket.
        held = kernel.borrow(workspace, 4 * (homeLength + Pages.LENGTH));
        System.arraycopy(a, home, held, 0, homeLength);
        try {
            deal(pages);
        } finally {
            unstash(pages);
        }
        gatherOdd(pages, takesEnds ? stashEnds() : homeLength);
    }

    private void deal(Pages pages) {
        for (int first = deck.draw(); first < deck.owners.length; first = deck.draw()) {
            Task.checkpoint();
            for (int page = first; page < Math.min(first + Deck.DRAW, deck.owners.length); page++) {
                kernel.deal(a, deck.startOf(page), buckets, pages);
            }
        }
    }

    private void unstash(Pages pages) {
        int next = 0;
        for (int bucket = 0; bucket < buckets.count(); bucket++) {
            int room = Pages.LENGTH - pages.cursor(bucket) % Pages.LENGTH;
            System.arraycopy(held, next, a, pages.cursor(bucket), room);
            next += room;
        }
        for (; pages.hasBlank(); next += Pages.LENGTH) {
            System.arraycopy(held, next, a, pages.takeBlank(), Pages.LENGTH);
        }
    }

    /** Adds the elements that are in no whole page to the stash, and returns its length. */
    private int stashEnds() {
        int front = deck.origin - deck.from;
        int back = deck.to % Pages.LENGTH;
        System.arraycopy(a, deck.from, held, homeLength, front);
        System.arraycopy(a, deck.to - back, held, homeLength + front, back);
        return homeLength + front + back;
    }

    private void gatherOdd(Pages pages, int stashLength) {
        int[] cursors = new int[buckets.count()];
        kernel.count(held, 0, stashLength, buckets, cursors);
        starts[0] = stashLength;
        for (int bucket = 0; bucket < buckets.count(); bucket++) {
            int at = starts[bucket];
            int homePage = home + bucket * Pages.LENGTH;
            int filled = pages.cursor(bucket) % Pages.LENGTH;
            int openPage = pages.cursor(bucket) - filled;
            if (openPage != homePage) {
                deck.owners[deck.numberOf(homePage)] = Deck.MIXED;
                System.arraycopy(a, homePage, held, at, Pages.LENGTH);
                at += Pages.LENGTH;
            }
            System.arraycopy(a, openPage, held, at, filled);
            starts[bucket + 1] = at + filled + cursors[bucket];
            cursors[bucket] = at + filled;
        }
        kernel.scatter(held, 0, stashLength, buckets, cursors);
    }

    int oddCount(int bucket) {
        return starts[bucket + 1] - starts[bucket];
    }

    /** Copies those of a bucket's odd elements that are numbered {@code [from, to)} into the array. */
    void copyOdd(int bucket, int from, int to, int at) {
        System.arraycopy(held, starts[bucket] + from, a, at, to - from);
    }

    @Override
    public void close() {
        workspace.close();
    }
}
