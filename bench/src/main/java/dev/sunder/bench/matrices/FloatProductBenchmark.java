package dev.sunder.bench.matrices;

import com.sun.jna.Memory;
import dev.sunder.api.FloatMatrix;
import dev.sunder.api.Matrices.Algorithm;
import dev.sunder.bench.Comparison;
import java.io.IOException;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** C = A·B on dense random square matrices of floats, into an existing C. */
public class FloatProductBenchmark extends Comparison {
    @Param("1024")
    public int size;

    private FloatMatrix a;
    private FloatMatrix b;
    private FloatMatrix c;
    private Runnable peer = () -> {};

    @Override
    protected void prepare(String side) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        a = randomMatrix(random);
        b = randomMatrix(random);
        c = FloatMatrix.zeros(size, size);
        if (isOurs(side)) {
            return;
        }
        OpenBlas.start(threads);
        Memory result = new Memory((long) Float.BYTES * size * size);
        peer = OpenBlas.floatProduct(size, a.array(), b.array(), result);
        peer.run();
        sunderClassical();
        float[] theirs = result.getFloatArray(0, size * size);
        for (int at = 0; at < theirs.length; at++) {
            checkAgreement(Math.abs(theirs[at] - c.array()[at]) <= 16 * size * Math.ulp(1f), side);
        }
    }

    @Benchmark
    public void sunderClassical() {
        engine.matrices().using(Algorithm.CLASSICAL).gemm(1, a, b, 0, c);
    }

    @Benchmark
    public void openblas() {
        peer.run();
    }

    private FloatMatrix randomMatrix(SplittableRandom random) {
        float[] entries = new float[size * size];
        for (int at = 0; at < entries.length; at++) {
            entries[at] = random.nextFloat(-1, 1);
        }
        return FloatMatrix.wrap(size, size, entries);
    }
}
