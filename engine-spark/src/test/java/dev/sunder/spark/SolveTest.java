package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.spark.Concatenation.Range;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SolveTest {
    /** In local mode the executor shares this JVM, and so this counter. */
    private static final AtomicLong LEAVES = new AtomicLong();

    private static JavaSparkContext spark;
    private static SparkEngine engine;

    /** Divides once, into fixed parts; each part's result is the leaf. */
    private record Fixed(List<Object> parts, Leaf leaf) implements DivideAndConquer<Object, Object>, Serializable {
        @Override
        public boolean isBase(Object problem) {
            return !"root".equals(problem);
        }

        @Override
        public Object solveBase(Object problem) {
            return leaf.get();
        }

        @Override
        public List<Object> divide(Object problem) {
            return parts;
        }

        @Override
        public Object combine(Object problem, List<Object> results) {
            return results;
        }
    }

    private interface Leaf extends Serializable {
        Object get();
    }

    /** A full binary tree whose problem is its height. */
    private record CountLeaves() implements DivideAndConquer<Integer, Long>, Serializable {
        @Override
        public boolean isBase(Integer height) {
            return height == 0;
        }

        @Override
        public Long solveBase(Integer height) {
            LEAVES.incrementAndGet();
            return 1L;
        }

        @Override
        public List<Integer> divide(Integer height) {
            return List.of(height - 1, height - 1);
        }

        @Override
        public Long combine(Integer height, List<Long> halves) {
            return halves.get(0) + halves.get(1);
        }
    }

    /** Counts the same leaves, by arithmetic where the engine lets it. */
    private record HybridLeaves() implements DivideAndConquer.Hybrid<Integer, Long>, Serializable {
        @Override
        public boolean isBase(Integer height) {
            return height == 0;
        }

        @Override
        public Long solveBase(Integer height) {
            return 1L;
        }

        @Override
        public List<Integer> divide(Integer height) {
            return List.of(height - 1, height - 1);
        }

        @Override
        public Long combine(Integer height, List<Long> counts) {
            return counts.get(0) + counts.get(1);
        }

        @Override
        public Long solveSequentially(Integer height) {
            return 1L << height;
        }

        @Override
        public long size(Integer height) {
            return height;
        }
    }

    /** A search whose problem is its height, or -1 for a dead end. Each true leaf gives the Spark task that it ran in. */
    private record Search(int branches, int deadEnds) implements DivideAndConquer<Integer, String>, Serializable {
        @Override
        public boolean isBase(Integer height) {
            return height <= 0;
        }

        @Override
        public String solveBase(Integer height) {
            return height < 0 ? "" : TaskContext.getPartitionId() + " ";
        }

        @Override
        public List<Integer> divide(Integer height) {
            List<Integer> parts = new ArrayList<>(Collections.nCopies(deadEnds, -1));
            parts.addAll(Collections.nCopies(branches, height - 1));
            return parts;
        }

        @Override
        public String combine(Integer height, List<String> parts) {
            return String.join("", parts);
        }
    }

    @BeforeAll
    static void start() {
        spark = Loopback.start("local[2]");
        engine = SparkEngine.create(spark);
    }

    @AfterAll
    static void stop() {
        spark.close();
        assertThatIllegalStateException()
                .isThrownBy(() -> engine.solve(new CountLeaves(), 1))
                .withMessageContaining("stopped");
    }

    /** Dividing down to 2^50 leaves would never end. */
    @Test
    void executorsHandAHybridTasksSmallProblemsToItsSequentialCode() {
        assertThat(engine.solve(new HybridLeaves(), 50)).isEqualTo(1L << 50);
    }

    @Test
    void resultsCombineInOrderWhateverTheShapeOfTheTree() {
        for (int splitPercent : new int[] {50, 10, 0}) {
            for (int count : new int[] {0, 1, 5, 5000}) {
                assertThat(engine.solve(new Concatenation(splitPercent, Concatenation::numeral), new Range(0, count)))
                        .isEqualTo(Concatenation.numerals(count));
            }
        }
    }

    @Test
    void everyCoreGetsSeveralSparkTasksOfOneSharedEngine() {
        String partitions =
                engine.solve(new Concatenation(50, number -> TaskContext.getPartitionId() + " "), new Range(0, 64));
        assertThat(Arrays.stream(partitions.split(" ")).distinct()).hasSize(16);
        String engines = engine.solve(
                new Concatenation(50, number -> System.identityHashCode(ExecutorEngine.get()) + " "), new Range(0, 64));
        assertThat(Arrays.stream(engines.split(" ")).distinct()).hasSize(1);
    }

    @Test
    void baseCasesNearTheRootDoNotKeepTheWorkFromAnyTask() {
        String[] tasks = engine.solve(new Search(2, 30), 6).split(" ");
        assertThat(tasks).hasSize(64);
        assertThat(Arrays.stream(tasks).distinct()).hasSize(16);
    }

    @Test
    void theDriverStopsDividingATreeOfMostlyBaseCases() {
        assertThat(new DriverSubtree<>(new Search(1, 600), 50, 16).frontier()).hasSize(2 * 600 + 1);
    }

    @Test
    void problemsAndResultsMayBeNull() {
        assertThat(engine.solve(new Fixed(Arrays.asList(null, 1), () -> null), "root"))
                .isEqualTo(Arrays.asList(null, null));
    }

    @Test
    void whatCannotTravelIsRefusedBeforeAJobStarts() {
        Object anchor = new Object();
        int rddsBefore = spark.sc().newRddId();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.solve(new Concatenation(50, number -> anchor.toString()), new Range(0, 9)))
                .withMessageContainingAll("Concatenation", "java.lang.Object is not Serializable");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.solve(new Fixed(List.of(), () -> 1), Optional.empty()))
                .withMessageContainingAll("subproblem", "java.util.Optional");
        assertThat(spark.sc().newRddId()).isEqualTo(rddsBefore + 1);
    }

    @Test
    void aResultThatCannotTravelIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.solve(new Fixed(List.of(1), Optional::empty), "root"))
                .withMessageContainingAll("a result", "java.util.Optional");
    }

    @Test
    void aFailureArrivesUnwrappedAndTheEngineStaysUsable() {
        assertThatThrownBy(() -> engine.solve(new Concatenation(50, n -> "" + 1 / (n - 77)), new Range(0, 100)))
                .isExactlyInstanceOf(ArithmeticException.class);
        assertThatIllegalStateException()
                .isThrownBy(() -> engine.solve(new Fixed(null, () -> 1), "root"))
                .withMessageContaining("divide returned null");
        assertThat(engine.solve(new CountLeaves(), 10)).isEqualTo(1024);
    }

    @Test
    void anInterruptCancelsTheJobAndFreesTheCores() throws Exception {
        LEAVES.set(0);
        FutureTask<Boolean> flagAfterwards = new FutureTask<>(() -> {
            assertThatThrownBy(() -> engine.solve(new CountLeaves(), 60)).isInstanceOf(CancellationException.class);
            assertThat(spark.getLocalProperty("spark.job.interruptOnCancel")).isNull();
            return Thread.currentThread().isInterrupted();
        });
        Thread caller = new Thread(flagAfterwards);
        caller.start();
        Loopback.await("the job to start", () -> LEAVES.get() > 0);
        caller.interrupt();
        assertThat(flagAfterwards.get()).isTrue();
        Loopback.await(
                "its tasks to end",
                () -> Arrays.stream(spark.sc().statusTracker().getExecutorInfos())
                        .allMatch(executor -> executor.numRunningTasks() == 0));
        assertThat(engine.solve(new CountLeaves(), 10)).isEqualTo(1024);
    }
}
