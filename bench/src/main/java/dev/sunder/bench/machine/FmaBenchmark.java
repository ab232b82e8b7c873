package dev.sunder.bench.machine;

import dev.sunder.bench.WarmUp;
import java.util.function.IntToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Fused multiply-adds on the widest vectors, all in registers: no matrix product can be faster. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class FmaBenchmark {
    /** Many short calls get the loop compiled as a whole method, whose vectors are never boxed. */
    private static final int BURSTS = 1024;

    @Param("1")
    public int threads;

    /** The floating-point operations of each thread. */
    @Param("1610612736")
    public int size;

    @Setup
    public void warmUp(BenchmarkParams params) throws ReflectiveOperationException {
        WarmUp.untilCompiled(this, params);
    }

    @Benchmark
    public double doubles() {
        return inBursts(seed -> DoubleBurst.run(size / BURSTS, seed));
    }

    @Benchmark
    public double floats() {
        return inBursts(seed -> FloatBurst.run(size / BURSTS, seed));
    }

    private double inBursts(IntToDoubleFunction burst) {
        return EveryThread.run(threads, thread -> {
            double sum = 0;
            for (int i = 0; i < BURSTS; i++) {
                sum += burst.applyAsDouble(i);
            }
            return sum;
        });
    }
}
