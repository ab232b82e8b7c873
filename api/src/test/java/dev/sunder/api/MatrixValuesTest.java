package dev.sunder.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type of matrix as a value: copying, equality, printing, and the edges of its shape. */
class MatrixValuesTest {
    @Test
    void everyTypeIsCopiedFromRowsAndBack() {
        double[][] doubles = {{1, 2, 3}, {4, 5, 6}};
        float[][] floats = {{1, 2, 3}, {4, 5, 6}};
        long[][] longs = {{1, 2, 3}, {4, 5, 6}};
        assertThat(DoubleMatrix.copyOf(doubles).toRows()).isDeepEqualTo(doubles);
        assertThat(FloatMatrix.copyOf(floats).toRows()).isDeepEqualTo(floats);
        assertThat(LongMatrix.copyOf(longs).toRows()).isDeepEqualTo(longs);
    }

    @Test
    void noRowsMakeAnEmptyMatrix() {
        assertThat(DoubleMatrix.copyOf(new double[0][])).isEqualTo(DoubleMatrix.zeros(0, 0));
        assertThat(FloatMatrix.copyOf(new float[0][])).isEqualTo(FloatMatrix.zeros(0, 0));
        assertThat(LongMatrix.copyOf(new long[0][])).isEqualTo(LongMatrix.zeros(0, 0));
    }

