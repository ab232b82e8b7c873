package dev.sunder.forkjoin;

import static dev.sunder.forkjoin.testing.RangeTask.leaves;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.SchedulerSettings;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.testing.LeastSignallingPool;
import dev.sunder.forkjoin.testing.RangeTask;
import dev.sunder.forkjoin.testing.Waiting;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With P threads, P pieces that wait at one barrier all arrive, in every shape of fork. Pieces that wait need no core,
 * so this shows on any machine that every idle worker is woken. The build turns the scheduler's timed wake-ups off.
 */
@Tag("own-jvm")
class ManyThreadsTest {
    /** Divides n, the number of leaves, by a rule. */
    private record Tree(IntFunction<List<Integer>> rule, Runnable leaf) implements DivideAndConquer<Integer, Integer> {
        @Override
        public boolean isBase(Integer n) {
            return n == 1;
        }

        @Override
        public Integer solveBase(Integer n) {
            leaf.run();
            return 1;
        }

        @Override
        public List<Integer> divide(Integer n) {
            return rule.apply(n);
        }

        @Override
        public Integer combine(Integer n, List<Integer> results) {
            return n;
        }
    }

    private static final Map<String, IntFunction<List<Integer>>> RULES = Map.of(
            "halves", n -> List.of(n / 2, n - n / 2),
            "flat", n -> Collections.nCopies(n, 1),
            "leaf first", n -> List.of(1, n - 1),
            "leaf last", n -> List.of(n - 1, 1),
            "thirds", n -> n == 2 ? List.of(1, 1) : List.of(n / 3, n / 3, n - 2 * (n / 3)));

    private static void assertAllArrive(String shape, int pieces, Consumer<Runnable> call) {
        CountDownLatch barrier = new CountDownLatch(pieces);
        try {
            call.accept(() -> Waiting.meet(barrier));
        } catch (AssertionError e) {
            throw new AssertionError(shape + " on " + pieces + " threads", e);
        }
        assertThat(barrier.getCount()).as(shape).isZero();
    }

    private static Task<Void> task(Runnable body) {
        return new Task<>() {
            @Override
            protected Void solve() {
                body.run();
                return null;
            }
        };
    }

    private static void recurse(IntFunction<List<Integer>> rule, int n, Runnable leaf) {
        if (n == 1) {
            leaf.run();
        } else {
            Task.all(rule.apply(n).stream()
                    .map(part -> task(() -> recurse(rule, part, leaf)))
                    .toArray(Task<?>[]::new));
        }
    }

    /** These are all the ways in which a built-in algorithm can fork. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 7, 16, 33, 64, 128, 256})
    void forksOfBuiltInAlgorithmsFillEveryThread(int p) {
        try (Scheduler scheduler = new Scheduler(SchedulerSettings.of(p))) {
            Map<String, Consumer<Runnable>> loops = Map.of(
                    "forEach", meet -> Task.forEach(p, i -> meet.run()),
                    "forRange", meet -> Task.forRange(5, 5 + 10 * p, 10, (from, to) -> meet.run()),
                    "nested loops",
                            meet -> Task.forRange(0, p, 5, (from, to) -> Task.forEach(to - from, i -> meet.run())),
                    "below sleeping joins", meet -> belowSleepingJoins(3, () -> Task.forEach(p, i -> meet.run())));
            loops.forEach((shape, loop) ->
                    assertAllArrive(shape, p, meet -> scheduler.run(task(() -> loop.accept(meet)))));
            RULES.forEach((shape, rule) ->
                    assertAllArrive(shape, p, meet -> scheduler.run(task(() -> recurse(rule, p, meet)))));
        }
    }

    /** Runs a body on a thief, so many times over, once each victim has had the time to fall asleep in its join. */
    private static void belowSleepingJoins(int depth, Runnable body) {
        if (depth == 0) {
            Waiting.sleep(5);
            body.run();
            return;
        }
        CountDownLatch stolen = new CountDownLatch(2);
        Task.forEach(2, side -> {
            Waiting.meet(stolen);
            if (side == 1) {
                belowSleepingJoins(depth - 1, body);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 7, 16, 33, 64, 128, 256})
    void usersTasksAndLoopsFillEveryThread(int p) {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(p).build()) {
            assertEveryShapeFills(engine);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 64})
    void lentPoolsAndFixedPoliciesFillEveryThread(int p) {
        ForkJoinPool pool = new ForkJoinPool(p);
        try (ForkJoinEngine lent = ForkJoinEngine.builder().pool(pool).build();
                ForkJoinEngine eager =
                        ForkJoinEngine.builder().parallelism(p).forkEverything().build()) {
            assertEveryShapeFills(lent);
            assertEveryShapeFills(eager);
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 64})
    void poolThatSignalsOnlyForAnEmptyQueueFillsEveryThread(int p) {
        ForkJoinPool pool = new LeastSignallingPool(p);
        try (ForkJoinEngine engine = ForkJoinEngine.builder().pool(pool).build()) {
            assertEveryShapeFills(engine);
        } finally {
            pool.shutdown();
        }
    }

    private static void assertEveryShapeFills(ForkJoinEngine engine) {
        int p = engine.parallelism();
        RULES.forEach((shape, rule) -> assertAllArrive(shape, p, meet -> engine.solve(new Tree(rule, meet), p)));
        assertAllArrive(
                "hybrid",
                p,
                meet -> engine.solve(RangeTask.balanced(leaf -> meet.run()).hybrid(), leaves(p)));
        assertAllArrive("forEach", p, meet -> engine.loops().forEach(0, p, i -> meet.run()));
        assertAllArrive("forRange", p, meet -> engine.loops().forRange(-p, 0, (from, to) -> meet.run()));
        assertAllArrive(
                "invokeAll",
                p,
                meet -> engine.loops()
                        .invokeAll(Stream.generate(() -> meet).limit(p).toArray(Runnable[]::new)));
        assertAllArrive("reduce", p, meet -> engine.loops().reduce(0, p, (from, to) -> run(meet), Boolean::logicalOr));
        assertAllArrive("findFirst", p, meet -> engine.loops().findFirst(0, p, i -> run(meet)));
        assertAllArrive("traced", p, meet -> engine.trace(() -> engine.solve(new Tree(RULES.get("halves"), meet), p)));
        assertAllArrive(
                "future",
                p,
                meet -> engine.runAsync(() -> engine.loops().forEach(0, p, i -> meet.run()))
                        .join());
        assertAllArrive(
                "nested calls",
                p,
                meet -> engine.loops()
                        .forEach(0, 2, half -> engine.loops().forEach(0, (p + half) / 2, i -> meet.run())));
        assertAllArrive(
                "below sleeping calls",
                p,
                meet -> belowSleepingCalls(engine, 3, () -> engine.loops().forEach(0, p, i -> meet.run())));
    }

    private static boolean run(Runnable action) {
        action.run();
        return false;
    }

    private static void belowSleepingCalls(ForkJoinEngine engine, int depth, Runnable body) {
        if (depth == 0) {
            Waiting.sleep(5);
            body.run();
            return;
        }
        CountDownLatch stolen = new CountDownLatch(2);
        engine.loops().invokeAll(() -> Waiting.meet(stolen), () -> {
            Waiting.meet(stolen);
            belowSleepingCalls(engine, depth - 1, body);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16, 64})
    void twoCallersShareEveryThread(int p) {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(p).build()) {
            assertAllArrive("two callers", p, meet -> {
                Runnable half = () -> engine.loops().forEach(0, p / 2, i -> meet.run());
                var other = engine.runAsync(half);
                half.run();
                other.join();
            });
        }
    }
}
