package dev.sunder.bench;

import dev.sunder.bench.integers.IntegersSuite;
import dev.sunder.bench.matrices.MatricesSuite;
import dev.sunder.bench.sorting.SortingSuite;
import dev.sunder.bench.tasks.TasksSuite;
import java.util.List;
import java.util.Locale;

/** The groups of benchmarks that can be asked for by name. */
enum Family {
    INTEGERS,
    MATRICES,
    SORTING,
    TASKS;

    List<Case> cases() {
        return switch (this) {
            case INTEGERS -> IntegersSuite.cases();
            case MATRICES -> MatricesSuite.cases();
            case SORTING -> SortingSuite.cases();
            case TASKS -> TasksSuite.cases();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
