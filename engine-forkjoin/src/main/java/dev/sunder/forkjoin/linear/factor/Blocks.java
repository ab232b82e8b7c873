package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.gemm.Gemm;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Precision;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/** What the tasks of linear algebra do to blocks of doubles, in the terms of their formulas. */
public final class Blocks {
    static final Gemm<double[]> GEMM = new Gemm<>(Precision.DOUBLE, MatrixCutoffs.DEFAULT);

    /** The entries that one piece of a pass over a matrix takes: some tens of microseconds. */
    private static final int PIECE_ENTRIES = 1 << 15;

    private Blocks() {}

    /** Sets c ← alpha·a·b + beta·c. */
    public static void multiply(double alpha, Block<double[]> a, Block<double[]> b, double beta, Block<double[]> c) {
        GEMM.update(alpha, a, b, beta, c);
    }

    /** Returns a new block of zeros with contiguous rows. */
    public static Block<double[]> rowMajor(int rows, int columns) {
        return Block.rowMajor(new double[rows * columns], rows, columns);
    }

    /**
     * Like {@link #rowMajor}, and runs other work meanwhile. The JVM clears a new array on one thread, which takes as long
     * as a pass over it.
     */
    public static Block<double[]> rowMajorDuring(int rows, int columns, Runnable work) {
        double[][] made = new double[1][];
        Task.forEachIf((long) rows * columns > 2 * PIECE_ENTRIES, 2, part -> {
            if (part == 0) {
                made[0] = new double[rows * columns];
            } else {
                work.run();
            }
        });
        return Block.rowMajor(made[0], rows, columns);
    }

    /** Returns a new block of zeros with contiguous columns. */
    public static Block<double[]> columnMajor(int rows, int columns) {
        return new Block<>(new double[rows * columns], 0, rows, columns, 1, rows);
    }

    public static double get(Block<double[]> a, int row, int column) {
        return a.array()[a.index(row, column)];
    }

    public static void set(Block<double[]> a, int row, int column, double value) {
        a.array()[a.index(row, column)] = value;
    }

    /** Passes over lines of the given length: in parallel if they are many, in pieces of a multiple of {@code step}. */
    public static void forLines(int count, int length, int step, Task.RangeBody body) {
        if ((long) count * length > 2 * PIECE_ENTRIES) {
            Task.forRange(0, count, (PIECE_ENTRIES / length / step + 1) * step, body);
        } else {
            body.run(0, count);
        }
    }

    static Block<double[]> borrowColumnMajor(Scratch scratch, int rows, int columns) {
        return new Block<>(scratch.doubles(rows * columns), 0, rows, columns, 1, rows);
    }

    /** Returns a cut near the middle of a length that exceeds {@code leaf}, after a whole number of leaves. */
    static int cut(int length, int leaf) {
        return (length + leaf) / (2 * leaf) * leaf;
    }
}
