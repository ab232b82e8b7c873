package dev.sunder.forkjoin.integer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.Engine;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.sequential.SequentialEngine;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The recursion that Karatsuba improves on, as a user would write it. */
class FourWaySplitTest {
    /** Two factors below {@code limit}, which is 10, 100 or 10,000. */
    private record Factors(int x, int y, int limit) {
        int base() {
            return (int) Math.sqrt(limit);
        }
    }

    private record FourWays(AtomicInteger digitProducts) implements DivideAndConquer<Factors, Integer> {
        @Override
        public boolean isBase(Factors f) {
            return f.limit == 10;
        }

        @Override
        public Integer solveBase(Factors f) {
            digitProducts.incrementAndGet();
            return f.x * f.y;
        }

        @Override
        public List<Factors> divide(Factors f) {
            int base = f.base();
            return List.of(
                    new Factors(f.x / base, f.y / base, base),
                    new Factors(f.x / base, f.y % base, base),
                    new Factors(f.x % base, f.y / base, base),
                    new Factors(f.x % base, f.y % base, base));
        }

        @Override
        public Integer combine(Factors f, List<Integer> parts) {
            return parts.get(0) * f.limit + (parts.get(1) + parts.get(2)) * f.base() + parts.get(3);
        }
    }

    @Test
    void fourDigitsByFourTakeSixteenProducts() {
        for (Engine engine : List.of(SequentialEngine.create(), ForkJoinEngine.create())) {
            try (engine) {
                FourWays task = new FourWays(new AtomicInteger());
                assertThat(engine.solve(task, new Factors(1234, 5678, 10_000))).isEqualTo(7_006_652);
                assertThat(task.digitProducts()).hasValue(16);
            }
        }
    }
}
