package dev.sunder.forkjoin.select;

import java.util.ArrayList;
import java.util.List;

/** The values between two elements of a sorted sample, given by their indices. */
record Bracket(int low, int high) {
    /** In place of an index: no bound on that side. */
    static final int OPEN = -1;

    /** Returns disjoint brackets that all but surely hold the given ascending ranks. */
    static List<Bracket> around(int[] ranks, Sample sample) {
        List<Bracket> brackets = new ArrayList<>();
        for (int i = 0; i < ranks.length; ) {
            int low = sample.below(ranks[i]);
            int high = sample.above(ranks[i++]);
            while (i < ranks.length && sample.below(ranks[i]) <= high) {
                high = Math.max(high, sample.above(ranks[i++]));
            }
            brackets.add(new Bracket(low < 0 ? OPEN : low, high >= sample.size() ? OPEN : high));
        }
        return brackets;
    }

    /** Returns about what fraction of all elements lies inside. */
    double share(Sample sample) {
        return (double) ((high == OPEN ? sample.size() : high) - low) / sample.size();
    }
}