    @Test
    void aRaggedRowIsNamed() {
        String message = "row 1 has 1 entries, but row 0 has 2";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DoubleMatrix.copyOf(new double[][] {{1, 2}, {3}}))
                .withMessage(message);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FloatMatrix.copyOf(new float[][] {{1, 2}, {3}}))
                .withMessage(message);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongMatrix.copyOf(new long[][] {{1, 2}, {3}}))
                .withMessage(message);
    }

    @Test
    void equalityNeedsTheSameTypeShapeAndEntries() {
        assertThat(DoubleMatrix.identity(2).transpose())
                .isEqualTo(DoubleMatrix.identity(2))
                .hasSameHashCodeAs(DoubleMatrix.identity(2))
                .isNotIn(DoubleMatrix.zeros(2, 2), FloatMatrix.identity(2));
        assertThat(FloatMatrix.identity(2).transpose())
                .isEqualTo(FloatMatrix.identity(2))
                .hasSameHashCodeAs(FloatMatrix.identity(2))
                .isNotIn(FloatMatrix.zeros(2, 2), LongMatrix.identity(2));
        assertThat(LongMatrix.identity(2).transpose())
                .isEqualTo(LongMatrix.identity(2))
                .hasSameHashCodeAs(LongMatrix.identity(2))
                .isNotIn(LongMatrix.zeros(2, 2), DoubleMatrix.identity(2));
    }

    @Test
    void everyPairOfLayoutsIsToldApartByAnyOneEntry() {
        for (DoubleMatrix a : sameEntriesInEveryLayout()) {
            for (DoubleMatrix b : sameEntriesInEveryLayout()) {
                assertThat(a).isEqualTo(b).hasSameHashCodeAs(b);
                for (int at = 0; at < 6; at++) {
                    double entry = b.get(at / 3, at % 3);
                    b.set(at / 3, at % 3, entry == 0 ? -entry : 7);
                    assertThat(a).isNotEqualTo(b);
                    b.set(at / 3, at % 3, entry);
                }
            }
        }
    }

    /** The NaNs differ in their bits, and the blocks in what lies round them. */
    private static List<DoubleMatrix> sameEntriesInEveryLayout() {
        List<DoubleMatrix> views = List.of(
                DoubleMatrix.zeros(2, 3),
                DoubleMatrix.zeros(3, 2).transpose(),
                DoubleMatrix.identity(5).block(1, 2, 2, 3),
                DoubleMatrix.zeros(6, 4).transpose().block(2, 1, 2, 3),
                ComplexMatrix.wrapInterleaved(2, 3, new double[12]).imaginary());
        long nan = Double.doubleToRawLongBits(Double.NaN);
        for (DoubleMatrix view : views) {
            for (int at = 0; at < 6; at++) {
                view.set(at / 3, at % 3, at == 4 ? Double.longBitsToDouble(nan++) : at);
            }
        }
        return views;
    }

    @Test
    void equalsAndHashCodeCopyNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        LongMatrix a = LongMatrix.zeros(500, 500);
        LongMatrix b = LongMatrix.zeros(500, 500);
        long before = threads.getCurrentThreadAllocatedBytes();
        boolean same = a.equals(b) && a.transpose().equals(b) && a.hashCode() == b.hashCode();
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(same).isTrue();
        assertThat(allocated).isLessThan((long) Long.BYTES * a.array().length / 10);
    }

    @Test
    void emptyMatricesDifferByTheirShapes() {
        assertThat(DoubleMatrix.zeros(0, 2)).isNotIn(DoubleMatrix.zeros(0, 3), DoubleMatrix.zeros(2, 0));
        assertThat(FloatMatrix.zeros(0, 2)).isNotIn(FloatMatrix.zeros(0, 3), FloatMatrix.zeros(2, 0));
        assertThat(LongMatrix.zeros(0, 2)).isNotIn(LongMatrix.zeros(0, 3), LongMatrix.zeros(2, 0));
    }

    @Test
    void complexMatricesAreEqualByBothPartsInAnyLayout() {
        ComplexMatrix split = ComplexMatrix.of(
                DoubleMatrix.wrap(1, 2, new double[] {1, 3}), DoubleMatrix.wrap(1, 2, new double[] {2, 4}));
        assertThat(ComplexMatrix.wrapInterleaved(1, 2, new double[] {1, 2, 3, 4}))
                .isEqualTo(split)
                .hasSameHashCodeAs(split)
                .isNotIn(
                        ComplexMatrix.wrapInterleaved(1, 2, new double[] {0, 2, 3, 4}),
                        ComplexMatrix.wrapInterleaved(1, 2, new double[] {1, 2, 3, 0}),
                        split.real());
    }

    @Test
    void everyTypePrintsItsShapeAndEntries() {
        assertThat(DoubleMatrix.wrap(1, 2, new double[] {0.1, -2})).hasToString("1x2 [[0.1, -2.0]]");
        assertThat(FloatMatrix.wrap(2, 1, new float[] {0.1f, -2})).hasToString("2x1 [[0.1], [-2.0]]");
        assertThat(LongMatrix.wrap(1, 1, new long[] {Long.MAX_VALUE})).hasToString("1x1 [[9223372036854775807]]");
        assertThat(ComplexMatrix.wrapInterleaved(1, 1, new double[] {1, 2}))
                .hasToString("1x1 [[1.0]] + i * 1x1 [[2.0]]");
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "0, -1", "2, 0", "0, 3"})
    void aViewDoesNotReachItsNeighboursOnAnySide(int row, int column) {
        DoubleMatrix view = DoubleMatrix.zeros(5, 5).block(1, 1, 2, 3);
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> view.get(row, column))
                .withMessage("entry (%d, %d) is outside a 2x3 matrix", row, column);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> view.block(row, column, 1, 1));
    }

    @Test
    void anEmptyBlockMayLieAtTheFarEdge() {
        assertThat(DoubleMatrix.zeros(2, 3).block(2, 0, 0, 3)).isEqualTo(DoubleMatrix.zeros(0, 3));
        assertThat(DoubleMatrix.zeros(2, 3).block(0, 3, 2, 0)).isEqualTo(DoubleMatrix.zeros(2, 0));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "0, -1", "-2, -2"})
    void eitherDimensionMustNotBeNegative(int rows, int columns) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DoubleMatrix.zeros(rows, columns))
                .withMessageContaining("negative");
    }

    @ParameterizedTest
    @CsvSource({"3, 2", "2, 3"})
    void shapesThatMustAgreeAreComparedInBothDimensions(int rows, int columns) {
        DoubleMatrix square = DoubleMatrix.identity(2);
        DoubleMatrix other = DoubleMatrix.zeros(rows, columns);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ComplexMatrix.of(square, other))
                .withMessageContaining(rows + "x" + columns);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixChecks.checkGemm(square, square, other))
                .withMessageContaining("c is " + rows + "x" + columns);
    }
}
