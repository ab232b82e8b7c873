package dev.sunder.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Calls a benchmark until the JIT compiler has stopped compiling. JMH warms up for a fixed time, which is too long for a native
 * peer and too short for a large call tree whose compilation competes with it for the cores. Every side gets the same.
 */
public final class WarmUp {
    /** A compilation shows only when it ends, so this is longer than the longest one. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(800);

    /** Less compilation than this in that time is of unrelated methods, not of the job. */
    private static final long NEGLIGIBLE_COMPILE_MILLIS = 25;

    private static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(12);

    private WarmUp() {}

    public static void untilCompiled(Object benchmark, BenchmarkParams params) throws ReflectiveOperationException {
        Method job = benchmark.getClass().getMethod(Comparison.side(params));
        List<Method> resets = Stream.of(benchmark.getClass().getMethods())
                .filter(method -> method.isAnnotationPresent(Setup.class))
                .filter(method -> method.getAnnotation(Setup.class).value() == Level.Invocation)
                .toList();
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long quietSince = start;
        long compiled = compiler.getTotalCompilationTime();
        for (long now = start; now - quietSince < QUIET_NANOS && now - start < LIMIT_NANOS; ) {
            for (Method reset : resets) {
                reset.invoke(benchmark);
            }
            job.invoke(benchmark);
            now = System.nanoTime();
            if (compiler.getTotalCompilationTime() - compiled > NEGLIGIBLE_COMPILE_MILLIS
                    || (now - quietSince >= QUIET_NANOS && rehearsal().isPresent())) {
                compiled = compiler.getTotalCompilationTime();
                quietSince = now;
            }
        }
    }

    /** Waits while the engine rehearses a vector kernel, and tells whether it had to. */
    public static boolean awaitRehearsal() throws InterruptedException {
        Optional<Thread> rehearsal = rehearsal();
        if (rehearsal.isPresent()) {
            rehearsal.get().join();
        }
        return rehearsal.isPresent();
    }

    /** While the engine rehearses a vector kernel, the job's speed is about to change. */
    private static Optional<Thread> rehearsal() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().endsWith("-rehearsal"))
                .findAny();
    }
}
