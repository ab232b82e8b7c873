package dev.sunder.analysis;

import dev.sunder.api.Trace.Level;
import dev.sunder.api.Trace.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence that one task followed in a run, or why it followed none. The calls are counted; f(n) is fitted to
 * times, so it is an estimate. Both come from the largest problems, where rounding and fixed costs matter least.
 */
record Inference(@Nullable Recurrence recurrence, String account) {
    private static final int MOST_SPLITS = 512;

    /** Below this size, rounding hides how a problem was split. */
    private static final long CLEAR_SIZE = 16;

    /** The share of problems that must be split alike. The rest are usually the last before the base case. */
    private static final double QUORUM = 0.7;

    /** How far a measured share may be from a simple fraction, relatively, and be taken for it. */
    private static final double SHARE_TOLERANCE = 0.04;

    private static final String NO_STEADY_FACTOR = "the sizes do not shrink by a steady factor";

    /** One divided problem. Its own work includes whatever it left to other tasks, such as a parallel merge. */
    private record Split(long size, List<Node> parts, long ownNanos) {}

    /** Infers from the kept nodes and the levels of one task. */
    static Inference of(List<Node> nodes, List<Level> levels) {
        List<Split> all = nodes.stream()
                .filter(node -> node.children().size() == node.parts())
                .map(Inference::splitOf)
                .filter(split -> !split.parts().isEmpty() && split.size() > 0)
                .sorted(Comparator.comparingLong(Split::size).reversed())
                .toList();
        if (levels.size() < 2) {
            return none("the task did not call itself");
        }
        if (levels.get(0).maxSize() <= 0) {
            return none("the task gives no sizes (override DivideAndConquer.size)");
        }
        if (all.isEmpty() || all.get(0).size() < levels.get(0).maxSize() / 2) {
            return ofLevels(levels);
        }
        long smallest = all.get(0).size() >= 2 * CLEAR_SIZE ? CLEAR_SIZE : 1;
        List<Split> splits = all.stream()
                .filter(split -> split.size() >= smallest)
                .limit(MOST_SPLITS)
                .toList();
        int branching = splits.get(0).parts().size();
        List<Split> alike = splits.stream()
                .filter(split -> split.parts().size() == branching)
                .toList();
        if (alike.size() < QUORUM * splits.size()) {
            return unsteady(
                    splits.stream().mapToLong(split -> split.parts().size()).summaryStatistics());
        }
        return subtracts(alike) ? subtracting(alike, levels) : dividing(alike, levels);
    }

    /** For a tree so wide that the trace kept none of its large problems whole. Totals can show only an even split. */
    private static Inference ofLevels(List<Level> levels) {
        LongSummaryStatistics branching = IntStream.range(1, levels.size())
                .mapToLong(depth -> {
                    Level above = levels.get(depth - 1);
                    return Math.round((double) levels.get(depth).problems() / (above.problems() - above.baseCases()));
                })
                .summaryStatistics();
        if (branching.getMin() != branching.getMax()) {
            return unsteady(branching);
        }
        double share = levels.get(1).meanSize() / levels.get(0).meanSize();
        return share > 0 && share < 1
                ? withCost(List.of(Call.dividing((double) branching.getMin(), simplest(share))), List.of(), levels)
                : none(NO_STEADY_FACTOR);
    }

    private static Inference unsteady(LongSummaryStatistics branching) {
        return none("a problem has from " + branching.getMin() + " to " + branching.getMax() + " parts");
    }

    private static Split splitOf(Node node) {
        List<Node> parts = node.children().stream()
                .filter(child -> child.task().equals(node.task()))
                .sorted(Comparator.comparingLong(Node::size).reversed())
                .toList();
        return new Split(
                node.size(),
                parts,
                node.workNanos() - parts.stream().mapToLong(Node::workNanos).sum());
    }

    private static long step(Split split) {
        return split.size() - split.parts().get(0).size();
    }

    private static boolean subtracts(List<Split> splits) {
        long step = step(splits.get(0));
        return splits.stream().mapToLong(Split::size).distinct().count() >= 3
                && splits.stream().filter(split -> step(split) == step).count() >= QUORUM * splits.size();
    }

    /** A base case peeled off beside the recursive call is part of f(n), not a call. */
    private static Inference subtracting(List<Split> splits, List<Level> levels) {
        Split first = splits.get(0);
        long size = first.parts().get(0).size();
        if (size >= first.size()) {
            return none("the sizes do not shrink");
        }
        if (first.parts().stream().anyMatch(part -> part.size() != size && part.parts() > 0)) {
            return none("the parts are smaller by different amounts, which is outside the class that can be solved");
        }
        long count = first.parts().stream().filter(part -> part.size() == size).count();
        return withCost(List.of(Call.subtracting((double) count, (double) step(first))), splits, levels);
    }

    private static Inference dividing(List<Split> splits, List<Level> levels) {
        int branching = splits.get(0).parts().size();
        double[] shares = IntStream.range(0, branching)
                .mapToDouble(rank -> CostFit.median(splits.stream()
                        .mapToDouble(split -> (double) split.parts().get(rank).size() / split.size())))
                .toArray();
        if (shares[0] >= 1 || shares[0] <= 0) {
            return none(NO_STEADY_FACTOR);
        }
        double mean = DoubleStream.of(shares).average().orElseThrow();
        boolean even = shares[0] - shares[branching - 1] <= 4 * SHARE_TOLERANCE * mean;
        Map<Double, Long> counts = DoubleStream.of(shares)
                .filter(share -> share > 0)
                .mapToObj(share -> simplest(even ? mean : share))
                .collect(Collectors.groupingBy(share -> share, TreeMap::new, Collectors.counting()));
        List<Call> calls = new ArrayList<>();
        counts.forEach((share, count) -> calls.add(Call.dividing((double) count, share)));
        return withCost(calls, splits, levels);
    }

    /** The fraction with the least denominator near the share, on the scale of both it and what it leaves. */
    private static double simplest(double share) {
        double reach = SHARE_TOLERANCE * Math.min(share, 1 - share);
        double reciprocal = 1 / Math.rint(1 / share);
        if (Math.abs(reciprocal - share) <= reach) {
            return reciprocal;
        }
        for (int denominator = 3; denominator <= 100; denominator++) {
            double fraction = Math.rint(share * denominator) / denominator;
            if (Math.abs(fraction - share) <= reach / 2) {
                return fraction;
            }
        }
        return share;
    }

    private static Inference withCost(List<Call> calls, List<Split> splits, List<Level> levels) {
        CostFit fit = new CostFit(splits.stream()
                .map(split -> new CostFit.Sample((double) split.size(), (double) split.ownNanos()))
                .toList());
        // The kept top of a long chain has nearly one size, but its levels reach to the bottom.
        CostFit best = fit.spansSizes() ? fit : CostFit.ofLevels(levels);
        if (!best.spansSizes()) {
            String counted = calls.stream().map(Call::toString).collect(Collectors.joining(" + "));
            return none("the calls are " + counted + ", but the sizes span too little to fit f(n)");
        }
        Sum.Term cost = new Sum.Term(1, false, Growth.of(best.power(), 0));
        Recurrence recurrence = new Recurrence(new Equation(Equation.Relation.EQUAL, calls, List.of(cost)));
        return new Inference(
                recurrence,
                recurrence + ", so " + recurrence.bound() + " (the calls are counted; the time outside them grew as n^"
                        + Figures.tenths(best.slope()) + (best.isClear() ? ")" : ", on little evidence)"));
    }

    private static Inference none(String reason) {
        return new Inference(null, "no recurrence, since " + reason);
    }
}
