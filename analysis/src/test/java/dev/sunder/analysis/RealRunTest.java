package dev.sunder.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.forkjoin.ForkJoinEngine;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports on what the engine really records. Only counts are asserted, since times vary. */
class RealRunTest {
    private record Shape(LongFunction<List<Long>> parts, LongUnaryOperator measure)
            implements DivideAndConquer<Long, Long> {
        @Override
        public boolean isBase(Long n) {
            return n <= 1;
        }

        @Override
        public Long solveBase(Long n) {
            return n;
        }

        @Override
        public List<Long> divide(Long n) {
            return parts.apply(n);
        }

        @Override
        public Long combine(Long n, List<Long> results) {
            return n;
        }

        @Override
        public long size(Long n) {
            return measure.applyAsLong(n);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void theCallsOfARunAreRecovered(int threads) {
        assertThat(run(threads, 1024, new Shape(n -> List.of(n / 2, n / 2, n / 2), n -> n))
                        .text())
                .contains("T(n) = 3T(n/2) + ", "match theory at every depth", "59,049");
        assertThat(run(threads, 20_000, new Shape(n -> List.of(3 * n / 10, 7 * n / 10), n -> n))
                        .inferred())
                .hasValueSatisfying(
                        recurrence -> assertThat(recurrence.toString()).contains("T(3n/10) + T(7n/10)"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aChainDeeperThanTheTraceKeepsIsStillRecovered(int threads) {
        Report report = run(threads, 20_000, new Shape(n -> List.of(n - 1), n -> n));
        assertThat(report.text()).contains("T(n) = T(n - 1) + ", "nearly serial");
        assertThat(report.html()).hasSizeLessThan(200_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTaskWithoutSizesIsToldHowToGiveThem(int threads) {
        Report report = run(threads, 64, new Shape(n -> List.of(n / 2, n / 2), n -> 0));
        assertThat(report.inferred()).isEmpty();
        assertThat(report.text()).contains("override DivideAndConquer.size");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSplitWiderThanTheTraceKeepsIsRecoveredFromTheTotals(int threads) {
        assertThat(run(threads, 10_000, new Shape(n -> Collections.nCopies(100, n / 100), n -> n))
                        .text())
                .contains("T(n) = 100T(n/100) + ");
    }

    private static Report run(int threads, long size, Shape task) {
        try (ForkJoinEngine engine =
                ForkJoinEngine.builder().parallelism(threads).build()) {
            return Report.of("run", engine.trace(() -> engine.solve(task, size)));
        }
    }
}
