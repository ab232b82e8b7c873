package dev.sunder.bench.matrices;

import dev.sunder.bench.Case;
import dev.sunder.bench.Case.Limit;
import dev.sunder.bench.matrices.DoubleProductBenchmark.Shape;
import java.util.List;

/** The matrix comparisons and their targets. A size is the order of square matrices, unless the title says otherwise. */
public final class MatricesSuite {
    private MatricesSuite() {}

    public static List<Case> cases() {
        return List.of(
                doubles("Classical product")
                        .ours("sunderClassical")
                        .sizes(1000, 2048)
                        .against("openblas")
                        .target(0.75)
                        .limitedBy(Limit.DOUBLE_FLOPS, MatricesSuite::flops)
                        .inDefaultRun(1000),
                doubles("Classical product, large")
                        .ours("sunderClassical")
                        .sizes(4096)
                        .against("openblas")
                        .target(0.75)
                        .limitedBy(Limit.DOUBLE_FLOPS, MatricesSuite::flops)
                        .allCoresOnly()
                        .slow(),
                Case.of("Classical product, floats", FloatProductBenchmark.class)
                        .ours("sunderClassical")
                        .sizes(1000, 3001)
                        .against("openblas")
                        .target(0.75)
                        .limitedBy(Limit.FLOAT_FLOPS, MatricesSuite::flops)
                        .allCoresOnly()
                        .inDefaultRun(1000),
                doubles("Product")
                        .sizes(4096, 4099)
                        .against("openblas")
                        .target(0.95)
                        .allCoresOnly()
                        .slow()
                        .inDefaultRun(4096),
                doubles("Product, huge")
                        .sizes(8192)
                        .against("openblas")
                        .target(1.05)
                        .allCoresOnly()
                        .slow(),
                doubles("Strassen")
                        .ours("sunderStrassen")
                        .sizes(2048)
                        .against("openblas")
                        .target(0.5)
                        .speedUp(1.7),
                doubles("Strassen against classical")
                        .ours("sunderStrassen")
                        .sizes(4096)
                        .against("sunderClassical")
                        .target(1.15)
                        .allCoresOnly()
                        .slow(),
                onTheJvm("Small product, on the JVM", 1)
                        .sizes(16, 50, 128)
                        .againstSerial("ejmlSerial")
                        .target(1),
                onTheJvm("Product, on the JVM", 2).sizes(512, 1024).inDefaultRun(1024),
                onTheJvm("Large product, on the JVM", 2).sizes(2048).slow(),
                doubles("Product, scalar kernels")
                        .scalarKernels()
                        .sizes(1024)
                        .against("ojalgo")
                        .target(1.3)
                        .against("ejml")
                        .target(1.3)
                        .allCoresOnly(),
                shaped("Matrix times vector", Shape.MATRIX_VECTOR, 4000),
                shaped("Tall: n x 32 x 32", Shape.TALL, 200_000),
                shaped("Wide: 32 x 32 x n", Shape.WIDE, 200_000),
                shaped("Deep: 32 x n x 32", Shape.DEEP, 200_000),
                crossover("Crossover to two threads", 128),
                crossover("Crossover to packing", 480),
                crossover("Crossover to Strassen", 1799));
    }

    private static Case doubles(String title) {
        return Case.of(title, DoubleProductBenchmark.class);
    }

    private static Case onTheJvm(String title, double target) {
        return doubles(title)
                .allCoresOnly()
                .againstSerial("netlib")
                .target(target)
                .against("ojalgo")
                .target(target)
                .against("ejml")
                .target(target);
    }

    private static Case shaped(String title, Shape shape, long size) {
        return doubles(title)
                .with("shape", shape)
                .sizes(size)
                .against("openblas")
                .allCoresOnly();
    }

    /** The last order of one method and the first of the next, whose times should be close. */
    private static Case crossover(String title, long lastOrder) {
        return doubles(title).sizes(lastOrder, lastOrder + 1).allCoresOnly();
    }

    private static double flops(long order) {
        return 2 * Math.pow((double) order, 3);
    }
}
