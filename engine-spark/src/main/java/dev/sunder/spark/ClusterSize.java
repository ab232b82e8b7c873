package dev.sunder.spark;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The driver's estimate of how many Spark tasks can make progress at once, and on how many cores each. It decides only
 * into how many tasks a job is cut. Tasks that share a core count as one slot, since together they are no faster.
 */
record ClusterSize(int slots, double coresPerSlot) {
    /** Stands for a cluster of unknown size. Too many tasks cost some traffic, while too few leave executors idle. */
    private static final int ASSUMED_CORES = 32;

    /** The default of {@code spark.scheduler.maxRegisteredResourcesWaitingTime}. */
    private static final Duration REGISTRATION_TIME = Duration.ofSeconds(30);

    /** The largest request that is taken at its word. A setting beyond it is a way to say "no limit". */
    private static final int MAX_REQUESTED_CORES = 1 << 14;

    /** A context starts before its executors register, and {@code defaultParallelism} counts only those that have. */
    static ClusterSize expected(JavaSparkContext spark) {
        if (spark.isLocal()) {
            return of(spark.getConf(), spark.defaultParallelism());
        }
        boolean young =
                Instant.now().isBefore(Instant.ofEpochMilli(spark.startTime()).plus(REGISTRATION_TIME));
        boolean onlyTheDriver = spark.sc().getExecutorMemoryStatus().size() <= 1;
        return expected(spark.getConf(), spark.defaultParallelism(), young || onlyTheDriver);
    }

    static ClusterSize expected(SparkConf conf, int registeredCores, boolean registering) {
        long executorCores = conf.getInt("spark.executor.cores", 1);
        long requested = conf.getInt("spark.cores.max", 0);
        boolean mayGrow = registering;
        if (conf.getBoolean("spark.dynamicAllocation.enabled", false)) {
            mayGrow = true;
            requested = Math.max(requested, executorCores * conf.getInt("spark.dynamicAllocation.maxExecutors", 0));
        } else if (requested == 0) {
            requested = executorCores * conf.getInt("spark.executor.instances", 0);
        }
        if (requested <= 0 || requested > MAX_REQUESTED_CORES) {
            requested = mayGrow ? ASSUMED_CORES : 0;
        }
        return of(conf, Math.max(registeredCores, (int) requested));
    }

    int cores() {
        return (int) Math.ceil(slots * coresPerSlot);
    }

    private static ClusterSize of(SparkConf conf, int cores) {
        BigDecimal coresPerSlot =
                new BigDecimal(conf.get("spark.task.cpus", "1").strip()).max(BigDecimal.ONE);
        return new ClusterSize(TaskResources.slotsOf(cores, coresPerSlot), coresPerSlot.doubleValue());
    }
}
