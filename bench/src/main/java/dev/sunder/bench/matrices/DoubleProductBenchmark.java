package dev.sunder.bench.matrices;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Matrices.Algorithm;
import dev.sunder.bench.Comparison;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** C = A·B on dense random doubles. Every side holds the operands in its own form, and writes to an existing C. */
public class DoubleProductBenchmark extends Comparison {
    /** Which dimensions are {@code size}, and what the others are. */
    public enum Shape {
        SQUARE(0, 0, 0),
        MATRIX_VECTOR(0, 0, 1),
        TALL(0, 32, 32),
        WIDE(32, 32, 0),
        DEEP(32, 0, 32);

        private final int m;
        private final int k;
        private final int n;

        Shape(int m, int k, int n) {
            this.m = m;
            this.k = k;
            this.n = n;
        }
    }

    /** Enough of the result to check, spread over all of it, without a second product of a huge size. */
    private static final int CHECKED_ROWS = 16;

    @Param("1024")
    public int size;

    @Param("SQUARE")
    public Shape shape;

    private DoubleMatrix a;
    private DoubleMatrix b;
    private Runnable peer = () -> {};
    private DoubleMatrix c;

    @Override
    protected void prepare(String side) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int m = shape.m == 0 ? size : shape.m;
        int k = shape.k == 0 ? size : shape.k;
        int n = shape.n == 0 ? size : shape.n;
        a = DoubleMatrix.wrap(m, k, random.doubles((long) m * k, -1, 1).toArray());
        b = DoubleMatrix.wrap(k, n, random.doubles((long) k * n, -1, 1).toArray());
        c = DoubleMatrix.zeros(m, n);
        if (!isOurs(side)) {
            ProductPeer product = preparePeer(side);
            peer = product.run();
            // Ours first, so that the JIT is done with it before the peer's warm-up, which waits for compiling to stop.
            Map<Integer, double[]> ours = someRowsOfOurs();
            peer.run();
            ours.forEach((row, entries) -> checkAgreement(agree(row, entries, product.result()), side));
        }
    }

    @Benchmark
    public void sunder() {
        engine.matrices().gemm(1, a, b, 0, c);
    }

    @Benchmark
    public void sunderClassical() {
        engine.matrices().using(Algorithm.CLASSICAL).gemm(1, a, b, 0, c);
    }

    @Benchmark
    public void sunderStrassen() {
        engine.matrices().using(Algorithm.STRASSEN).gemm(1, a, b, 0, c);
    }

    @Benchmark
    public void openblas() {
        peer.run();
    }

    @Benchmark
    public void netlib() {
        peer.run();
    }

    @Benchmark
    public void ojalgo() {
        peer.run();
    }

    @Benchmark
    public void ejml() {
        peer.run();
    }

    @Benchmark
    public void ejmlSerial() {
        peer.run();
    }

    private ProductPeer preparePeer(String side) throws IOException {
        return switch (side) {
            case "openblas" -> ProductPeer.openBlas(a, b, threads);
            case "netlib" -> ProductPeer.netlib(a, b);
            case "ojalgo" -> ProductPeer.ojAlgo(a, b, threads);
            case "ejml", "ejmlSerial" -> ProductPeer.ejml(a, b, threads, side.equals("ejml"));
            default -> throw new IllegalArgumentException("no such peer: " + side);
        };
    }

    private Map<Integer, double[]> someRowsOfOurs() {
        Map<Integer, double[]> rows = new HashMap<>();
        for (int row = a.rows() - 1; row >= 0; row -= 1 + a.rows() / CHECKED_ROWS) {
            rows.put(
                    row,
                    engine.matrices()
                            .multiply(a.block(row, 0, 1, a.columns()), b)
                            .array());
        }
        return rows;
    }

    private boolean agree(int row, double[] ours, IntToDoubleFunction theirs) {
        double tolerance = 16 * a.columns() * Math.ulp(1.0);
        return IntStream.range(0, ours.length)
                .allMatch(j -> Math.abs(ours[j] - theirs.applyAsDouble(row * ours.length + j)) <= tolerance);
    }
}
