package dev.sunder.bench.compare;

import dev.sunder.api.Engine;
import dev.sunder.bench.PeerUnavailableException;
import dev.sunder.bench.WarmUp;
import dev.sunder.forkjoin.ForkJoinEngine;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The main class of a fresh JVM, which times one side of one job and prints its {@link Sample}s. It takes {@code JOB
 * SIDE THREADS SIZE}, and times the first call at that size. Any further arguments are the sizes to time warm.
 */
public final class SideTimer {
    /** The exit code that says that the peer is not installed. The output then says why. */
    static final int UNAVAILABLE = 3;

    /** A compilation shows only when it ends, so the calls that count span more than the longest one. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(800);

    /** The JIT compiler counts as quiet if it works for less than one part in so many of that span. */
    private static final int QUIET_SHARE = 25;

    private static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(8);

    private final Job job;
    private final Side side;
    private final int threads;
    private @Nullable Engine engine;

    private SideTimer(Job job, Side side, int threads) {
        this.job = job;
        this.side = side;
        this.threads = threads;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Job job = Job.named(args[0]);
        Side side = job.sides().stream()
                .filter(candidate -> candidate.name().equals(args[1]))
                .findFirst()
                .orElseThrow();
        SideTimer timer = new SideTimer(job, side, Integer.parseInt(args[2]));
        try {
            Series<?> first = timer.prepare(Integer.parseInt(args[3]));
            first.report(Phase.FIRST, first.timeOneCall());
            for (int i = 4; i < args.length; i++) {
                Series<?> series = args[i].equals(args[3]) ? first : timer.prepare(Integer.parseInt(args[i]));
                series.report(Phase.WARM, series.timeWarmCalls());
            }
        } catch (PeerUnavailableException e) {
            System.out.println(e.getMessage());
            System.exit(UNAVAILABLE);
        }
        // Some peers leave threads that would keep the JVM alive.
        System.exit(0);
    }

    private Series<?> prepare(int size) throws IOException, InterruptedException {
        return new Series<>(size, side.setup().prepare(new Setting(size, threads, this::engine)));
    }

    private Engine engine() {
        if (engine == null) {
            engine = ForkJoinEngine.builder().parallelism(threads).build();
        }
        return engine;
    }

    /** The calls at one size. */
    private final class Series<R> {
        private final int size;
        private final Call<R> call;
        private @Nullable R result;

        Series(int size, Call<R> call) {
            this.size = size;
            this.call = call;
        }

        long timeOneCall() {
            call.reset().run();
            long start = System.nanoTime();
            result = call.run().get();
            return System.nanoTime() - start;
        }

        /** Returns the median of the first span of calls in which nothing much was compiled or rehearsed. */
        long timeWarmCalls() throws InterruptedException {
            CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
            WarmUp.awaitRehearsal();
            long deadline = System.nanoTime() + LIMIT_NANOS;
            while (true) {
                List<Long> times = new ArrayList<>();
                long compiledMillis = compiler.getTotalCompilationTime();
                long start = System.nanoTime();
                long span;
                boolean quiet;
                do {
                    times.add(timeOneCall());
                    span = System.nanoTime() - start;
                    long compiling = TimeUnit.MILLISECONDS.toNanos(compiler.getTotalCompilationTime() - compiledMillis);
                    quiet = compiling * QUIET_SHARE < Math.max(span, QUIET_NANOS) || start - deadline > 0;
                } while (quiet && span < QUIET_NANOS);
                if (WarmUp.awaitRehearsal()) {
                    // The code round the new kernel is compiled afresh.
                    deadline = System.nanoTime() + LIMIT_NANOS;
                } else if (quiet) {
                    times.sort(null);
                    return (times.get((times.size() - 1) / 2) + times.get(times.size() / 2)) / 2;
                }
            }
        }

        void report(Phase phase, long nanos) {
            double checksum = result == null ? Double.NaN : call.checksum().applyAsDouble(result);
            System.out.println(new Sample(job.name(), side.name(), size, phase, nanos, checksum).line());
        }
    }
}
