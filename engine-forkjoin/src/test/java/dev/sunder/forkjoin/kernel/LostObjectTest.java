package dev.sunder.forkjoin.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.sunder.forkjoin.testing.ChildJvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Shows whether the JDK that runs it has the fault of {@link LostObject}, which the engine works round. */
@Tag("own-jvm")
class LostObjectTest {
    private static final String RIGHT = "-1";
    private static final Runtime.Version KNOWN_FAULTY = Runtime.Version.parse("25.0.3");

    /** It is skipped on a JDK without the fault, unless that is the one on which the reproducer is known to work. */
    @Test
    void theWorkaroundIsStillNeeded() throws Exception {
        String printed = ChildJvm.run(LostObject.class, "-Xbatch").strip();
        if (!Runtime.version().version().equals(KNOWN_FAULTY.version())) {
            assumeFalse(printed.equals(RIGHT), "JDK " + Runtime.version() + " does not need the workaround");
        }
        assertThat(printed).startsWith(NullPointerException.class.getName());
    }

    @Test
    void theReproducerIsRightWithoutTheFaultyOptimization() throws Exception {
        String printed = ChildJvm.run(
                LostObject.class,
                "-Xbatch",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-ReduceAllocationMerges");
        assertThat(printed.strip()).isEqualTo(RIGHT);
    }
}
