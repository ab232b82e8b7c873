package consumer;

import dev.sunder.analysis.Report;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Engine;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.formats.NumberReader;
import dev.sunder.formats.Source;
import dev.sunder.sequential.SequentialEngine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;

/** Reaches each library module, and through them each of their dependencies. */
public final class Main {
    public static void main(String[] args) throws IOException {
        try (ForkJoinEngine engine = ForkJoinEngine.builder().parallelism(2).build();
                Engine reference = SequentialEngine.create()) {
            Random random = new Random(1);
            BigInteger x = new BigInteger(1_000_000, random);
            check("square", engine.integers().square(x).equals(x.multiply(x)));

            byte[] table = "\"a\";\"b\"\n1,5;2\n3;4\n".getBytes(StandardCharsets.UTF_8);
            var a = (DoubleMatrix) NumberReader.create().readMatrix(Source.of("table", new ByteArrayInputStream(table)));
            check("product", engine.matrices().multiply(a, a).equals(reference.matrices().multiply(a, a)));

            DoubleMatrix known = DoubleMatrix.wrap(2, 1, new double[] {2, -1});
            DoubleMatrix solved = engine.linearAlgebra()
                    .solve(DoubleMatrix.wrap(2, 2, new double[] {2, 1, 4, 4}), DoubleMatrix.wrap(2, 1, new double[] {3, 4}));
            check("solve", solved.equals(known));

            long[] keys = random.longs(500_000).toArray();
            long[] sorted = Arrays.stream(keys).sorted().toArray();
            Report report = Report.of("sort", engine.trace(() -> engine.sorting().sort(keys)));
            check("sort", Arrays.equals(keys, sorted));
            check("report", report.html().contains("<svg"));

            System.out.println("right on " + (engine.hasVectors() ? "vector" : "scalar") + " kernels");
        }
    }

    private static void check(String what, boolean right) {
        if (!right) {
            throw new AssertionError(what);
        }
    }
}
