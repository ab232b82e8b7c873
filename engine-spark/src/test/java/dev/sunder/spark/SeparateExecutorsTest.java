package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sunder.spark.Concatenation.Range;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on two executor JVMs, which are children of this one. */
@Timeout(600)
class SeparateExecutorsTest {
    private static JavaSparkContext spark;
    private static SparkEngine engine;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        spark = new JavaSparkContext(Loopback.conf("local-cluster[2,1,2048]")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC")
                .set("spark.worker.timeout", "600")
                .set("spark.shuffle.io.maxRetries", "0")
                .set("spark.locality.wait", "0"));
        engine = SparkEngine.create(spark);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        spark.close();
        Loopback.await(
                "the executors to exit",
                () -> ProcessHandle.current().children().findAny().isEmpty());
    }

    @Test
    void bothExecutorsWorkAndTheDriverDoesNot() throws InterruptedException {
        Concatenation processes = new Concatenation(
                50,
                number -> ProcessHandle.current().pid() + "/"
                        + ExecutorEngine.get().parallelism() + " ");
        // An executor registers some time before it takes tasks, so only a job can tell that both are ready.
        Set<String> seen = new HashSet<>();
        Loopback.await("both executors to take tasks", () -> {
            seen.clear();
            seen.addAll(Arrays.asList(engine.solve(processes, new Range(0, 100)).split(" ")));
            return seen.size() > 1;
        });
        assertThat(seen)
                .hasSize(2)
                .allMatch(process -> process.endsWith("/1"))
                .doesNotContain(ProcessHandle.current().pid() + "/1");
        assertThatThrownBy(() -> engine.solve(new Concatenation(50, n -> "" + 1 / n), new Range(0, 2)))
                .isExactlyInstanceOf(ArithmeticException.class);
    }

    @Test
    void aTaskSurvivesTheLossOfAnExecutor() throws Exception {
        Snare snare = new Snare(folder.resolve("pid").toString());
        Concatenation task = new Concatenation(50, number -> {
            if (number == 600) {
                snare.pass();
            }
            return Concatenation.numeral(number);
        });
        assertThat(snare.during(() -> engine.solve(task, new Range(0, 1000)), SeparateExecutorsTest::end))
                .isEqualTo(Concatenation.numerals(1000));
    }

    private static void end(ProcessHandle executor) {
        assertThat(ProcessHandle.current().descendants()).contains(executor);
        assertThat(executor.destroyForcibly()).isTrue();
    }
}
