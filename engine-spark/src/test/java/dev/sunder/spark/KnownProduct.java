package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.SparseMatrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;

/**
 * Factors that the executors make, too large for one heap, whose product has a closed form in whole numbers.
 *
 * <p>B(k, j) = w(k) + x(j). A(i, k) = u(i) + v(k) where i and k are in the same group, and is not stored elsewhere. So
 * C(i, j) is the sum of (u(i) + v(k))·(w(k) + x(j)) over i's group, which four sums for each group give.
 */
record KnownProduct(BlockedDimension rows, BlockedDimension shared, BlockedDimension columns, Pattern pattern)
        implements Serializable {
    enum Pattern {
        DENSE,
        /** Every block of A is there, as a sparse one that is 1/200 full. */
        SPARSE_BLOCKS,
        /** Only the blocks on A's diagonal are there. */
        BLOCK_DIAGONAL
    }

    private static final int SPARSE_GROUPS = 200;

    private record Sums(long count, long v, long w, long vw) implements Serializable {}

    static KnownProduct of(int m, int k, int n, Pattern pattern) {
        return new KnownProduct(
                new BlockedDimension(m, 1024), new BlockedDimension(k, 1024), new BlockedDimension(n, 1024), pattern);
    }

    BlockMatrix left(JavaSparkContext spark) {
        return matrix(spark, rows, shared, true);
    }

    BlockMatrix right(JavaSparkContext spark) {
        return matrix(spark, shared, columns, false);
    }

    /** Checks every entry, on the executors. */
    void assertIs(BlockMatrix product) {
        Sums[] sums = sumsByGroup();
        long right = product.blocks()
                .toJavaRDD()
                .map(block -> rightEntries(PlacedBlock.of(block), sums))
                .fold(0L, Long::sum);
        assertThat(right).as("the right entries of %s", this).isEqualTo(rows.length() * columns.length());
    }

    private long rightEntries(PlacedBlock block, Sums[] sums) {
        Matrix matrix = block.matrix();
        long right = 0;
        for (int row = 0; row < matrix.numRows(); row++) {
            int i = block.row() * rows.perBlock() + row;
            Sums of = sums[groupOf(i)];
            for (int column = 0; column < matrix.numCols(); column++) {
                long x = x(block.column() * columns.perBlock() + column);
                right +=
                        matrix.apply(row, column) == (double) (u(i) * (of.count * x + of.w) + of.v * x + of.vw) ? 1 : 0;
            }
        }
        return right;
    }

    private Sums[] sumsByGroup() {
        Sums[] sums = new Sums[Math.max(SPARSE_GROUPS, shared.blocks())];
        for (int k = 0; k < shared.length(); k++) {
            Sums old = sums[groupOf(k)] == null ? new Sums(0, 0, 0, 0) : sums[groupOf(k)];
            sums[groupOf(k)] = new Sums(old.count + 1, old.v + v(k), old.w + w(k), old.vw + (long) v(k) * w(k));
        }
        return sums;
    }

    private BlockMatrix matrix(JavaSparkContext spark, BlockedDimension down, BlockedDimension across, boolean left) {
        int width = across.blocks();
        List<Integer> present = IntStream.range(0, down.blocks() * width)
                .filter(block -> !left || pattern != Pattern.BLOCK_DIAGONAL || block / width == block % width)
                .boxed()
                .toList();
        var blocks = spark.parallelize(present, 2).mapToPair(block -> {
            int row = block / width;
            int column = block % width;
            return Samples.at(row, column, left ? leftBlock(row, column) : rightBlock(row, column));
        });
        return new BlockMatrix(blocks.rdd(), down.perBlock(), across.perBlock(), down.length(), across.length());
    }

    private Matrix leftBlock(int row, int step) {
        int top = row * rows.perBlock();
        int start = step * shared.perBlock();
        if (pattern != Pattern.SPARSE_BLOCKS) {
            return sumOf(rows.lengthOf(row), i -> u(top + i), shared.lengthOf(step), k -> v(start + k));
        }
        int[] columnStarts = new int[shared.lengthOf(step) + 1];
        List<Integer> rowIndices = new ArrayList<>();
        List<Integer> values = new ArrayList<>();
        for (int k = 0; k < shared.lengthOf(step); k++) {
            for (int i = Math.floorMod(start + k - top, SPARSE_GROUPS); i < rows.lengthOf(row); i += SPARSE_GROUPS) {
                rowIndices.add(i);
                values.add(u(top + i) + v(start + k));
            }
            columnStarts[k + 1] = values.size();
        }
        return new SparseMatrix(
                rows.lengthOf(row),
                shared.lengthOf(step),
                columnStarts,
                Ints.toArray(rowIndices),
                Doubles.toArray(values));
    }

    private Matrix rightBlock(int step, int column) {
        return sumOf(
                shared.lengthOf(step),
                k -> w(step * shared.perBlock() + k),
                columns.lengthOf(column),
                j -> x(column * columns.perBlock() + j));
    }

    private static Matrix sumOf(int height, IntUnaryOperator ofRow, int width, IntUnaryOperator ofColumn) {
        int[] byRow = IntStream.range(0, height).map(ofRow).toArray();
        double[] values = new double[height * width];
        for (int column = 0; column < width; column++) {
            int term = ofColumn.applyAsInt(column);
            for (int row = 0; row < height; row++) {
                values[column * height + row] = byRow[row] + term;
            }
        }
        return new DenseMatrix(height, width, values);
    }

    private int groupOf(int index) {
        return switch (pattern) {
            case DENSE -> 0;
            case SPARSE_BLOCKS -> index % SPARSE_GROUPS;
            case BLOCK_DIAGONAL -> index / shared.perBlock();
        };
    }

    // The periods are primes, so no two nearby blocks are alike.
    private static int u(int i) {
        return i % 101;
    }

    private static int v(int k) {
        return k % 103;
    }

    private static int w(int k) {
        return k % 107;
    }

    private static int x(int j) {
        return j % 109;
    }
}
