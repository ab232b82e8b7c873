package dev.sunder.forkjoin.kernel.sort;

/**
 * How many elements are below a bracket, equal to its lower bound, strictly inside it, and (if that is another value)
 * equal to its upper bound.
 */
public record Tally(int below, int atLow, int inside, int atHigh) {
    public static final Tally ZERO = new Tally(0, 0, 0, 0);

    /** From the running totals that a branchless loop keeps. */
    static Tally ofTotals(int below, int upToLow, int inside, int upToHigh) {
        return new Tally(below, upToLow - below, inside, upToHigh - upToLow - inside);
    }

    public Tally plus(Tally other) {
        return new Tally(below + other.below, atLow + other.atLow, inside + other.inside, atHigh + other.atHigh);
    }
}
