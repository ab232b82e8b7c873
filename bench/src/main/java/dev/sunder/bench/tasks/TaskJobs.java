package dev.sunder.bench.tasks;

import dev.sunder.bench.compare.Call;
import dev.sunder.bench.compare.Job;
import dev.sunder.bench.compare.Setting;
import dev.sunder.bench.compare.Side;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A user's own recursion and loop in {@code sunder bench compare}, beside what that user would otherwise write. */
public final class TaskJobs {
    /** The {@code RecursiveTask} forks for so many rows, which makes some 1,400 tasks of about 0.2 ms. */
    private static final int FORKED_ROWS = 3;

    private TaskJobs() {}

    public static List<Job> all() {
        return List.of(recursion(), loop());
    }

    private static Job recursion() {
        Side.Setup ours = setting -> {
            var job = HybridJob.queens(setting.size());
            return counting(() -> setting.engine().solve(job.hybrid(), job.root()));
        };
        Side.Setup forking = setting -> {
            var job = HybridJob.queens(setting.size());
            return counting(
                    () -> ForkJoinPool.commonPool().invoke(job.withCutoff().apply(setting.size() - FORKED_ROWS)));
        };
        Side.Setup ordinary =
                setting -> counting(HybridJob.queens(setting.size()).ordinary()::getAsLong);
        return new Job(
                "recursion",
                "Your own recursion",
                "%s queens",
                List.of(14),
                ours,
                List.of(Side.onJvm("Plain method", ordinary), Side.onJvm("RecursiveTask", forking)));
    }

    private static Job loop() {
        return new Job(
                "loop",
                "Your own loop",
                "%s elements",
                List.of(100_000_000, 10_000),
                setting -> counting(
                        () -> setting.engine().loops().reduce(0, setting.size(), LoopBenchmark::sum, Long::sum)),
                List.of(
                        Side.onJvm("Plain loop", setting -> counting(() -> LoopBenchmark.sum(0, setting.size()))),
                        Side.onJvm("Parallel stream", TaskJobs::stream)));
    }

    private static Call<?> stream(Setting setting) {
        return counting(() -> IntStream.range(0, setting.size())
                .parallel()
                .mapToLong(LoopBenchmark::element)
                .sum());
    }

    private static Call<?> counting(Supplier<Long> run) {
        return Call.returning(run, count -> Long.hashCode(count));
    }
}
