package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sunder.spark.Concatenation.Range;
import dev.sunder.spark.Concatenation.Word;
import java.io.IOException;

/** What a user's task may throw, for local mode and a cluster alike. */
final class UserFailures {
    /** A checked exception that only the application's class loader knows, and that Java cannot serialize as it is. */
    private static final class Refusal extends Exception {
        final int code;
        final Thread thrower = Thread.currentThread();

        Refusal(int code) {
            super("refused", new IOException("the reason"));
            this.code = code;
        }
    }

    private UserFailures() {}

    static void assertEachArrivesAsThrown(SparkEngine engine) {
        assertThat(thrownBy(engine, UserFailures::recurseForever)).isExactlyInstanceOf(StackOverflowError.class);
        assertThat(thrownBy(engine, number -> "" + new long[Integer.MAX_VALUE - number].length))
                .isExactlyInstanceOf(OutOfMemoryError.class);
        assertThat(thrownBy(engine, throwing(new IOException("checked"))))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("checked");
        assertThat(thrownBy(engine, throwing(new InterruptedException("mine"))))
                .isExactlyInstanceOf(InterruptedException.class)
                .hasMessage("mine");
        assertThat(thrownBy(engine, throwing(new IllegalStateException("outer", new InternalError("inner")))))
                .hasMessage("outer")
                .hasCauseExactlyInstanceOf(InternalError.class);
        assertThat(thrownBy(engine, number -> {
                    throw Failures.rethrow(new Refusal(7));
                }))
                .hasMessage("refused")
                .hasRootCauseMessage("the reason")
                .hasStackTraceContaining("Concatenation.solveBase")
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.code).isEqualTo(7);
                    assertThat(refusal.thrower).isNull();
                });
        assertThat(engine.solve(new Concatenation(50, Concatenation::numeral), new Range(0, 100)))
                .isEqualTo(Concatenation.numerals(100));
    }

    /** A problem that is a base case is still solved on an executor. */
    static Throwable thrownBy(SparkEngine engine, Word word) {
        return assertThatThrownBy(() -> engine.solve(new Concatenation(50, word), new Range(0, 1)))
                .actual();
    }

    private static Word throwing(Throwable failure) {
        return number -> {
            throw Failures.rethrow(failure);
        };
    }

    @SuppressWarnings("InfiniteRecursion")
    private static String recurseForever(int depth) {
        return recurseForever(depth + 1) + depth;
    }
}
