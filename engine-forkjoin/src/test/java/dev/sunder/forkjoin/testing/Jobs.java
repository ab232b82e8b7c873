package dev.sunder.forkjoin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Engine;
import dev.sunder.api.Matrices;
import dev.sunder.sequential.SequentialEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A job for each algorithm that takes some milliseconds, is large enough to fork, and knows its answer. */
public final class Jobs {
    public interface Job {
        /** Throws what the engine throws, or an {@link AssertionError} if it broke a promise. */
        void runAndCheck(Engine engine);
    }

    private static final List<Job> ALL = create();

    private Jobs() {}

    public static List<Job> all() {
        return ALL;
    }

    private static List<Job> create() {
        Random random = new Random(1);
        List<Job> jobs = new ArrayList<>();
        for (RangeTask task : List.of(RangeTask.balanced(leaf -> {}), RangeTask.ragged(9, leaf -> {}))) {
            long expected = task.expected(RangeTask.leaves(60_000));
            jobs.add(engine ->
                    assertThat(engine.solve(task, RangeTask.leaves(60_000))).isEqualTo(expected));
        }
        addMatrices(jobs, random);
        return List.copyOf(jobs);
    }

    /** Small whole numbers, so that every algorithm is exact. */
    private static void addMatrices(List<Job> jobs, Random random) {
        DoubleMatrix a = DoubleMatrix.wrap(
                201, 201, random.ints(201 * 201, -9, 10).asDoubleStream().toArray());
        double[] expected =
                SequentialEngine.create().matrices().multiply(a, a.transpose()).toArray();
        for (Matrices.Algorithm algorithm : Matrices.Algorithm.values()) {
            jobs.add(engine -> {
                DoubleMatrix product = engine.matrices().using(algorithm).multiply(a, a.transpose());
                assertThat(Arrays.equals(product.toArray(), expected)).isTrue();
            });
        }
    }
}
