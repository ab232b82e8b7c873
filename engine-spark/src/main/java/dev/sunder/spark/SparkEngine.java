package dev.sunder.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.Solver;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Solves tasks and multiplies matrices on the executors of a Spark application. It is thread-safe, and holds nothing
 * that needs closing: the context stays the caller's to stop.
 */
public final class SparkEngine implements Solver {
    /** Subproblems differ in cost. With several for each core, Spark can even out the load. */
    private static final int SUBPROBLEMS_PER_CORE = 8;

    private final JavaSparkContext spark;

    private SparkEngine(JavaSparkContext spark) {
        this.spark = spark;
    }

    /**
     * Returns an engine that runs its jobs in the given context.
     *
     * @param spark a running context
     * @return the engine
     */
    public static SparkEngine create(JavaSparkContext spark) {
        return new SparkEngine(checkNotNull(spark, "spark"));
    }

    /**
     * Solves a problem. The caller's thread divides the top of the tree until there are several subproblems for each
     * core, one Spark job solves those, and the caller's thread combines their results in order.
     *
     * <p>The task, the subproblems and their results travel by Java serialization, so executors work on copies, and
     * Spark may solve a subproblem more than once. What the task throws on an executor is rethrown here as a copy,
     * unwrapped, once Spark has used up its retries. That includes checked exceptions and errors, and none of them ends
     * an executor. An interrupt cancels the job, whose tasks stop soon after.
     *
     * @param task the algorithm, which must be serializable
     * @param problem the problem at the root of the recursion
     * @param <P> a problem
     * @param <R> its result
     * @return what plain recursion over the task would return
     * @throws IllegalArgumentException if the task or a subproblem is not serializable, which is found before any job
     *     starts; or if a result is not
     * @throws IllegalStateException if {@code divide} returns null, the recursion passes the depth limit, the context
     *     is stopped, or Spark gives up the job for a reason of its own
     * @throws java.util.concurrent.CancellationException if the caller is interrupted; the interrupt flag stays set
     */
    @Override
    public <P extends @Nullable Object, R extends @Nullable Object> R solve(DivideAndConquer<P, R> task, P problem) {
        checkNotNull(task, "task");
        checkRunning();
        SolveJob<P, R> job = new SolveJob<>(spark, task);
        int wanted = SUBPROBLEMS_PER_CORE * ClusterSize.expected(spark).cores();
        DriverSubtree<P, R> top = new DriverSubtree<>(task, problem, wanted);
        return top.combine(job.solveAll(top.frontier(), wanted));
    }

    /**
     * Multiplies two distributed matrices. Like MLlib's own product this is lazy: the work runs when the result's blocks
     * are used, and no block passes through the driver. (MLlib runs a small job to find the shape of a factor that was
     * built without one.)
     *
     * <p>Blocks may be dense, sparse or transposed. A missing block is zero, and so is whatever a short block leaves
     * uncovered. The result's blocks are dense, and one is missing where no pair of blocks contributes to it. The order
     * of the additions depends on the factors alone, so the bits are the same on every run and any number of like
     * executors. A block that is repeated, or does not fit its place, fails the job.
     *
     * @param a the left factor
     * @param b the right factor
     * @return the product, with a's rows per block and b's columns per block
     * @throws IllegalArgumentException if a's columns are not b's rows, in number or per block; or if a block of the
     *     product would not fit in an array; or if a factor belongs to another context
     * @throws IllegalStateException if the context is stopped
     */
    public BlockMatrix multiply(BlockMatrix a, BlockMatrix b) {
        checkNotNull(a, "a");
        checkNotNull(b, "b");
        checkRunning();
        checkArgument(
                a.blocks().context().equals(spark.sc()) && b.blocks().context().equals(spark.sc()),
                "a factor belongs to another SparkContext than this engine's");
        ProductShape shape = ProductShape.of(a, b);
        return new ProductJob(
                        Tiling.choose(shape, ClusterSize.expected(spark)),
                        ShuffleLayout.of(shape),
                        TaskResources::currentBudget)
                .multiply(a, b);
    }

    private void checkRunning() {
        checkState(!spark.sc().isStopped(), "the SparkContext is stopped");
    }
}
