package dev.sunder.bench.integers;

import dev.sunder.api.Polynomials;
import dev.sunder.bench.Comparison;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The product of two polynomials of {@code size} coefficients modulo a word, beside our own pinned Karatsuba. */
public class PolynomialBenchmark extends Comparison {
    @Param("10000")
    public int size;

    @Param("998244353")
    public long modulus;

    private long[] a;
    private long[] b;

    @Override
    protected void prepare(String side) {
        Random random = new Random(1);
        a = random.longs(size, 0, modulus).toArray();
        b = random.longs(size, 0, modulus).toArray();
        if (side.equals("sunderKaratsuba")) {
            checkAgreement(Arrays.equals(sunder(), sunderKaratsuba()), side);
        }
    }

    @Benchmark
    public long[] sunder() {
        return engine.polynomials().multiplyMod(a, b, modulus);
    }

    @Benchmark
    public long[] sunderKaratsuba() {
        return engine.polynomials().using(Polynomials.Algorithm.KARATSUBA).multiplyMod(a, b, modulus);
    }
}
