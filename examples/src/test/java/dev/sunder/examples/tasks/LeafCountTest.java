package dev.sunder.examples.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Trace;
import dev.sunder.forkjoin.ForkJoinEngine;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeafCountTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 2", "2, 2", "2, 5", "3, 4", "8, 4"})
    void aSizeOfTwoToTheDepthHasThePowerOfTheBranchingAsLeaves(int threads, int depth) {
        int n = 1 << depth;
        Decimal nines = Decimal.of(new BigInteger("9".repeat(n))); // Every sum of halves carries.
        DoubleMatrix square = DoubleMatrix.wrap(n, n, new double[n * n]);
        try (ForkJoinEngine engine =
                ForkJoinEngine.builder().parallelism(threads).build()) {
            assertTree(engine, new FourWayMultiplication(), new Decimal.Pair(nines, nines), 4, depth);
            assertTree(engine, new DecimalKaratsuba(), new Decimal.Pair(nines, nines), 3, depth);
            assertTree(engine, new EightWayProduct(), new BlockProduct.Pair(square, square), 8, depth);
            assertTree(engine, new SevenWayProduct(), new BlockProduct.Pair(square, square), 7, depth);
        }
    }

    private static <P, R> void assertTree(
            ForkJoinEngine engine, DivideAndConquer<P, R> task, P problem, int branching, int depth) {
        List<Trace.Level> levels =
                engine.trace(() -> engine.solve(task, problem)).levels();
        assertThat(levels).hasSize(depth + 1).allSatisfy(level -> {
            long count = (long) Math.pow(branching, level.depth());
            assertThat(level.problems()).isEqualTo(count);
            assertThat(level.baseCases()).isEqualTo(level.depth() == depth ? count : 0);
        });
    }
}
