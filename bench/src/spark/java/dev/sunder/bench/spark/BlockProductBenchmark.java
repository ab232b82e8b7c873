package dev.sunder.bench.spark;

import dev.ludovic.netlib.blas.NativeBLAS;
import dev.sunder.bench.Comparison;
import dev.sunder.bench.PeerUnavailableException;
import dev.sunder.bench.matrices.OpenBlas;
import dev.sunder.spark.SparkEngine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.BLAS$;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import scala.Tuple2;

/**
 * The product of two cached, dense block matrices in local mode, with Spark's default settings. Each side prints the
 * time of every product from the JVM's first, and the bytes that one shuffles. The target is that {@code mllib}, on its
 * JVM BLAS, takes at least 2 times as long as {@code sunder} with the vector flag, and 1.2 times if neither has it.
 */
@Fork(
        value = 3,
        jvmArgsPrepend = {
            // A heap that is still growing would charge its first page faults to whichever product allocates.
            "-Xms5g",
            "-Xmx5g",
            "-XX:+AlwaysPreTouch",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"
        })
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class BlockProductBenchmark extends Comparison {
    private static final int BLOCK = 1024;

    @Param("4096")
    public int size;

    private final LongAdder shuffledBytes = new LongAdder();
    private final List<Long> productMillis = new ArrayList<>();
    private JavaSparkContext spark;
    private BlockMatrix a;
    private BlockMatrix b;
    private int uncountedProducts;

    @Override
    protected void prepare(String side) throws IOException, TimeoutException {
        if (size % BLOCK != 0) {
            throw new IllegalArgumentException("size must be a multiple of " + BLOCK + ", not " + size);
        }
        chooseBlas(side.equals("mllibOpenBlas"));
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[" + threads + "]")
                .setAppName(side)
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"));
        a = random(1);
        b = random(2);
        if (!isOurs(side)) {
            BlockMatrix theirs = a.multiply(b).cache();
            compute(theirs);
            checkAgreement(largestDifference(theirs, SparkEngine.create(spark).multiply(a, b)) < 1e-12 * size, side);
            theirs.blocks().unpersist(true);
        }
        uncountedProducts = productMillis.size();
        spark.sc().listenerBus().waitUntilEmpty();
        spark.sc().addSparkListener(new SparkListener() {
            @Override
            public void onStageCompleted(SparkListenerStageCompleted stage) {
                shuffledBytes.add(
                        stage.stageInfo().taskMetrics().shuffleWriteMetrics().bytesWritten());
            }
        });
    }

    @TearDown(Level.Trial)
    public void stopSpark() {
        spark.close();
        System.out.println("milliseconds for each product: " + productMillis);
        System.out.println("bytes shuffled for each product: "
                + shuffledBytes.sum() / Math.max(1, productMillis.size() - uncountedProducts));
    }

    @Benchmark
    public long sunder() {
        return compute(SparkEngine.create(spark).multiply(a, b));
    }

    @Benchmark
    public long mllib() {
        return compute(a.multiply(b));
    }

    @Benchmark
    public long mllibOpenBlas() {
        return compute(a.multiply(b));
    }

    private long compute(BlockMatrix product) {
        long start = System.nanoTime();
        long blocks = product.blocks().count();
        productMillis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        return blocks;
    }

    private static double largestDifference(BlockMatrix x, BlockMatrix y) {
        return x.subtract(y)
                .blocks()
                .toJavaRDD()
                .map(block ->
                        Arrays.stream(block._2().toArray()).map(Math::abs).max().orElse(0))
                .reduce(Math::max);
    }

    /** Spark's tasks fill the cores, so OpenBLAS gets one thread for each, as MLlib's guide advises. */
    private static void chooseBlas(boolean openBlas) throws IOException {
        System.setProperty("dev.ludovic.netlib.blas.allowNative", Boolean.toString(openBlas));
        if (openBlas) {
            System.setProperty("dev.ludovic.netlib.blas.nativeLib", "libopenblas.so.0");
            OpenBlas.start(1);
        }
        var blas = BLAS$.MODULE$.nativeBLAS();
        System.out.println("MLlib's BLAS: " + blas.getClass().getSimpleName());
        if ((blas instanceof NativeBLAS) != openBlas) {
            throw new PeerUnavailableException("MLlib did not load the BLAS that was asked for");
        }
    }

    private BlockMatrix random(int seed) {
        int side = size / BLOCK;
        var blocks = spark.parallelize(IntStream.range(0, side * side).boxed().toList())
                .mapToPair(i -> new Tuple2<>(new Tuple2<Object, Object>(i / side, i % side), (Matrix)
                        DenseMatrix.rand(BLOCK, BLOCK, new Random(31L * i + seed))))
                .cache();
        blocks.count();
        return new BlockMatrix(blocks.rdd(), BLOCK, BLOCK, size, size);
    }
}
