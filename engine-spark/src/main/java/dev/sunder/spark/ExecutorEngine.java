package dev.sunder.spark;

import dev.sunder.forkjoin.ForkJoinEngine;
import java.lang.ref.WeakReference;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;

/**
 * The one fork/join engine of an executor's JVM, which all its Spark tasks share. Like any engine it starts on portable
 * kernels, and no task waits while the vector ones are compiled.
 */
final class ExecutorEngine {
    /** The engine keeps idle scratch in at most this part of the unmanaged heap. */
    private static final int SCRATCH_DIVISOR = 8;

    private static @Nullable ForkJoinEngine engine;

    /** In local mode one JVM may serve several contexts in turn, each with its own settings. */
    private static WeakReference<SparkEnv> owner = new WeakReference<>(null);

    private ExecutorEngine() {}

    /** Call from a Spark task. */
    static synchronized ForkJoinEngine get() {
        SparkEnv env = SparkEnv.get();
        if (engine == null || !env.equals(owner.get())) {
            if (engine != null) {
                engine.close();
            }
            TaskResources resources = TaskResources.current();
            engine = ForkJoinEngine.builder()
                    .parallelism(resources.parallelism())
                    .maxScratchBytes(resources.unmanagedHeap() / SCRATCH_DIVISOR)
                    .build();
            owner = new WeakReference<>(env);
        }
        return engine;
    }
}
