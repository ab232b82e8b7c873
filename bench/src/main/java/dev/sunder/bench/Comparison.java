package dev.sunder.bench;

import dev.sunder.forkjoin.ForkJoinEngine;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * One job, done by Sunder and by its peers. Each side is a benchmark method without parameters; the names of ours begin with {@code
 * sunder}. Each runs in a JVM of its own, whose common pool has {@link #threads} workers.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public abstract class Comparison {
    @Param("2")
    public int threads;

    protected ForkJoinEngine engine;

    @Setup(Level.Trial)
    public final void start(BenchmarkParams params) throws Exception {
        engine = ForkJoinEngine.builder().parallelism(threads).build();
        prepare(side(params));
        WarmUp.untilCompiled(this, params);
    }

    static String side(BenchmarkParams params) {
        String benchmark = params.getBenchmark();
        return benchmark.substring(benchmark.lastIndexOf('.') + 1);
    }

    @TearDown(Level.Trial)
    public final void stop() {
        engine.close();
    }

    /**
     * Makes the seeded input, and loads what the given side needs. If that side is a peer, also checks that its result
     * agrees with ours.
     *
     * @param side the name of the benchmark method that is about to run
     */
    protected abstract void prepare(String side) throws Exception;

    protected static boolean isOurs(String side) {
        return side.startsWith("sunder");
    }

    protected static void checkAgreement(boolean agree, String side) {
        if (!agree) {
            throw new IllegalStateException("the results of Sunder and " + side + " differ");
        }
    }
}
