package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.CacheLine;
import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.gemm.Gemm;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Precision;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the tasks of linear algebra do to blocks of doubles, in the terms of their formulas. */
public final class Blocks {
    static final Gemm<double[]> GEMM = new Gemm<>(Precision.DOUBLE, MatrixCutoffs.DEFAULT);

    /** The entries that one piece of a pass over a matrix takes: some tens of microseconds. */
    private static final int PIECE_ENTRIES = 1 << 15;

    /** A piece of a copy has so many rows, in order to use the cache lines of a transposed source in full. */
    private static final int COPIED_ROWS = 32;

    /** A piece of the row exchanges has so many columns: a page, along which the hardware prefetches. */
    private static final int SWAPPED_COLUMNS = 512;

    private static final int LINE_ENTRIES = CacheLine.BYTES / Double.BYTES;
    private static final int LEAST_PADDED_COLUMNS = 128;

    /** The entries that may go to padding: 8 MiB. */
    private static final int MOST_PADDING = 1 << 20;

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
     * Returns a new block of zeros to factor. Its rows are contiguous, and if they are long, each starts a cache line. They
     * then lie an odd number of lines apart, so that a column falls on all the sets of a cache.
     */
    public static Block<double[]> padded(int rows, int columns) {
        int start = CacheLine.firstAligned(Double.BYTES);
        long stride = (columns + LINE_ENTRIES - 1L) / LINE_ENTRIES * LINE_ENTRIES | LINE_ENTRIES;
        long length = start + rows * stride;
        boolean pads = columns >= LEAST_PADDED_COLUMNS
                && length - (long) rows * columns <= MOST_PADDING
                && length < Integer.MAX_VALUE - LINE_ENTRIES;
        return pads
                ? new Block<>(new double[(int) length], start, rows, columns, (int) stride, 1)
                : rowMajor(rows, columns);
    }

    /**
     * Returns a {@link #padded} square, and runs other work meanwhile. The JVM clears a new array on one thread, which
     * takes as long as a pass over it.
     */
    public static Block<double[]> paddedDuring(int order, Runnable work) {
        List<Block<double[]>> made = new ArrayList<>(1);
        Task.forEachIf((long) order * order > 2 * PIECE_ENTRIES, 2, part -> {
            if (part == 0) {
                made.add(padded(order, order));
            } else {
                work.run();
            }
        });
        return made.get(0);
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

    /** Returns a copy of a small block, with contiguous rows. */
    public static Block<double[]> copyOf(Block<double[]> source) {
        int start = source.offset();
        double[] entries;
        if (isGapless(source)) {
            entries = Arrays.copyOfRange(source.array(), start, start + source.rows() * source.columns());
        } else {
            entries = new double[source.rows() * source.columns()];
            copy(source, Block.rowMajor(entries, source.rows(), source.columns()));
        }
        return Block.rowMajor(entries, source.rows(), source.columns());
    }

    private static boolean isGapless(Block<double[]> a) {
        return a.columnStride() == 1 && a.rowStride() == a.columns() && a.columns() > 0;
    }

    /** Copies a block into another of the same shape, which has contiguous rows. */
    public static void copy(Block<double[]> source, Block<double[]> target) {
        int width = source.columns();
        forLines(
                source.rows(),
                width,
                COPIED_ROWS,
                (from, to) -> Precision.DOUBLE
                        .current()
                        .axpby(
                                source.clip(from, 0, to - from, width),
                                target.clip(from, 0, to - from, width),
                                Axpby.OVERWRITE));
    }

    /** Exchanges row i with row {@code pivots[i]}, for each i in {@code [from, to)} in turn. The rows are contiguous. */
    public static void swapRows(Block<double[]> a, int[] pivots, int from, int to) {
        forLines(
                a.columns(),
                to - from,
                SWAPPED_COLUMNS,
                (left, right) -> LinearSwitch.INSTANCE
                        .current()
                        .swapRows(a.clip(0, left, a.rows(), right - left), pivots, from, to));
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
