package dev.sunder.forkjoin.linear.factor;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.linear.LinearKernel;
import dev.sunder.forkjoin.warmup.Exercise;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LinearExercisesTest {
    /** A rehearsal that throws only logs it, and leaves the JVM on the slower kernel for good. */
    @Tag("kernel")
    @Test
    void everyExerciseRunsOnTheVectorKernel() {
        assumeTrue(Platform.vectorBits() > 0);
        for (Exercise<LinearKernel> exercise : LinearExercises.all()) {
            assertThatCode(() -> exercise.body().accept(LinearKernel.vector()))
                    .as(exercise.name())
                    .doesNotThrowAnyException();
        }
    }
}
