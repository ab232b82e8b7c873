package dev.sunder.analysis;

import dev.sunder.api.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;

/** The trace of a run whose times follow a formula, so that tests need no clock. */
record SyntheticTrace(
        int parallelism,
        long elapsedNanos,
        long workNanos,
        long spanNanos,
        List<Level> levels,
        List<Node> roots,
        List<Worker> workers)
        implements Trace {

    record Problem(String task, long size, int worker, long workNanos, long spanNanos, long parts, List<Node> children)
            implements Node {}

    record Totals(
            String task,
            int depth,
            long problems,
            long baseCases,
            long minSize,
            long maxSize,
            double meanSize,
            long divideNanos,
            long baseNanos,
            long combineNanos)
            implements Level {}

    record Lane(String name, long problems, long workNanos, List<Stretch> timeline) implements Worker {}

    record Busy(long startNanos, long endNanos, String task) implements Stretch {}

    /** The label names both the task and the thread. A problem for which {@code divide} gives no sizes is a base case. */
    static Trace of(String label, long size, LongFunction<List<Long>> divide, LongUnaryOperator nanos) {
        Node root = grow(label, size, divide, nanos);
        List<Level> levels = new ArrayList<>();
        List<Node> nodes = List.of(root);
        while (!nodes.isEmpty()) {
            var sizes = nodes.stream().mapToLong(Node::size).summaryStatistics();
            List<Node> bases = nodes.stream().filter(node -> node.parts() == 0).toList();
            long inBases = bases.stream().mapToLong(Node::workNanos).sum();
            long inAll = nodes.stream().mapToLong(Node::size).map(nanos).sum();
            levels.add(new Totals(
                    label,
                    levels.size(),
                    nodes.size(),
                    bases.size(),
                    sizes.getMin(),
                    sizes.getMax(),
                    sizes.getAverage(),
                    0,
                    inBases,
                    inAll - inBases));
            nodes = nodes.stream().flatMap(node -> node.children().stream()).toList();
        }
        long work = root.workNanos();
        long problems = levels.stream().mapToLong(Level::problems).sum();
        Worker worker = new Lane(label, problems, work, List.of(new Busy(0, work, label)));
        return new SyntheticTrace(1, work, work, root.spanNanos(), levels, List.of(root), List.of(worker));
    }

    private static Node grow(String task, long size, LongFunction<List<Long>> divide, LongUnaryOperator nanos) {
        List<Node> children = divide.apply(size).stream()
                .map(part -> grow(task, part, divide, nanos))
                .toList();
        long own = nanos.applyAsLong(size);
        long work = own + children.stream().mapToLong(Node::workNanos).sum();
        long span = own + children.stream().mapToLong(Node::spanNanos).max().orElse(0);
        return new Problem(task, size, 0, work, span, children.size(), children);
    }
}
