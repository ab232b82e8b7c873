package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an executor and the driver make of Spark's settings. */
class ResourcesTest {
    private static final long MIB = 1 << 20;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # settings                                 | command line          | task cpus | cores | slots | threads
            master=local                               | App --cores 9         | 1         | 1     | 1     | 1
            master=local[3]                            | App                   | 1         | 3     | 3     | 1
            master=local[5,4] executor.cores=2         | App                   | 2         | 5     | 2     | 4
            master=spark://host:7077                   | Backend --cores 12 -x | 1         | 12    | 12    | 1
            master=spark://host:7077                   | Backend --cores 12    | 12        | 12    | 1     | 12
            master=yarn executor.cores=2               | Backend --cores 8     | 4         | 8     | 2     | 7
            master=yarn executor.cores=6               | Backend               | 1         | 6     | 6     | 1
            master=local[2]                            | App                   | 0.5       | 2     | 4     | 1
            master=local[3]                            | App                   | 0.1       | 3     | 30    | 1
            master=local[4]                            | App                   | 1.5       | 4     | 2     | 3
            """)
    void anExecutorFindsItsCoresAndSlots(
            String settings, String commandLine, BigDecimal taskCpus, int cores, int slots, int threads) {
        TaskResources resources = TaskResources.of(conf(settings), commandLine, taskCpus, 1024 * MIB);
        assertThat(new int[] {resources.executorCores(), resources.slots(), resources.parallelism()})
                .containsExactly(cores, slots, threads);
    }

    @Test
    void theSlotsShareAThirdOfWhatSparkLeavesOfTheHeap() {
        SparkConf conf = conf("master=local[2] memory.fraction=0.75");
        assertThat(TaskResources.of(conf, "", new BigDecimal("0.5"), 3900 * MIB).budget())
                .isEqualTo(100 * MIB);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # settings                                                     | registered | registering | slots
            master=spark://host:7077                                       | 2          | true        | 32
            master=spark://host:7077                                       | 80         | true        | 80
            master=spark://host:7077                                       | 8          | false       | 8
            cores.max=200                                                  | 2          | true        | 200
            cores.max=4                                                    | 2          | true        | 4
            executor.instances=100 executor.cores=8 task.cpus=8            | 16         | false       | 100
            dynamicAllocation.enabled=true executor.instances=1            | 2          | false       | 32
            dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=50 executor.cores=4 | 2 | false | 200
            dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=2147483647 executor.cores=4 | 2 | false | 32
            task.cpus=0.5                                                  | 8          | false       | 8
            task.cpus=1.5                                                  | 8          | false       | 5
            """)
    void theDriverPlansForExecutorsThatAreStillToCome(String settings, int registered, boolean registering, int slots) {
        assertThat(ClusterSize.expected(conf(settings), registered, registering).slots())
                .isEqualTo(slots);
    }

    private static SparkConf conf(String settings) {
        SparkConf conf = new SparkConf(false);
        Splitter.on(' ')
                .withKeyValueSeparator('=')
                .split(settings)
                .forEach((key, value) -> conf.set("spark." + key, value));
        return conf;
    }
}
