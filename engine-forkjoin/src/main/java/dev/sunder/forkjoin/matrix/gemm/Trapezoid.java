package dev.sunder.forkjoin.matrix.gemm;

import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;

/** The entries (i, j) of a result that are on or above a diagonal: those with i − j ≤ {@code diagonal}. */
record Trapezoid(long diagonal) {
    static final Trapezoid WHOLE = new Trapezoid(Long.MAX_VALUE / 2);

    /** Returns the same entries, as a block that starts at (row, column) sees them. */
    Trapezoid from(int row, int column) {
        return new Trapezoid(diagonal - row + column);
    }

    int firstColumn(int row) {
        return (int) Math.max(0, row - diagonal);
    }

    /** Returns how many of the given rows have an entry among the given columns. */
    int rowsWithin(int rows, int columns) {
        return (int) Math.max(0, Math.min(rows, columns + diagonal));
    }

    /** Updates these entries of {@code target} with those of {@code sums}, which is no smaller. */
    <A> void write(MatrixKernel<A> kernel, Block<A> sums, Block<A> target, Axpby axpby) {
        for (int i = 0; i < rowsWithin(target.rows(), target.columns()); i++) {
            int first = firstColumn(i);
            int length = target.columns() - first;
            kernel.axpby(sums.clip(i, first, 1, length), target.clip(i, first, 1, length), axpby);
        }
    }
}
