package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Spark contexts that listen on 127.0.0.1 alone, with no web UI. */
final class Loopback {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private Loopback() {}

    static SparkConf conf(String master) {
        assertThat(System.getenv("SPARK_LOCAL_IP"))
                .as("SPARK_LOCAL_IP, which the pom sets, and which alone binds a local cluster's master and workers")
                .isEqualTo("127.0.0.1");
        return new SparkConf()
                .setMaster(master)
                .setAppName("sunder-test")
                .set("spark.ui.enabled", "false")
                .set("spark.network.timeout", "600s")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1");
    }

    static JavaSparkContext start(String master) {
        return new JavaSparkContext(conf(master));
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait for " + what)
                    .isLessThan(PATIENCE);
            Thread.sleep(10);
        }
    }
}
