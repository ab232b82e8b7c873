package dev.sunder.spark;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;

/** The Spark job that solves the subproblems of one task on the executors. */
@SuppressWarnings("unchecked") // Each array of bytes is read as the type that this class wrote.
final class SolveJob<P extends @Nullable Object, R extends @Nullable Object> {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    /** Turns a serialized list of problems into a serialized list of their results, on an executor. */
    private static final class BatchSolver implements Function<byte[], byte[]> {
        private static final long serialVersionUID = 1;

        private final byte[] task;

        BatchSolver(byte[] task) {
            this.task = task;
        }

        @Override
        public byte[] call(byte[] problems) {
            Engine engine = ExecutorEngine.get();
            List<@Nullable Object> results = new ArrayList<>();
            try {
                var copy = (DivideAndConquer<@Nullable Object, @Nullable Object>) JavaSerialization.deserialize(task);
                for (Object problem : (List<?>) JavaSerialization.deserialize(problems)) {
                    results.add(engine.solve(copy, problem));
                }
                return JavaSerialization.serialize(results, "a result");
            } catch (Throwable failure) {
                throw new TaskFailure(failure);
            }
        }
    }

    private final JavaSparkContext spark;
    private final BatchSolver solver;

    SolveJob(JavaSparkContext spark, DivideAndConquer<P, R> task) {
        this.spark = spark;
        solver = new BatchSolver(
                JavaSerialization.serialize(task, "the task " + task.getClass().getName()));
    }

    /**
     * Returns the results in the order of the problems, from at most the given number of Spark tasks. Problems go to
     * the tasks round-robin, so that a run of costly ones does not fall to one task.
     */
    List<R> solveAll(List<P> problems, int maxTasks) {
        int tasks = Math.min(problems.size(), maxTasks);
        List<byte[]> batches = new ArrayList<>();
        for (int first = 0; first < tasks; first++) {
            List<P> batch = new ArrayList<>();
            for (int i = first; i < problems.size(); i += tasks) {
                batch.add(problems.get(i));
            }
            batches.add(JavaSerialization.serialize(batch, "a subproblem"));
        }
        List<List<R>> solved = new ArrayList<>();
        if (tasks > 0) {
            await(submit(batches)).forEach(bytes -> solved.add((List<R>) JavaSerialization.deserialize(bytes)));
        }
        List<R> results = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            results.add(solved.get(i % tasks).get(i / tasks));
        }
        return results;
    }

    /** Unless a job asks for it, cancelling leaves its tasks' threads running, and the engine would never notice. */
    private Future<List<byte[]>> submit(List<byte[]> batches) {
        String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            return spark.parallelize(batches, batches.size()).map(solver).collectAsync();
        } finally {
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
        }
    }

    private static List<byte[]> await(Future<List<byte[]>> job) {
        try {
            return job.get();
        } catch (InterruptedException e) {
            job.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("the caller was interrupted, and the Spark job is cancelled");
        } catch (ExecutionException e) {
            for (Throwable thrown = e; thrown != null; thrown = thrown.getCause()) {
                if (thrown instanceof TaskFailure failure) {
                    throw Failures.rethrow(failure.original());
                }
            }
            throw new IllegalStateException("the Spark job failed: " + e.getCause(), e.getCause());
        }
    }
}
