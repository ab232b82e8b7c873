package dev.sunder.forkjoin.schedule;

/** Numbered parts that do not depend on one another. */
abstract class Split {
    /** The strand that made the split. A part that runs on any other counts as stolen. */
    final Strand origin;

    /** The number of splits above this one in its call. */
    final int depth;

    Split(Strand origin, int depth) {
        this.origin = origin;
        this.depth = depth;
    }

    /** Notes a theft, while the victim's offers are still locked. Exactly one {@link #runStolen} follows. */
    void onTheft() {}

    /** Runs the parts in {@code [from, to)}, or lets others steal them in turn. Records a failure in the call. */
    abstract void runStolen(Strand thief, int from, int to);
}
