package dev.sunder.bench.machine;

import dev.sunder.bench.WarmUp;
import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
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
    /** Enough independent sums to hide the latency of two FMA units, and few enough for sixteen registers. */
    private static final int CHAINS = 12;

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
        return inBursts(this::doubleBurst);
    }

    @Benchmark
    public double floats() {
        return inBursts(this::floatBurst);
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

    private double doubleBurst(int seed) {
        DoubleVector factor = DoubleVector.broadcast(DoubleVector.SPECIES_PREFERRED, 0.5);
        DoubleVector term = DoubleVector.broadcast(DoubleVector.SPECIES_PREFERRED, seed + 1d);
        DoubleVector c0 = term.add(0);
        DoubleVector c1 = term.add(1);
        DoubleVector c2 = term.add(2);
        DoubleVector c3 = term.add(3);
        DoubleVector c4 = term.add(4);
        DoubleVector c5 = term.add(5);
        DoubleVector c6 = term.add(6);
        DoubleVector c7 = term.add(7);
        DoubleVector c8 = term.add(8);
        DoubleVector c9 = term.add(9);
        DoubleVector c10 = term.add(10);
        DoubleVector c11 = term.add(11);
        int steps = size / (2 * CHAINS * DoubleVector.SPECIES_PREFERRED.length() * BURSTS);
        for (int i = 0; i < steps; i++) {
            c0 = factor.fma(term, c0);
            c1 = factor.fma(term, c1);
            c2 = factor.fma(term, c2);
            c3 = factor.fma(term, c3);
            c4 = factor.fma(term, c4);
            c5 = factor.fma(term, c5);
            c6 = factor.fma(term, c6);
            c7 = factor.fma(term, c7);
            c8 = factor.fma(term, c8);
            c9 = factor.fma(term, c9);
            c10 = factor.fma(term, c10);
            c11 = factor.fma(term, c11);
        }
        return c0.add(c1)
                .add(c2)
                .add(c3)
                .add(c4)
                .add(c5)
                .add(c6)
                .add(c7)
                .add(c8)
                .add(c9)
                .add(c10)
                .add(c11)
                .lane(0);
    }

    private double floatBurst(int seed) {
        FloatVector factor = FloatVector.broadcast(FloatVector.SPECIES_PREFERRED, 0.5f);
        FloatVector term = FloatVector.broadcast(FloatVector.SPECIES_PREFERRED, seed + 1f);
        FloatVector c0 = term.add(0);
        FloatVector c1 = term.add(1);
        FloatVector c2 = term.add(2);
        FloatVector c3 = term.add(3);
        FloatVector c4 = term.add(4);
        FloatVector c5 = term.add(5);
        FloatVector c6 = term.add(6);
        FloatVector c7 = term.add(7);
        FloatVector c8 = term.add(8);
        FloatVector c9 = term.add(9);
        FloatVector c10 = term.add(10);
        FloatVector c11 = term.add(11);
        int steps = size / (2 * CHAINS * FloatVector.SPECIES_PREFERRED.length() * BURSTS);
        for (int i = 0; i < steps; i++) {
            c0 = factor.fma(term, c0);
            c1 = factor.fma(term, c1);
            c2 = factor.fma(term, c2);
            c3 = factor.fma(term, c3);
            c4 = factor.fma(term, c4);
            c5 = factor.fma(term, c5);
            c6 = factor.fma(term, c6);
            c7 = factor.fma(term, c7);
            c8 = factor.fma(term, c8);
            c9 = factor.fma(term, c9);
            c10 = factor.fma(term, c10);
            c11 = factor.fma(term, c11);
        }
        return c0.add(c1)
                .add(c2)
                .add(c3)
                .add(c4)
                .add(c5)
                .add(c6)
                .add(c7)
                .add(c8)
                .add(c9)
                .add(c10)
                .add(c11)
                .lane(0);
    }
}
