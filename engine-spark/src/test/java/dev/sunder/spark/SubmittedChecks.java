package dev.sunder.spark;

import static dev.sunder.spark.KnownProduct.Pattern.BLOCK_DIAGONAL;
import static dev.sunder.spark.KnownProduct.Pattern.DENSE;
import static dev.sunder.spark.KnownProduct.Pattern.SPARSE_BLOCKS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.spark.Samples.Kind;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.apache.spark.util.LongAccumulator;

/**
 * The checks that need JVMs of their own, with small heaps or on a real cluster. {@code .ci/cluster-test} submits this
 * program with the names of those to run. It shares a folder with the script, which {@code spark.sunder.folder} names.
 */
public final class SubmittedChecks {
    private static final int WORKERS = 2;
    private static final int WORKER_CORES = 4;

    /** Its left factor alone is 1.2 GB. */
    private static final KnownProduct THIN = KnownProduct.of(12288, 12288, 8, DENSE);

    private final JavaSparkContext spark;
    private final SparkEngine engine;
    private final Path folder;

    /** What a task finds on its executor. */
    private record Seen(long pid, int cores, int slots, int engine, int parallelism, boolean hasVectors)
            implements Serializable {
        static Seen here() {
            TaskResources resources = TaskResources.current();
            ForkJoinEngine engine = ExecutorEngine.get();
            return new Seen(
                    ProcessHandle.current().pid(),
                    resources.executorCores(),
                    resources.slots(),
                    System.identityHashCode(engine),
                    engine.parallelism(),
                    engine.hasVectors());
        }
    }

    private SubmittedChecks(JavaSparkContext spark) {
        this.spark = spark;
        engine = SparkEngine.create(spark);
        folder = Path.of(spark.getConf().get("spark.sunder.folder"));
    }

