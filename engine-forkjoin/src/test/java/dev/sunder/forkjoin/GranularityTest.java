package dev.sunder.forkjoin;

import static dev.sunder.forkjoin.testing.RangeTask.leaves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.forkjoin.testing.RangeTask;
import dev.sunder.forkjoin.testing.Waiting;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GranularityTest {
    /** A path of single parts down to 0, which divides into two leaves. */
    private record Stalk(Runnable leaf) implements DivideAndConquer<Integer, Integer> {
        @Override
        public boolean isBase(Integer n) {
            return n < 0;
        }

        @Override
        public Integer solveBase(Integer n) {
            leaf.run();
            return 1;
        }

        @Override
        public List<Integer> divide(Integer n) {
            return n > 0 ? List.of(n - 1) : List.of(-1, -1);
        }

        @Override
        public Integer combine(Integer n, List<Integer> results) {
            return results.stream().mapToInt(i -> i).sum();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void everyThreadGetsOneOfAFewHeavyLeaves(int threads) {
        try (ForkJoinEngine engine =
                ForkJoinEngine.builder().parallelism(threads).build()) {
            CountDownLatch all = new CountDownLatch(threads);
            engine.solve(RangeTask.balanced(leaf -> Waiting.meet(all)), leaves(threads));
            assertThat(engine.counters().stolen()).isEqualTo(threads - 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 100, 3000})
    void heavyLeavesBelowANarrowTopAreShared(int height) {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(2).build()) {
            CountDownLatch both = new CountDownLatch(2);
            assertThat(engine.solve(new Stalk(() -> Waiting.meet(both)), height))
                    .isEqualTo(2);
        }
    }

    @Test
    void subtreeThatTurnsOutHeavyIsNotStranded() {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(2).build()) {
            Set<Thread> threads = ConcurrentHashMap.newKeySet();
            engine.solve(
                    RangeTask.balanced(leaf -> {
                        if (leaf >= 70_000 && leaf < 71_000 && threads.size() < 2) {
                            threads.add(Thread.currentThread());
                            Waiting.sleep(2);
                        }
                    }),
                    leaves(200_000));
            assertThat(threads).hasSize(2);
        }
    }

    @Test
    void smallCallStaysOnItsCaller() {
        // The rule goes by the clock, so a call that is held up for long enough may be shared after all.
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(4).build()) {
            RangeTask task = RangeTask.balanced(leaf -> {});
            int shared = 0;
            for (int call = 0; call < 5000; call++) {
                long before = engine.counters().forked();
                engine.solve(task, leaves(8));
                shared += engine.counters().forked() > before ? 1 : 0;
            }
            assertThat(shared).isLessThan(100);
        }
    }

    @Test
    void oneThreadForksNothingAndStartsNoThread() {
        Set<Thread> before = Waiting.engineThreads();
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(1).build()) {
            engine.solve(RangeTask.balanced(leaf -> {}), leaves(100_000));
            assertThat(engine.counters().forked()).isZero();
            assertThat(engine.counters().inline()).isEqualTo(199_998);
            assertThat(Waiting.engineThreadsSince(before)).isEmpty();
        }
    }

    @Test
    void adaptivePolicyForksFewOfManySubproblems() {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(2).build()) {
            engine.solve(RangeTask.balanced(leaf -> {}), leaves(2_000_000));
            Counters counters = engine.counters();
            assertThat(counters.forked() + counters.inline()).isEqualTo(3_999_998);
            assertThat(counters.forked()).isBetween(counters.stolen(), 40_000L);
        }
    }

    @Test
    void fixedPoliciesForkExactlyWhereTheySay() {
        for (int depth : new int[] {0, 1, 4}) {
            assertThat(forksOf(ForkJoinEngine.builder().forkToDepth(depth))).isEqualTo((1 << depth) - 1);
        }
        assertThat(forksOf(ForkJoinEngine.builder().forkEverything())).isEqualTo(4095);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100, 256, 257, 1000})
    void depthLimitIsExact(int limit) {
        for (int threads : new int[] {1, 2}) {
            try (ForkJoinEngine engine = ForkJoinEngine.builder()
                    .parallelism(threads)
                    .maxDepth(limit)
                    .build()) {
                assertThat(engine.solve(new Stalk(() -> {}), limit - 1)).isEqualTo(2);
                assertThatIllegalStateException()
                        .isThrownBy(() -> engine.solve(new Stalk(() -> {}), limit))
                        .withMessageContaining("depth limit of " + limit);
            }
        }
    }

    @Test
    void builderRefusesBadAndConflictingSettingsAtOnce() {
        ForkJoinPool pool = ForkJoinPool.commonPool();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkJoinEngine.builder().parallelism(0))
                .withMessageContaining("not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkJoinEngine.builder().forkToDepth(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkJoinEngine.builder().maxDepth(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkJoinEngine.builder().maxScratchBytes(-1));
        assertThatIllegalStateException()
                .isThrownBy(() -> ForkJoinEngine.builder().pool(pool).parallelism(2));
        assertThatIllegalStateException()
                .isThrownBy(() -> ForkJoinEngine.builder().parallelism(2).pool(pool));
        assertThatIllegalStateException()
                .isThrownBy(() -> ForkJoinEngine.builder().forkEverything().forkToDepth(2));
    }

    private static long forksOf(ForkJoinEngine.Builder builder) {
        try (ForkJoinEngine engine = builder.parallelism(3).build()) {
            engine.solve(RangeTask.balanced(leaf -> {}), leaves(4096));
            return engine.counters().forked();
        }
    }
}
