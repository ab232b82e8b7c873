package dev.sunder.forkjoin.matrix;

import static dev.sunder.forkjoin.matrix.MatrixFixtures.everyGroup;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.matrix;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.tripleLoop;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.values;
import static dev.sunder.forkjoin.matrix.MatrixFixtures.wholeNumbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Matrices;
import dev.sunder.forkjoin.matrix.MatrixFixtures.View;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ComplexProductTest {
    private final Random random = new Random(5);

    static List<Named<Matrices>> groups() {
        return everyGroup();
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aProductOfAnyViewsMatchesTheDefinition(Matrices matrices) {
        for (int[] shape :
                new int[][] {{0, 2, 3}, {3, 0, 2}, {1, 1, 1}, {1, 50, 9}, {9, 50, 1}, {3, 700, 4}, {45, 51, 47}}) {
            ComplexMatrix a = complex(shape[0], shape[1]);
            ComplexMatrix b = complex(shape[1], shape[2]);
            DoubleMatrix pr = tripleLoop(a.real(), b.real());
            DoubleMatrix qs = tripleLoop(a.imaginary(), b.imaginary());
            DoubleMatrix ps = tripleLoop(a.real(), b.imaginary());
            DoubleMatrix qr = tripleLoop(a.imaginary(), b.real());

            ComplexMatrix c = matrices.multiply(a, b);

            assertThat(values(c.real())).isEqualTo(matrix(shape[0], shape[2], (i, j) -> pr.get(i, j) - qs.get(i, j)));
            assertThat(values(c.imaginary()))
                    .isEqualTo(matrix(shape[0], shape[2], (i, j) -> ps.get(i, j) + qr.get(i, j)));
        }
    }

    @ParameterizedTest
    @MethodSource("groups")
    void powersOfOnePlusIGoRoundTheOrigin(Matrices matrices) {
        ComplexMatrix base = ComplexMatrix.of(DoubleMatrix.identity(2), DoubleMatrix.identity(2));
        int[][] powers = {{1, 0}, {1, 1}, {0, 2}, {-2, 2}, {-4, 0}, {-4, -4}};
        for (int exponent = 0; exponent < powers.length; exponent++) {
            int[] expected = powers[exponent];
            ComplexMatrix power = matrices.power(base, exponent);
            assertThat(values(power.real())).isEqualTo(matrix(2, 2, (i, j) -> i == j ? expected[0] : 0));
            assertThat(values(power.imaginary())).isEqualTo(matrix(2, 2, (i, j) -> i == j ? expected[1] : 0));
            assertThat(power.real().array()).isNotSameAs(base.real().array());
        }
    }

    private ComplexMatrix complex(int rows, int columns) {
        return ComplexMatrix.of(
                View.any(random).of(wholeNumbers(rows, columns, random)),
                View.any(random).of(wholeNumbers(rows, columns, random)));
    }
}
