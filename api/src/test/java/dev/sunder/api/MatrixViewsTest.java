package dev.sunder.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MatrixViewsTest {
    private final double[] entries = {1, 2, 3, 4, 5, 6};
    private final DoubleMatrix matrix = DoubleMatrix.wrap(2, 3, entries);

    @Test
    void viewsShareTheWrappedArray() {
        matrix.transpose().block(1, 1, 2, 1).set(1, 0, 60);
        entries[0] = 10;
        assertThat(matrix.toArray()).containsExactly(10, 2, 3, 4, 5, 60).isNotSameAs(entries);
    }

    @Test
    void everyWayInAndOutAgrees() {
        assertThat(DoubleMatrix.wrapColumnMajor(2, 3, new double[] {1, 4, 2, 5, 3, 6}))
                .isEqualTo(matrix)
                .hasSameHashCodeAs(matrix);
        assertThat(DoubleMatrix.copyOf(new double[][] {{1, 2, 3}, {4, 5, 6}})).isEqualTo(matrix);
        assertThat(matrix.toColumnMajorArray()).containsExactly(1, 4, 2, 5, 3, 6);
        assertThat(matrix.transpose().toRows()).isDeepEqualTo(new double[][] {{1, 4}, {2, 5}, {3, 6}});
        assertThat(matrix).isNotEqualTo(DoubleMatrix.wrap(3, 2, entries));
        assertThat(LongMatrix.identity(2).toArray()).containsExactly(1, 0, 0, 1);
        assertThat(FloatMatrix.zeros(3, 0).toRows()).hasDimensions(3, 0);
    }

    @Test
    void interleavedPairsAreSplitWithoutACopy() {
        ComplexMatrix complex = ComplexMatrix.wrapInterleaved(2, 2, new double[] {1, -1, 2, -2, 3, -3, 4, -4});
        assertThat(complex.imaginary().toArray()).containsExactly(-1, -2, -3, -4);
        assertThat(complex.transpose().block(1, 0, 1, 2).toInterleavedArray()).containsExactly(2, -2, 4, -4);
        assertThat(complex.real().array()).isSameAs(complex.imaginary().array());
    }

    @Test
    void aBlockMayEndAtTheLastElementOrBeEmptyThere() {
        assertThat(matrix.block(1, 1, 1, 2).toArray()).containsExactly(5, 6);
        assertThat(matrix.block(2, 3, 0, 0).toArray()).isEmpty();
    }

    @Test
    void entriesAndBlocksOutsideAViewAreRefusedThoughTheArrayHasThem() {
        DoubleMatrix left = matrix.block(0, 0, 2, 2);
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> left.get(0, 2))
                .withMessageContainingAll("(0, 2)", "2x2");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> left.set(1, -1, 0));
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> left.block(0, 1, 1, 2))
                .withMessageContainingAll("1x2", "2x2");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> left.block(1, 0, Integer.MAX_VALUE, 1));
    }

    @Test
    void impossibleShapesAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DoubleMatrix.wrap(2, 2, entries))
                .withMessageContainingAll("2x2", "4", "6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DoubleMatrix.wrap(-2, -3, entries))
                .withMessageContaining("-2x-3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongMatrix.wrap(65_537, 65_537, new long[131_073]))
                .withMessageContaining("65537x65537");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FloatMatrix.copyOf(new float[][] {{1}, {1, 2}}))
                .withMessageContaining("row 1 has 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ComplexMatrix.of(matrix, matrix.transpose()))
                .withMessageContainingAll("2x3", "3x2");
    }

    @Test
    void textShowsOnlyACornerOfALargeMatrix() {
        assertThat(LongMatrix.identity(2)).hasToString("2x2 [[1, 0], [0, 1]]");
        assertThat(LongMatrix.identity(500).toString())
                .startsWith("500x500 [[1, 0,")
                .endsWith("...]")
                .hasSizeLessThan(400);
    }

    @Test
    void twoViewsOverlapExactlyWhenAWriteToOneShowsInTheOther() {
        Random random = new Random(5);
        double[] array = new double[72];
        for (int round = 0; round < 20_000; round++) {
            DoubleMatrix written = anyView(array, random);
            DoubleMatrix read = anyView(array, random);
            Arrays.fill(array, 0);
            for (int at = 0; at < written.rows() * written.columns(); at++) {
                written.set(at / written.columns(), at % written.columns(), 1);
            }
            assertThat(written.overlaps(read))
                    .isEqualTo(Arrays.stream(read.toArray()).sum() > 0);
        }
    }

    private static DoubleMatrix anyView(double[] array, Random random) {
        int rows = new int[] {1, 2, 3, 4, 6, 9, 36}[random.nextInt(7)];
        ComplexMatrix pairs = ComplexMatrix.wrapInterleaved(rows, 36 / rows, array);
        DoubleMatrix whole = switch (random.nextInt(4)) {
            case 0 -> DoubleMatrix.wrap(rows, 72 / rows, array);
            case 1 -> DoubleMatrix.wrapColumnMajor(2 * rows, 36 / rows, array);
            case 2 -> pairs.real();
            default -> pairs.imaginary().transpose();
        };
        int row = random.nextInt(whole.rows());
        int column = random.nextInt(whole.columns());
        return whole.block(
                row, column, random.nextInt(whole.rows() - row + 1), 1 + random.nextInt(whole.columns() - column));
    }
}
