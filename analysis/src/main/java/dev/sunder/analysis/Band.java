package dev.sunder.analysis;

import dev.sunder.api.Trace.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** One row of a report: a level of a task or, far down a deep recursion, several levels in a row. */
record Band(List<Level> levels) {
    private static final int SINGLE_LEVELS = 24;
    private static final int MERGED_BANDS = 8;

    /** The depth of the level in which a trace gathers all deeper ones. */
    static final int DEEPEST = 1000;

    static List<Band> of(List<Level> levels) {
        List<Band> bands = new ArrayList<>();
        int merged = Math.max(1, (levels.size() - SINGLE_LEVELS + MERGED_BANDS - 1) / MERGED_BANDS);
        int from = 0;
        while (from < levels.size()) {
            int to = Math.min(levels.size(), from + (from < SINGLE_LEVELS ? 1 : merged));
            bands.add(new Band(levels.subList(from, to)));
            from = to;
        }
        return bands;
    }

    long total(ToLongFunction<Level> quantity) {
        return levels.stream().mapToLong(quantity).sum();
    }

    long workNanos() {
        return total(level -> level.divideNanos() + level.baseNanos() + level.combineNanos());
    }

    boolean isOpenEnded() {
        return levels.get(levels.size() - 1).depth() >= DEEPEST;
    }

    String depths() {
        int first = levels.get(0).depth();
        int last = levels.get(levels.size() - 1).depth();
        if (isOpenEnded()) {
            return first + "+";
        }
        return first == last ? Integer.toString(first) : first + "-" + last;
    }

    String sizes() {
        long min = levels.stream().mapToLong(Level::minSize).min().orElseThrow();
        long max = levels.stream().mapToLong(Level::maxSize).max().orElseThrow();
        if (max == 0) {
            return "-";
        }
        return min == max ? Figures.count(min) : Figures.count(min) + " to " + Figures.count(max);
    }
}
