package dev.sunder.spark;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/**
 * What a Spark task really has, as its executor sees it. The driver cannot know: a standalone executor takes whatever
 * cores its worker has free, and a stage may have a resource profile of its own.
 *
 * @param executorCores the cores that Spark schedules on this executor
 * @param slots the tasks of this stage that it runs at once
 * @param unmanagedHeap the bytes of its heap that Spark does not use for caching and shuffles
 */
record TaskResources(int executorCores, int slots, long unmanagedHeap) {
    private static final Pattern LOCAL_MASTER = Pattern.compile("local(?:\\[(\\d+|\\*)\\s*(?:,\\s*\\d+)?])?");

    /** Standalone, YARN and Kubernetes all start an executor with this argument, which no public method returns. */
    private static final Pattern CORES_ARGUMENT = Pattern.compile("\\s--cores\\s+(\\d+)");

    /** Spark's {@code UnifiedMemoryManager} takes {@code spark.memory.fraction} of the heap beyond this. */
    private static final long RESERVED_BYTES = 300 << 20;

    private static final double DEFAULT_MEMORY_FRACTION = 0.6;

    /** Call from a Spark task. */
    static TaskResources current() {
        return of(
                SparkEnv.get().conf(),
                System.getProperty("sun.java.command", ""),
                cpusOf(TaskContext.get()),
                Runtime.getRuntime().maxMemory());
    }

    static long currentBudget() {
        return current().budget();
    }

    static TaskResources of(SparkConf conf, String commandLine, BigDecimal taskCpus, long heap) {
        int cores = executorCores(conf, commandLine);
        double fraction = conf.getDouble("spark.memory.fraction", DEFAULT_MEMORY_FRACTION);
        long managed = (long) (fraction * Math.max(0, heap - RESERVED_BYTES));
        return new TaskResources(cores, slotsOf(cores, taskCpus), heap - managed);
    }

    /** Divides in decimal, as Spark does: 0.1 goes into 3 thirty times, and not 29. */
    static int slotsOf(int cores, BigDecimal taskCpus) {
        long slots = BigDecimal.valueOf(cores)
                .divide(taskCpus, 0, RoundingMode.FLOOR)
                .longValue();
        return Math.max(1, Ints.saturatedCast(slots));
    }

    /**
     * The bytes of blocks that the task may hold. All slots together take a third of the unmanaged heap. The rest is for
     * the objects of Spark and of the application, for the engine's scratch, and for G1, which rounds a large array up to
     * whole regions and so may double it.
     */
    long budget() {
        return unmanagedHeap / 3 / slots;
    }

    /**
     * The parallelism of the executor's engine. The engine cannot see a Spark task that is busy outside it, with a
     * shuffle for instance. So it leaves a core to every slot but the one that calls it.
     */
    int parallelism() {
        return Math.max(1, executorCores - slots + 1);
    }

    private static int executorCores(SparkConf conf, String commandLine) {
        int processors = Runtime.getRuntime().availableProcessors();
        Matcher local = LOCAL_MASTER.matcher(conf.get("spark.master", ""));
        if (local.matches()) {
            String threads = local.group(1);
            return threads == null ? 1 : threads.equals("*") ? processors : Integer.parseInt(threads);
        }
        Matcher argument = CORES_ARGUMENT.matcher(commandLine);
        return argument.find() ? Integer.parseInt(argument.group(1)) : conf.getInt("spark.executor.cores", processors);
    }

    /** Spark 4.3 allows a fraction of a core. Its {@code cpus} rounds that up, and {@code cpuAmount} is exact. */
    @SuppressWarnings("deprecation")
    private static BigDecimal cpusOf(TaskContext task) {
        try {
            return new BigDecimal(
                    String.valueOf(TaskContext.class.getMethod("cpuAmount").invoke(task)));
        } catch (ReflectiveOperationException before43) {
            return BigDecimal.valueOf(task.cpus());
        }
    }
}
