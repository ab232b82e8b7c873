package dev.sunder.bench.tasks;

import dev.sunder.bench.Comparison;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A task with no cutoff on the engine, beside the ways in which one would run it without. */
public class TreeBenchmark extends Comparison {
    /** The hand-tuned task stops forking at this many pieces for each thread. */
    private static final int PIECES_PER_THREAD = 16;

    @Param("BALANCED")
    public Tree.Shape shape;

    /** The cost of a leaf, in rounds of a hash that take one or two nanoseconds each. */
    @Param("1000")
    public int size;

    private Tree tree;
    private Tree.Range root;
    private ForkJoinPool pool;

    @Override
    protected void prepare(String side) {
        tree = new Tree(shape, size);
        root = tree.root();
        pool = new ForkJoinPool(threads);
        if (!isOurs(side)) {
            long theirs = switch (side) {
                case "handTuned" -> handTuned();
                case "forkEverything" -> forkEverything();
                case "stream" -> stream();
                default -> plain();
            };
            checkAgreement(theirs == sunder(), side);
        }
    }

    @Benchmark
    public long sunder() {
        return engine.solve(tree, root);
    }

    @Benchmark
    public long plain() {
        return Tree.recurse(tree, root);
    }

    @Benchmark
    public long handTuned() {
        return invoke(Math.max(1, root.leaves() / (PIECES_PER_THREAD * threads)));
    }

    @Benchmark
    public long forkEverything() {
        return invoke(1);
    }

    /** A stream visits the same leaves, but builds no tree of problems above them. */
    @Benchmark
    public long stream() {
        IntStream leaves = IntStream.range(root.from(), root.to());
        return (threads > 1 ? leaves.parallel() : leaves).mapToLong(tree::leaf).sum();
    }

    private long invoke(int cutoff) {
        // A caller would help the common pool, and so add a thread. It does not help any other.
        return pool.invoke(new Forking(tree, root, cutoff));
    }

    private static final class Forking extends RecursiveTask<Long> {
        private final Tree tree;
        private final Tree.Range range;
        private final int cutoff;

        Forking(Tree tree, Tree.Range range, int cutoff) {
            this.tree = tree;
            this.range = range;
            this.cutoff = cutoff;
        }

        @Override
        protected Long compute() {
            if (range.leaves() <= cutoff) {
                return Tree.recurse(tree, range);
            }
            List<Tree.Range> parts = tree.divide(range);
            Forking first = new Forking(tree, parts.get(0), cutoff);
            if (parts.size() == 1) {
                return tree.combine(range, List.of(first.compute()));
            }
            Forking second = new Forking(tree, parts.get(1), cutoff);
            second.fork();
            return tree.combine(range, List.of(first.compute(), second.join()));
        }
    }
}