    public static void main(String[] names) throws Exception {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("SubmittedChecks"))) {
            SubmittedChecks checks = new SubmittedChecks(spark);
            for (String name : names) {
                Stopwatch watch = Stopwatch.createStarted();
                switch (name) {
                    case "shapes" -> checks.assertEndsNoExecutor(checks::everyShapeFitsInOneGibibyte);
                    case "late-executors" -> checks.aProductPlannedWithoutExecutorsUsesThoseThatCome();
                    case "resources" -> checks.eachExecutorKnowsItsCoresAndHasOneEngine();
                    case "large-result" -> checks.assertEndsNoExecutor(checks::tilesThatFillTheHeapAreComputedInPasses);
                    case "thin" -> checks.assertEndsNoExecutor(() -> checks.multiply(THIN));
                    case "failures" ->
                        checks.assertEndsNoExecutor(() -> UserFailures.assertEachArrivesAsThrown(checks.engine));
                    case "lost-worker" -> checks.aProductSurvivesTheLossOfAWorkerWithTheSameBits();
                    default -> throw new IllegalArgumentException("no check is called " + name);
                }
                System.out.println("ok: " + name + ", in " + watch);
            }
        }
    }

    private void everyShapeFitsInOneGibibyte() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
        multiply(THIN);
        multiply(KnownProduct.of(8, 4096, 32768, DENSE));
        multiply(KnownProduct.of(64, 1 << 20, 64, DENSE));
        multiply(KnownProduct.of(12288, 8, 12288, DENSE));
        multiply(KnownProduct.of(20_000, 20_000, 16, SPARSE_BLOCKS));
        multiply(KnownProduct.of(50_000, 50_000, 16, BLOCK_DIAGONAL));
        multiply(new KnownProduct(
                new BlockedDimension(9001, 3000),
                new BlockedDimension(5003, 1300),
                new BlockedDimension(107, 45),
                DENSE));
    }

    private void aProductPlannedWithoutExecutorsUsesThoseThatCome() throws IOException {
        assertThat(executors()).isZero();
        KnownProduct known = KnownProduct.of(4096, 64, 4096, DENSE);
        BlockMatrix product = engine.multiply(known.left(spark), known.right(spark));
        assertThat(product.blocks().getNumPartitions()).isGreaterThanOrEqualTo(WORKERS * WORKER_CORES);
        Files.createFile(folder.resolve("planned"));
        known.assertIs(product);
    }

    private void eachExecutorKnowsItsCoresAndHasOneEngine() throws InterruptedException {
        assertThat(spark.getConf().contains("spark.executor.cores")).isFalse();
        double taskCpus = spark.getConf().getDouble("spark.task.cpus", 1);
        int slots = (int) (WORKER_CORES / taskCpus);
        boolean driverHasVectors;
        try (ForkJoinEngine local = ForkJoinEngine.create()) {
            driverHasVectors = local.hasVectors();
        }
        assertThat(lookAtExecutors()).hasSize(WORKERS).allSatisfy(seen -> {
            assertThat(seen.cores).isEqualTo(WORKER_CORES);
            assertThat(seen.slots).isEqualTo(slots);
            assertThat(seen.parallelism).isEqualTo(taskCpus == 2 ? 3 : 1);
            assertThat(seen.hasVectors).isEqualTo(driverHasVectors);
        });
    }

    /** With a tile for each slot, those of one executor would together be 780 MiB, in a heap of 1 GiB. */
    private void tilesThatFillTheHeapAreComputedInPasses() {
        multiply(KnownProduct.of(14336, 16, 14336, DENSE));
    }

    /** A cluster would hide the loss of an executor by starting another. In local mode it ends this JVM. */
    private void assertEndsNoExecutor(Runnable check) throws InterruptedException {
        Set<Seen> before = lookAtExecutors();
        check.run();
        assertThat(lookAtExecutors()).isEqualTo(before);
    }

    /** The worker is lost among the tiles' tasks, so Spark must rebuild the shuffle's files as well as those. */
    private void aProductSurvivesTheLossOfAWorkerWithTheSameBits() throws Exception {
        awaitExecutors();
        BlockedDimension side = new BlockedDimension(400, 50);
        BlockedDimension shared = new BlockedDimension(530, 64);
        BlockMatrix a = Samples.matrix(spark, side, shared, Samples.blocks(side, shared, 1, Kind.values()), 16);
        BlockMatrix b = Samples.matrix(spark, shared, side, Samples.blocks(shared, side, 2, Kind.values()), 16);
        BlockMatrix calm = engine.multiply(a, b);
        Samples.assertIsProduct(calm, a, b);
        double[] expected = Samples.entries(calm);

        LongAccumulator reads = spark.sc().longAccumulator();
        BlockMatrix counted = Samples.visiting(a, () -> reads.add(1));
        Snare snare = new Snare(folder.resolve("snared").toString());
        BlockMatrix snared = Samples.visiting(engine.multiply(counted, b), snare::pass);
        List<String> workers = Files.readAllLines(folder.resolve("workers"));
        double[] actual = snare.during(() -> Samples.entries(snared), executor -> {
            ProcessHandle worker = executor.parent().orElseThrow();
            assertThat(workers).contains(Long.toString(worker.pid()));
            assertThat(worker.destroyForcibly()).isTrue();
            executor.destroyForcibly();
        });
        assertThat(actual).isEqualTo(expected);
        assertThat(reads.sum())
                .as("the blocks of A that were read")
                .isGreaterThan(a.blocks().count());
        assertThat(lookAtWhoRuns()).hasSize(WORKERS - 1);
    }

    private void multiply(KnownProduct known) {
        known.assertIs(engine.multiply(known.left(spark), known.right(spark)));
    }

    private int executors() {
        return spark.sc().getExecutorMemoryStatus().size() - 1;
    }

    private void awaitExecutors() throws InterruptedException {
        Loopback.await(
                "both executors to take tasks",
                () -> executors() == WORKERS
                        && lookAtWhoRuns().stream().map(Seen::pid).distinct().count() == WORKERS);
    }

    private Set<Seen> lookAtExecutors() throws InterruptedException {
        if (!spark.isLocal()) {
            awaitExecutors();
        }
        return lookAtWhoRuns();
    }

    /** There are more tasks than slots, so each executor gets some. They return bytes, which any serializer takes. */
    private Set<Seen> lookAtWhoRuns() {
        int tasks = 4 * WORKERS * WORKER_CORES;
        return spark
                .parallelize(Collections.nCopies(tasks, 0), tasks)
                .map(any -> JavaSerialization.serialize(Seen.here(), "a result"))
                .collect()
                .stream()
                .map(bytes -> (Seen) JavaSerialization.deserialize(bytes))
                .collect(Collectors.toSet());
    }
}
