package dev.sunder.spark;

import static dev.sunder.spark.Samples.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sunder.spark.Concatenation.Range;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** The rarer ways in which a call can fail, and what the caller is told. */
class FailuresTest {
    private static final Range RANGE = new Range(0, 9);

    private static JavaSparkContext spark;
    private static SparkEngine engine;

    private static final class Unwritable implements Serializable {
        @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
        private void writeObject(ObjectOutputStream out) throws IOException {
            throw new IOException("unwritable");
        }
    }

    private static final class Unreadable implements Serializable {
        @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
        private void readObject(ObjectInputStream in) throws IOException {
            throw new IOException("unreadable");
        }
    }

    /** Its message depends on its field. */
    private static final class Holding extends RuntimeException {
        private final Object value;

        Holding(Object value) {
            this.value = value;
        }

        @Override
        public String getMessage() {
            return "holds " + value.getClass().getSimpleName();
        }
    }

    @BeforeAll
    static void start() {
        spark = Loopback.start("local[*]");
        engine = SparkEngine.create(spark);
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @Test
    void anErrorArrivesUnwrapped() {
        Concatenation failing = new Concatenation(50, number -> {
            throw new AssertionError("mine");
        });
        assertThatThrownBy(() -> engine.solve(failing, RANGE))
                .isExactlyInstanceOf(AssertionError.class)
                .hasMessage("mine");
    }

    @Test
    void checkedExceptionsAndFatalErrorsArriveAsThrown() {
        UserFailures.assertEachArrivesAsThrown(engine);
    }

    @Test
    void aFailureThatCannotBeCopiedIsDescribed() {
        assertThat(UserFailures.thrownBy(engine, number -> {
                    throw new Holding(new Unwritable());
                }))
                .isExactlyInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Holding: holds Unwritable")
                .hasStackTraceContaining("Concatenation.solveBase");
        assertThat(UserFailures.thrownBy(engine, number -> {
                    throw new Holding(new Unreadable());
                }))
                .hasMessageContaining("Holding: holds Unreadable");
        assertThat(UserFailures.thrownBy(engine, number -> {
                    throw new Holding(Thread.currentThread().getThreadGroup());
                }))
                .hasMessageContaining("Holding: holds ThreadGroup");
    }

    @Test
    void aTaskWhoseOwnSerializationFailsGivesItsReason() {
        assertThatThrownBy(() -> engine.solve(holding(new Unwritable()), RANGE))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("unwritable");
        assertThatIllegalStateException()
                .isThrownBy(() -> engine.solve(holding(new Unreadable()), RANGE))
                .withMessageContainingAll("cannot deserialize", "unreadable");
    }

    @Test
    void aJobThatSparkCancelsIsReportedAsFailed() {
        spark.sc().cancelJobGroupAndFutureJobs("doomed");
        spark.setJobGroup("doomed", "");
        try {
            assertThatIllegalStateException()
                    .isThrownBy(() -> engine.solve(holding(1), RANGE))
                    .withMessageContainingAll("the Spark job failed", "cancelled");
        } finally {
            spark.clearJobGroup();
        }
    }

    @Test
    void anInterruptStopsTheDriverBeforeAJobStarts() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> engine.solve(holding(1), RANGE))
                    .isInstanceOf(CancellationException.class)
                    .hasMessage("the caller was interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aBlockMustFitItsGridOnEverySide() {
        assertFails(at(0, 2, DenseMatrix.eye(2)), "block (0,2) of the left factor is outside its grid");
        assertFails(at(-1, 0, DenseMatrix.eye(2)), "block (-1,0) of the left factor is outside its grid");
        assertFails(at(0, 0, DenseMatrix.ones(2, 3)), "is 2×3, but its place is 2×2");
    }

    @Test
    void blocksWithoutRowsAreRefused() {
        BlockMatrix flat = new BlockMatrix(matrixOf(List.of()).blocks(), 0, 2, 4, 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.multiply(flat, matrixOf(List.of())))
                .withMessageContaining("the sizes must be positive");
    }

    private static Concatenation holding(Serializable value) {
        return new Concatenation(50, number -> value.getClass().getName());
    }

    private static BlockMatrix matrixOf(List<Tuple2<Tuple2<Object, Object>, Matrix>> blocks) {
        return Samples.matrix(spark, new BlockedDimension(4, 2), new BlockedDimension(4, 2), blocks, 1);
    }

    private static void assertFails(Tuple2<Tuple2<Object, Object>, Matrix> block, String message) {
        BlockMatrix product = engine.multiply(matrixOf(List.of(block)), matrixOf(List.of()));
        assertThatThrownBy(product::toLocalMatrix).hasMessageContaining(message);
    }
}
