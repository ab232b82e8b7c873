package dev.sunder.forkjoin.matrix;

import static dev.sunder.forkjoin.matrix.MatrixFixtures.LOWERED;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.REAL;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.REFERENCE;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.componentwiseGroups;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.floats;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.forkJoin;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.gaussian;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.matrix;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.tripleLoop;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.values;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.wholeNumbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.FloatMatrix;
import dev.sunder.api.Matrices;
import dev.sunder.api.Matrices.Algorithm;
import dev.sunder.api.Trace;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.forkjoin.matrix.MatrixFixtures.View;
import dev.sunder.forkjoin.matrix.gemm.Gemm;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.matrix.operand.Precision;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SymmetricProductTest {
    private static final int[][] SHAPES = {{1, 9}, {3, 3}, {5, 900}, {17, 2}, {9, 400}, {45, 70}, {67, 41}};

    private final Random random = new Random(5);

    static List<Named<Matrices>> groups() {
        return componentwiseGroups();
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aMatrixTimesItsTransposeIsExactlySymmetricAsAViewOrACopy(Matrices matrices) {
        for (int[] shape : SHAPES) {
            DoubleMatrix a = View.any(random).of(matrix(shape[0], shape[1], (i, j) -> random.nextDouble(1, 2)));
            for (DoubleMatrix b : List.of(a.transpose(), View.any(random).of(a.transpose()))) {
                DoubleMatrix product = matrices.multiply(a, b);
                assertThat(product).isEqualTo(product.transpose());
                assertThat(product.array()).containsExactly(tripleLoop(a, b).array(), within(1e-9));
                FloatMatrix single = matrices.multiply(floats(a), floats(b));
                assertThat(single).isEqualTo(single.transpose());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aComplexMatrixTimesItsConjugateTransposeIsHermitianAndTimesItsTransposeSymmetric(Matrices matrices) {
        for (int[] shape : SHAPES) {
            DoubleMatrix p = View.any(random).of(gaussian(shape[0], shape[1], random));
            DoubleMatrix q = View.any(random).of(gaussian(shape[0], shape[1], random));
            for (int sign : new int[] {-1, 1}) {
                ComplexMatrix a = ComplexMatrix.of(p, q);
                ComplexMatrix b =
                        ComplexMatrix.of(p.transpose(), matrix(shape[1], shape[0], (i, j) -> sign * q.get(j, i)));
                ComplexMatrix c = matrices.multiply(a, b);
                assertThat(c.real()).isEqualTo(c.real().transpose());
                assertThat(c.imaginary())
                        .isEqualTo(matrix(
                                shape[0],
                                shape[0],
                                (i, j) -> sign * c.imaginary().get(j, i) + 0.0));
                ComplexMatrix expected = REFERENCE.multiply(a, b);
                assertThat(c.real().toArray()).containsExactly(expected.real().toArray(), within(1e-9));
                assertThat(c.imaginary().toArray())
                        .containsExactly(expected.imaginary().toArray(), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("groups")
    void gemmKeepsBothTrianglesOfTheOldEntries(Matrices matrices) {
        DoubleMatrix a = wholeNumbers(70, 30, random);
        DoubleMatrix product = tripleLoop(a, a.transpose());
        for (int lopsided = 0; lopsided <= 1; lopsided++) {
            DoubleMatrix old = matrix(70, 70, (i, j) -> i + j);
            old.set(3, 68, old.get(3, 68) + lopsided);
            DoubleMatrix c = View.any(random).of(old);
            matrices.gemm(-2, a, a.transpose(), 3, c);
            assertThat(values(c))
                    .isEqualTo(values(matrix(70, 70, (i, j) -> 3 * old.get(i, j) - 2 * product.get(i, j))));
        }
    }

    @Test
    void oneEntryThatDiffersAnywhereMakesAGeneralProduct() {
        Matrices matrices = forkJoin(3, LOWERED, Algorithm.CLASSICAL);
        DoubleMatrix a = wholeNumbers(66, 67, random);
        for (int[] at : new int[][] {{0, 0}, {66, 65}, {0, 65}, {66, 0}, {63, 64}, {30, 31}}) {
            DoubleMatrix b = View.any(random).of(a.transpose());
            b.set(at[0], at[1], 100);
            assertThat(values(matrices.multiply(a, b))).isEqualTo(tripleLoop(a, b));
        }
    }

    @Test
    void aNaNSpoilsOnlyItsRowAndColumn() {
        DoubleMatrix a = matrix(40, 40, (i, j) -> i == 7 && j == 9 ? Double.NaN : 1);
        assertThat(forkJoin(2, LOWERED, Algorithm.AUTO).multiply(a, View.ROW_MAJOR.of(a.transpose())))
                .isEqualTo(matrix(40, 40, (i, j) -> i == 7 || j == 7 ? Double.NaN : 40));
    }

    @Test
    void atTheRealCutoffsOnlyOneTriangleIsComputedUnlessStrassenIsPinned() {
        DoubleMatrix a = gaussian(300, 130, random);
        DoubleMatrix copy = View.ROW_MAJOR.of(a.transpose());
        try (ForkJoinEngine engine = ForkJoinEngine.create()) {
            Matrices auto = engine.matrices();
            assertThat(tasks(engine, () -> auto.multiply(a, copy))).contains("UpperTriangle");
            assertThat(tasks(engine, () -> auto.using(Algorithm.STRASSEN).multiply(a, copy)))
                    .contains("Strassen")
                    .doesNotContain("UpperTriangle");
            DoubleMatrix product = auto.multiply(a, copy);
            assertThat(product).isEqualTo(product.transpose());
            assertThat(product.array()).containsExactly(tripleLoop(a, copy).array(), within(1e-10));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTriangularUpdateNeitherReadsNorWritesTheOtherTriangle(View view) {
        for (MatrixCutoffs cutoffs : List.of(LOWERED, REAL)) {
            // Each job has the rows, the depth, the columns, alpha and beta.
            for (int[] job : new int[][] {
                {0, 3, 0, 1, 1},
                {1, 3, 1, 1, 0},
                {30, 0, 30, 1, 2},
                {30, 5, 20, 0, 0},
                {101, 23, 101, -1, 1},
                {131, 50, 97, 2, 0},
                {110, 9, 1, 1, 3},
                {99, 4, 0, 1, 1},
                {150, 390, 149, -1, 1}
            }) {
                int m = job[0];
                int n = job[2];
                DoubleMatrix a = View.any(random).of(wholeNumbers(m, job[1], random));
                DoubleMatrix b = View.any(random).of(wholeNumbers(job[1], n, random));
                DoubleMatrix product = tripleLoop(a, b);
                DoubleMatrix c = view.of(matrix(m, n, (i, j) -> i - j > m - n ? 0.5 : job[4] == 0 ? Double.NaN : i));
                updateUpper(cutoffs, job[3], a, b, job[4], c);
                assertThat(values(c))
                        .isEqualTo(values(matrix(
                                m, n, (i, j) -> i - j > m - n ? 0.5 : job[3] * product.get(i, j) + job[4] * i)));
            }
        }
    }

    @Test
    void aTriangularUpdateHasTheSameBitsOnEitherKernel() {
        for (MatrixCutoffs cutoffs : List.of(LOWERED, REAL)) {
            DoubleMatrix a = gaussian(197, 400, random);
            DoubleMatrix b = gaussian(400, 131, random);
            DoubleMatrix old = gaussian(197, 131, random);
            DoubleMatrix vector = View.ROW_MAJOR.of(old);
            DoubleMatrix portable = View.ROW_MAJOR.of(old);
            updateUpper(cutoffs, 0.3, a, b, 0.7, vector);
            updateUpper(cutoffs.withPortableOnly(true), 0.3, a, b, 0.7, portable);
            assertThat(vector).isEqualTo(portable).isNotEqualTo(old);
        }
    }

    private static void updateUpper(
            MatrixCutoffs cutoffs, double alpha, DoubleMatrix a, DoubleMatrix b, double beta, DoubleMatrix c) {
        MatrixFixtures.inCall(() -> new Gemm<>(Precision.DOUBLE, cutoffs)
                .updateUpper(alpha, MatrixViews.of(a), MatrixViews.of(b), beta, MatrixViews.of(c)));
    }

    private static List<String> tasks(ForkJoinEngine engine, Runnable call) {
        return engine.trace(call).levels().stream().map(Trace.Level::task).toList();
    }
}
