package dev.sunder.forkjoin.sort;

import dev.sunder.forkjoin.kernel.sort.Pages;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A range as the hands of a {@link DealTask} share it: whole pages, and less than a page at each end. The first pages
 * are the hands' to start with, and the others go to whichever hand draws them.
 */
final class Deck {
    /** The owner of a page that is not full of one bucket. */
    static final int MIXED = -1;

    /** The pages of one draw: enough for the processor to read ahead, and few enough for the hands to end together. */
    static final int DRAW = 64;

    final int from;
    final int to;
    final int hands;

    /** Where the first whole page starts. Pages are numbered from here. */
    final int origin;

    /** The bucket of each page. */
    final int[] owners;

    private final int pagesPerHand;
    private final AtomicInteger drawn;

    /** The range holds at least the pages that the hands start with. */
    Deck(int from, int to, int hands, int pagesPerHand) {
        this.from = from;
        this.to = to;
        this.hands = hands;
        this.pagesPerHand = pagesPerHand;
        origin = pageFrom(from);
        owners = new int[numberOf(to)];
        Arrays.fill(owners, MIXED);
        drawn = new AtomicInteger(hands * pagesPerHand);
    }

    /** Returns the start of the first page at or after an index, or the greatest int if there is none. */
    static int pageFrom(int index) {
        return (int) Math.min((index + Pages.LENGTH - 1L) & -Pages.LENGTH, Integer.MAX_VALUE);
    }

    int numberOf(int index) {
        return (index - origin) / Pages.LENGTH;
    }

    int startOf(int number) {
        return origin + number * Pages.LENGTH;
    }

    /** Returns where the pages start that a hand starts with. */
    int home(int seat) {
        return startOf(seat * pagesPerHand);
    }

    /** Returns the number of the first page of a new draw. It may be past the last page. */
    int draw() {
        return drawn.getAndAdd(DRAW);
    }
}
