package dev.sunder.forkjoin;

import static dev.sunder.forkjoin.testing.RangeTask.leaves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sunder.api.Trace;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.testing.RangeTask;
import dev.sunder.forkjoin.testing.Setups;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static final RangeTask PLAIN = RangeTask.balanced(leaf -> {});

    /** T(n) = 3T(n/2), with a parallel loop before and after. */
    private static final class ThirdsTask extends Task<Integer> {
        private final int n;

        ThirdsTask(int n) {
            this.n = n;
        }

        @Override
        protected Integer solve() {
            if (n > 1) {
                forEach(4, piece -> {});
                all(new ThirdsTask(n / 2), new ThirdsTask(n / 2), new ThirdsTask(n / 2));
            }
            forEach(4, piece -> {});
            return n;
        }

        @Override
        protected long size() {
            return n;
        }
    }

    private static ForkJoinEngine engine(int threads) {
        return ForkJoinEngine.builder().parallelism(threads).build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void usersTaskIsCountedLevelByLevel(int threads) {
        try (ForkJoinEngine engine = engine(threads)) {
            Trace trace = engine.trace(() -> engine.solve(PLAIN, leaves(1024)));
            assertThat(trace.levels()).hasSize(11).allSatisfy(level -> {
                assertThat(level.task()).isEqualTo("Range");
                assertThat(level.problems()).isEqualTo(1 << level.depth());
                assertThat(level.minSize()).isEqualTo(level.maxSize()).isEqualTo(1024 >> level.depth());
                assertThat(level.baseCases()).isEqualTo(level.depth() == 10 ? 1024 : 0);
            });
            assertAccountsAgree(trace);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void builtInTaskIsCountedWithoutThePiecesOfItsLoops(int threads) {
        Trace trace =
                Setups.scheduler(threads).trace(() -> Setups.scheduler(threads).run(new ThirdsTask(8)));
        assertThat(trace.levels())
                .extracting(Trace.Level::task, Trace.Level::problems, Trace.Level::baseCases, Trace.Level::meanSize)
                .containsExactly(
                        tuple("Thirds", 1L, 0L, 8.0),
                        tuple("Thirds", 3L, 0L, 4.0),
                        tuple("Thirds", 9L, 0L, 2.0),
                        tuple("Thirds", 27L, 27L, 1.0));
        assertThat(trace.roots().get(0).children()).hasSize(3);
        assertAccountsAgree(trace);
    }

    @Test
    void spanIsAProblemsOwnTimePlusItsLongestPart() {
        try (ForkJoinEngine engine = engine(2)) {
            Trace.Node root = engine.trace(() -> engine.solve(RangeTask.ragged(5, leaf -> {}), leaves(200)))
                    .roots()
                    .get(0);
            long own = root.workNanos()
                    - root.children().stream().mapToLong(Trace.Node::workNanos).sum();
            long longest = root.children().stream()
                    .mapToLong(Trace.Node::spanNanos)
                    .max()
                    .orElseThrow();
            assertThat(own).isPositive();
            assertThat(root.spanNanos()).isEqualTo(own + longest);
        }
    }

    @Test
    void traceOfALargeTreeStaysSmall() {
        try (ForkJoinEngine engine = engine(2)) {
            Trace trace = engine.trace(() -> engine.solve(PLAIN, leaves(1 << 18)));
            assertThat(nodes(trace.roots().get(0))).isBetween(500, 2048);
            assertThat(trace.workers())
                    .allSatisfy(worker -> assertThat(worker.timeline()).hasSizeBetween(1, 512));
            assertAccountsAgree(trace);
        }
    }

    @Test
    void traceSeesThroughDeadlinesNestedCallsAndCaughtFailures() {
        try (ForkJoinEngine engine = engine(2)) {
            RangeTask nesting = RangeTask.balanced(leaf -> engine.solve(PLAIN, leaves(2)));
            RangeTask failing = RangeTask.balanced(leaf -> {
                throw new ArithmeticException();
            });
            Trace trace = engine.trace(() -> {
                try {
                    engine.runWithin(Duration.ofMinutes(1), () -> engine.solve(nesting, leaves(4)));
                } catch (TimeoutException e) {
                    throw new AssertionError(e);
                }
                assertThatThrownBy(() -> engine.solve(failing, leaves(1))).isInstanceOf(ArithmeticException.class);
            });
            assertThat(trace.levels()).extracting(Trace.Level::problems).containsExactly(1L + 4, 2L + 8, 4L);
            assertThat(trace.roots().get(0).size()).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void nestedTraceHidesNothingFromTheOuterOne(int threads) {
        var scheduler = Setups.scheduler(threads);
        List<Trace> inner = new ArrayList<>();
        Trace outer = scheduler.trace(() -> {
            scheduler.solve(PLAIN, leaves(2));
            inner.add(scheduler.trace(() -> scheduler.run(new ThirdsTask(4))));
            inner.add(scheduler.trace(() -> scheduler.solve(PLAIN, leaves(4))));
        });
        assertThat(inner.get(0).levels()).extracting(Trace.Level::problems).containsExactly(1L, 3L, 9L);
        assertThat(inner.get(1).levels()).extracting(Trace.Level::problems).containsExactly(1L, 2L, 4L);
        inner.forEach(TraceTest::assertAccountsAgree);
        assertThat(outer.levels()).extracting(Trace.Level::problems).containsExactly(2L, 4L, 4L, 1L, 3L, 9L);
        assertThat(outer.roots()).extracting(TraceTest::nodes).containsExactly(3, 13, 7);
        assertThat(outer.workers().stream().mapToLong(Trace.Worker::workNanos).sum())
                .isEqualTo(outer.workNanos());
    }

    private static void assertAccountsAgree(Trace trace) {
        long inLevels = trace.levels().stream()
                .mapToLong(level -> level.divideNanos() + level.baseNanos() + level.combineNanos())
                .sum();
        assertThat(inLevels).isEqualTo(trace.roots().get(0).workNanos());
        assertThat(trace.workers().stream().mapToLong(Trace.Worker::workNanos).sum())
                .isEqualTo(trace.workNanos());
        assertThat(trace.workers().stream().mapToLong(Trace.Worker::problems).sum())
                .isEqualTo(
                        trace.levels().stream().mapToLong(Trace.Level::problems).sum());
        assertThat(trace.spanNanos()).isPositive().isLessThan(trace.workNanos());
        assertThat(trace.workers().get(0).name())
                .isEqualTo(Thread.currentThread().getName());
    }

    private static int nodes(Trace.Node node) {
        return 1 + node.children().stream().mapToInt(TraceTest::nodes).sum();
    }
}
