package dev.sunder.bench.machine;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Copies between arrays that are larger than the caches: no sort that moves each key can be faster. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class CopyBenchmark {
    @Param("1")
    public int threads;

    /** The bytes that each thread copies. */
    @Param("80000000")
    public int size;

    private long[][] sources;
    private long[][] targets;

    @Setup
    public void allocate() {
        sources = new long[threads][size / Long.BYTES];
        targets = new long[threads][size / Long.BYTES];
    }

    @Benchmark
    public double copy() {
        return EveryThread.run(threads, thread -> {
            System.arraycopy(sources[thread], 0, targets[thread], 0, targets[thread].length);
            return thread;
        });
    }
}
