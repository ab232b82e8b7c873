package dev.sunder.forkjoin.schedule;

/**
 * The parts {@code [from, to)} of a split, which nobody has begun. The owner takes them from below and thieves from
 * above, under the lock of the roster that holds the offer. It is on that roster exactly while it is not empty.
 */
final class Offer extends Roster.Member<Offer> {
    final Split split;
    int from;
    int to;

    Offer(Split split, int from, int to) {
        this.split = split;
        this.from = from;
        this.to = to;
    }

    boolean isEmpty() {
        return from == to;
    }
}
