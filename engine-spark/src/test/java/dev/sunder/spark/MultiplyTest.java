package dev.sunder.spark;

import static dev.sunder.spark.Samples.Kind.DENSE;
import static dev.sunder.spark.Samples.Kind.MISSING;
import static dev.sunder.spark.Samples.assertIsProduct;
import static dev.sunder.spark.Samples.at;
import static dev.sunder.spark.Samples.entries;
import static dev.sunder.spark.Samples.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sunder.spark.Samples.Kind;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Tuple2;

class MultiplyTest {
    private static final BlockedDimension ROWS = new BlockedDimension(203, 40);
    private static final BlockedDimension SHARED = new BlockedDimension(231, 32);
    private static final BlockedDimension COLUMNS = new BlockedDimension(151, 25);

    private static JavaSparkContext spark;
    private static SparkEngine engine;

    @BeforeAll
    static void start() {
        spark = Loopback.start("local[2]");
        engine = SparkEngine.create(spark);
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "64, 64, 64", "203, 231, 151", "40, 3001, 30", "150, 3, 150", "1, 500, 1", "97, 33, 1"})
    void everyKindOfBlockAndRaggedEdgeMatchesTheTripleLoop(int m, int k, int n) {
        BlockMatrix a = matrix(
                spark,
                new BlockedDimension(m, 32),
                new BlockedDimension(k, 32),
                1,
                m == 1 ? new Kind[] {DENSE} : Kind.values());
        BlockMatrix b = matrix(
                spark,
                new BlockedDimension(k, 32),
                new BlockedDimension(n, 25),
                2,
                m == 1 ? new Kind[] {DENSE} : Kind.values());
        assertIsProduct(engine.multiply(a, b), a, b);
    }

    /** Single blocks as shards make over 200 partitions, where Spark changes to another shuffle writer. */
    @ParameterizedTest
    @CsvSource({"4, 3, 1, 1, 0", "6, 7, 1, 1, 80000", "6, 7, 4, 2, 200000", "2, 7, 3, 3, 120000", "5, 1, 2, 9, 9999999"
    })
    void tilesShardsAndPassesChangeNoBit(int height, int width, int strip, int panel, long budget) {
        BlockedDimension shared = new BlockedDimension(531, 32);
        BlockMatrix a = matrix(spark, ROWS, shared, 3, Kind.values());
        BlockMatrix b = matrix(spark, shared, COLUMNS, 4, Kind.values());
        ProductShape shape = new ProductShape(ROWS, shared, COLUMNS, 7);
        BlockMatrix whole =
                new ProductJob(new Tiling(shape, 6, 7), ShuffleLayout.of(shape), () -> Long.MAX_VALUE).multiply(a, b);
        BlockMatrix cut = new ProductJob(
                        new Tiling(shape, height, width), ShuffleLayout.of(shape, strip, strip, panel), () -> budget)
                .multiply(a, b);
        assertIsProduct(cut, a, b);
        assertThat(entries(cut)).isEqualTo(entries(whole));
    }

    @Test
    void aHugeGridThatIsNearlyEmptyIsMultiplied() {
        BlockedDimension side = new BlockedDimension(1_000_000, 100);
        BlockMatrix a = matrix(spark, side, side, List.of(at(0, 9999, DenseMatrix.ones(100, 100))), 1);
        BlockMatrix b = matrix(
                spark, side, new BlockedDimension(300, 100), List.of(at(9999, 2, DenseMatrix.ones(100, 100))), 1);
        assertThat(engine.multiply(a, b).blocks().toJavaRDD().collect())
                .singleElement()
                .satisfies(block -> {
                    assertThat(block._1()).isEqualTo(new Tuple2<>(0, 2));
                    assertThat(block._2().toArray()).containsOnly(100);
                });
    }

    @Test
    void theResultIsAValidMatrixThatMllibCanUse() {
        BlockMatrix a = matrix(spark, ROWS, SHARED, 5, DENSE);
        double[] before = entries(a);
        BlockMatrix gram = engine.multiply(a.cache(), a.transpose());
        gram.validate();
        assertThat(entries(gram.subtract(a.multiply(a.transpose()))))
                .containsExactly(new double[203 * 203], within(1e-10));
        assertIsProduct(engine.multiply(gram, a), gram, a);
        assertThat(entries(a)).isEqualTo(before);
    }

    @Test
    void blocksThatNothingContributesToStayMissing() {
        BlockMatrix a = matrix(spark, ROWS, SHARED, List.of(at(2, 1, DenseMatrix.ones(40, 32))), 1);
        assertThat(engine.multiply(a, matrix(spark, SHARED, COLUMNS, 6, DENSE))
                        .blocks()
                        .count())
                .isEqualTo(COLUMNS.blocks());
        assertThat(engine.multiply(a, matrix(spark, SHARED, COLUMNS, 6, MISSING))
                        .blocks()
                        .count())
                .isZero();
    }

    @Test
    void noBlockIsReadUntilTheResultIsUsed() {
        var blocks = spark.parallelize(List.of(0)).<Tuple2<Object, Object>, Matrix>mapToPair(any -> {
            throw new IllegalStateException("read");
        });
        BlockMatrix unreadable = new BlockMatrix(blocks.rdd(), 32, 32, SHARED.length(), SHARED.length());
        assertThat(engine.multiply(unreadable, unreadable).numRows()).isEqualTo(SHARED.length());
    }

    @Test
    void mismatchedShapesAndBlockSizesAreRefused() {
        BlockMatrix a = matrix(spark, ROWS, SHARED, 0, MISSING);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.multiply(a, a))
                .withMessageContaining("203×231 by 203×231");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.multiply(a, matrix(spark, new BlockedDimension(231, 33), COLUMNS, 0, MISSING)))
                .withMessageContaining("blocks of 40×32 by blocks of 33×25");
        BlockMatrix tall = matrix(spark, new BlockedDimension(65537, 65537), new BlockedDimension(1, 1), 0, MISSING);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.multiply(tall, tall.transpose()))
                .withMessageContaining("65537×65537");
    }

    @Test
    void aMalformedBlockFailsTheJobAndIsNamed() {
        Matrix one = DenseMatrix.eye(1);
        assertFails(List.of(at(6, 0, one)), "block (6,0) of the left factor is outside its grid of 6×8 blocks");
        assertFails(
                List.of(at(5, 0, DenseMatrix.eye(4))), "block (5,0) of the left factor is 4×4, but its place is 3×32");
        assertFails(List.of(at(1, 2, one), at(1, 2, one)), "block (1,2) of the left factor occurs more than once");
    }

    private static void assertFails(List<Tuple2<Tuple2<Object, Object>, Matrix>> left, String message) {
        BlockMatrix product =
                engine.multiply(matrix(spark, ROWS, SHARED, left, 1), matrix(spark, SHARED, COLUMNS, 0, MISSING));
        assertThatThrownBy(() -> product.blocks().count()).hasMessageContaining(message);
    }
}
