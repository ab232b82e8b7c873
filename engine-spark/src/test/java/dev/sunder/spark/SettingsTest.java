package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.spark.Concatenation.Range;
import dev.sunder.spark.Samples.Kind;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.Vectors;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.apache.spark.mllib.linalg.distributed.CoordinateMatrix;
import org.apache.spark.mllib.linalg.distributed.IndexedRow;
import org.apache.spark.mllib.linalg.distributed.IndexedRowMatrix;
import org.apache.spark.mllib.linalg.distributed.MatrixEntry;
import org.apache.spark.storage.StorageLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final String REGISTRATOR = "dev.sunder.spark.SunderKryoRegistrator";

    @Test
    void aProductHasTheSameBitsUnderAnyCoresSerializerAndOrderOfBlocks() {
        double[] expected = wideByTall(Loopback.conf("local[1]"), 1);
        assertThat(wideByTall(Loopback.conf("local[4]").set("spark.task.cpus", "2"), 2))
                .isEqualTo(expected);
        SparkConf kryoWithSpills = strictKryo("local[3]")
                .set("spark.shuffle.sort.bypassMergeThreshold", "0")
                .set("spark.shuffle.spill.numElementsForceSpillThreshold", "5");
        assertThat(wideByTall(kryoWithSpills, 3)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2, 2", "4, 2"})
    void theTaskRunsOnNoMoreThreadsThanSparkHasCores(int cores, int taskCores) {
        SparkConf conf = Loopback.conf("local[" + cores + "]").set("spark.task.cpus", "" + taskCores);
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            Concatenation overlap = new Concatenation(50, number -> Overlap.measure() + " ");
            String threadsInside = SparkEngine.create(spark).solve(overlap, new Range(0, 512));
            assertThat(Arrays.stream(threadsInside.split(" "))
                            .mapToInt(Integer::parseInt)
                            .max()
                            .orElseThrow())
                    .isBetween(2, cores);
        }
    }

    @Test
    void tasksAndProductsGiveKryoNothingThatSparkHasNotRegistered() {
        try (JavaSparkContext spark = new JavaSparkContext(strictKryo("local[2]"))) {
            SparkEngine engine = SparkEngine.create(spark);
            UserFailures.assertEachArrivesAsThrown(engine);
            BlockedDimension side = new BlockedDimension(70, 32);
            BlockMatrix a = Samples.matrix(spark, side, side, 1, Kind.values());
            BlockMatrix square = engine.multiply(a, a.transpose()).persist(StorageLevel.MEMORY_ONLY_SER());
            Samples.assertIsProduct(square, a, a.transpose());
            square.validate();
            assertThat(Samples.entries(square.subtract(square))).containsOnly(0);
        }
    }

    @Test
    void theRegistratorCoversTheEntriesAndRowsThatGoIntoAndOutOfAProduct() {
        try (JavaSparkContext spark =
                new JavaSparkContext(strictKryo("local[2]").set("spark.kryo.registrator", REGISTRATOR))) {
            var entries = spark.parallelize(List.of(new MatrixEntry(0, 1, 2), new MatrixEntry(1, 0, 3)));
            var rows = spark.parallelize(
                    List.of(new IndexedRow(0, Vectors.dense(5, 0)), new IndexedRow(1, Vectors.dense(0, 7))));
            BlockMatrix product = SparkEngine.create(spark)
                    .multiply(
                            new CoordinateMatrix(entries.rdd()).toBlockMatrix(1, 1),
                            new IndexedRowMatrix(rows.rdd()).toBlockMatrix(1, 1));
            assertThat(product.toCoordinateMatrix().entries().toJavaRDD().collect())
                    .containsExactlyInAnyOrder(new MatrixEntry(0, 1, 14), new MatrixEntry(1, 0, 15));
            assertThat(product.toIndexedRowMatrix().rows().toJavaRDD().collect())
                    .containsExactlyInAnyOrder(
                            new IndexedRow(0, Vectors.dense(0, 14)), new IndexedRow(1, Vectors.dense(15, 0)));
        }
    }

    private static SparkConf strictKryo(String master) {
        return Loopback.conf(master)
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true");
    }

    private static double[] wideByTall(SparkConf conf, int partitions) {
        BlockedDimension side = new BlockedDimension(70, 32);
        BlockedDimension shared = new BlockedDimension(600, 32);
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            var blocks = Samples.blocks(side, shared, 1, Kind.values());
            Collections.shuffle(blocks, new Random(partitions));
            BlockMatrix wide = Samples.matrix(spark, side, shared, blocks, partitions);
            return Samples.entries(SparkEngine.create(spark).multiply(wide, wide.transpose()));
        }
    }

    private static final class Overlap {
        private static final AtomicInteger INSIDE = new AtomicInteger();

        /** Lingers, and returns how many threads were in here on arrival, this one included. */
        static int measure() {
            int inside = INSIDE.incrementAndGet();
            LockSupport.parkNanos(1_000_000);
            INSIDE.decrementAndGet();
            return inside;
        }
    }
}
