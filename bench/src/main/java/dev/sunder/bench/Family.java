package dev.sunder.bench;

import dev.sunder.bench.matrices.MatricesSuite;
import dev.sunder.bench.tasks.TasksSuite;
import java.util.List;
import java.util.Locale;

/** The groups of benchmarks that can be asked for by name. */
enum Family {
    MATRICES,
    TASKS;

    List<Case> cases() {
        return switch (this) {
            case MATRICES -> MatricesSuite.cases();
            case TASKS -> TasksSuite.cases();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
