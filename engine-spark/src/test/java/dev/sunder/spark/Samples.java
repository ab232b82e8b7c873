package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import scala.Tuple2;

/** Seeded block matrices, and an independent check of their products. */
final class Samples {
    enum Kind {
        DENSE,
        TRANSPOSED,
        HALF_FULL,
        SPARSE,
        SPARSE_TRANSPOSED,
        SHORT,
        MISSING
    }

    interface Visitor extends Runnable, Serializable {}

    private Samples() {}

    /** Each block is of one of the kinds, chosen at random. */
    static List<Tuple2<Tuple2<Object, Object>, Matrix>> blocks(
            BlockedDimension rows, BlockedDimension columns, long seed, Kind... kinds) {
        Random random = new Random(seed);
        List<Tuple2<Tuple2<Object, Object>, Matrix>> blocks = new ArrayList<>();
        for (int i = 0; i < rows.blocks(); i++) {
            for (int j = 0; j < columns.blocks(); j++) {
                Kind kind = kinds[random.nextInt(kinds.length)];
                if (kind != Kind.MISSING) {
                    blocks.add(at(i, j, block(kind, rows.lengthOf(i), columns.lengthOf(j), random)));
                }
            }
        }
        return blocks;
    }

    static Tuple2<Tuple2<Object, Object>, Matrix> at(int row, int column, Matrix block) {
        return new Tuple2<>(new Tuple2<>(row, column), block);
    }

    static BlockMatrix matrix(
            JavaSparkContext spark, BlockedDimension rows, BlockedDimension columns, long seed, Kind... kinds) {
        return matrix(spark, rows, columns, blocks(rows, columns, seed, kinds), 2);
    }

    static BlockMatrix matrix(
            JavaSparkContext spark,
            BlockedDimension rows,
            BlockedDimension columns,
            List<Tuple2<Tuple2<Object, Object>, Matrix>> blocks,
            int partitions) {
        return new BlockMatrix(
                spark.parallelizePairs(blocks, partitions).rdd(),
                rows.perBlock(),
                columns.perBlock(),
                rows.length(),
                columns.length());
    }

    /** The same matrix, which runs the visitor on an executor whenever one of its blocks is read. */
    static BlockMatrix visiting(BlockMatrix matrix, Visitor visitor) {
        var blocks = matrix.blocks().toJavaRDD().mapToPair(block -> {
            visitor.run();
            return block;
        });
        return new BlockMatrix(
                blocks.rdd(), matrix.rowsPerBlock(), matrix.colsPerBlock(), matrix.numRows(), matrix.numCols());
    }

    static double[] entries(BlockMatrix matrix) {
        return matrix.toLocalMatrix().toArray();
    }

    static void assertIsProduct(BlockMatrix product, BlockMatrix a, BlockMatrix b) {
        Matrix left = a.toLocalMatrix();
        Matrix right = b.toLocalMatrix();
        double[] expected = new double[left.numRows() * right.numCols()];
        for (int j = 0; j < right.numCols(); j++) {
            for (int k = 0; k < left.numCols(); k++) {
                for (int i = 0; i < left.numRows(); i++) {
                    expected[j * left.numRows() + i] += left.apply(i, k) * right.apply(k, j);
                }
            }
        }
        assertThat(List.of(product.numRows(), product.numCols())).containsExactly(a.numRows(), b.numCols());
        assertThat(entries(product)).containsExactly(expected, within(1e-10));
    }

    private static Matrix block(Kind kind, int rows, int columns, Random random) {
        return switch (kind) {
            case DENSE -> filled(rows, columns, 1, random);
            case TRANSPOSED -> filled(columns, rows, 1, random).transpose();
            case HALF_FULL -> filled(rows, columns, 0.5, random).toSparse();
            case SPARSE -> filled(rows, columns, 0.008, random).toSparse();
            case SPARSE_TRANSPOSED ->
                filled(columns, rows, 0.008, random).toSparse().transpose();
            case SHORT -> filled(1 + random.nextInt(rows), 1 + random.nextInt(columns), 1, random);
            case MISSING -> throw new AssertionError();
        };
    }

    private static DenseMatrix filled(int rows, int columns, double density, Random random) {
        double[] values = new double[rows * columns];
        Arrays.setAll(values, i -> random.nextDouble() < density ? random.nextGaussian() : 0);
        return new DenseMatrix(rows, columns, values);
    }
}
