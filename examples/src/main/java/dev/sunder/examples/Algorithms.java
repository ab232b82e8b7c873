package dev.sunder.examples;

import dev.sunder.api.Integers;
import dev.sunder.api.Matrices;
import dev.sunder.api.Selection;
import dev.sunder.api.Sorting;

/** The values of {@code --algorithm}, for each group of operations. */
final class Algorithms {
    static final String DESCRIPTION = "One of ${COMPLETION-CANDIDATES}. Default: auto.";

    private Algorithms() {}

    static final class OfIntegers extends Choices<Integers.Algorithm> {
        OfIntegers() {
            super(Integers.Algorithm.class);
        }
    }

    static final class OfMatrices extends Choices<Matrices.Algorithm> {
        OfMatrices() {
            super(Matrices.Algorithm.class);
        }
    }

    static final class OfSorting extends Choices<Sorting.Algorithm> {
        OfSorting() {
            super(Sorting.Algorithm.class);
        }
    }

    static final class OfSelection extends Choices<Selection.Algorithm> {
        OfSelection() {
            super(Selection.Algorithm.class);
        }
    }
}
