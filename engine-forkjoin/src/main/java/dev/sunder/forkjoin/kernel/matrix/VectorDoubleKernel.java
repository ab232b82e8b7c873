package dev.sunder.forkjoin.kernel.matrix;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
/**
 * The vector loops that pack the factors and write the result back, at any width. A subclass adds the register tile.
 */
abstract class VectorDoubleKernel extends UnpackedDoubleKernel {
    /** What a tile reads in place of the old entries if beta is 0. Adding −0.0 changes nothing, not even a zero's sign. */
    static final double[] NEGATIVE_ZEROS = negativeZeros(4 * LANES);

    /** The rows that are packed side by side: enough to keep several cache misses in flight, and few enough to prefetch. */
    private static final int PACKED_ROWS = 8;

    /** Like {@link #multiplyTile}, with the strides of packed factors. */
    abstract void multiplyPackedTile(
            int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride, Axpby axpby);

    @Override
    public final void multiplyPacked(
            int depth,
            double[] a,
            int aAt,
            double[] panels,
            int panelsAt,
            int panelStride,
            Block<double[]> c,
            Axpby axpby) {
        int width = sizes().columns();
        for (int j = 0, at = panelsAt; j < c.columns(); j += width, at += panelStride) {
            multiplyPackedTile(depth, a, aAt, panels, at, c.array(), c.offset() + j, c.rowStride(), axpby);
        }
    }

    @Override
    public final void packPanels(Block<double[]> source, double[] panels, int at, int panelStride) {
        int width = sizes().columns();
        for (int i = 0; i < source.rows(); i += PACKED_ROWS) {
            int rows = Math.min(PACKED_ROWS, source.rows() - i);
            for (int j = 0, to = at + i * width; j < source.columns(); j += width, to += panelStride) {
                packRows(source.array(), source.index(i, j), source.rowStride(), rows, panels, to);
            }
        }
    }

    private void packRows(double[] source, int first, int stride, int rows, double[] panels, int at) {
        int width = sizes().columns();
        for (int i = 0, from = first, to = at; i < rows; i++, from += stride, to += width) {
            for (int lane = 0; lane < width; lane += LANES) {
                DoubleVector.fromArray(SPECIES, source, from + lane).intoArray(panels, to + lane);
            }
        }
    }

    @Override
    final void axpbyRows(Block<double[]> source, Block<double[]> target, Axpby axpby) {
        boolean contiguous = source.columnStride() == 1 && target.columnStride() == 1;
        int whole = contiguous ? SPECIES.loopBound(source.columns()) : 0;
        int i = 0;
        for (; whole > 0 && i + 4 <= source.rows(); i += 4) {
            if (axpby.beta() == 0) {
                scaleFourRows(source, target, i, whole, axpby);
            } else {
                axpbyFourRows(source, target, i, whole, axpby);
            }
        }
        for (; whole > 0 && i < source.rows(); i++) {
            axpbyRow(source.array(), source.index(i, 0), target.array(), target.index(i, 0), whole, axpby);
        }
        if (whole < source.columns()) {
            int rows = source.rows();
            int rest = source.columns() - whole;
            super.axpbyRows(source.clip(0, whole, rows, rest), target.clip(0, whole, rows, rest), axpby);
        }
    }

    /** Four rows at once keep four streams of cache misses in flight, which one row after another would not. */
    private static void scaleFourRows(
            Block<double[]> source, Block<double[]> target, int row, int length, Axpby axpby) {
        double[] x = source.array();
        double[] y = target.array();
        int x0 = source.index(row, 0),
                x1 = source.index(row + 1, 0),
                x2 = source.index(row + 2, 0),
                x3 = source.index(row + 3, 0);
        int y0 = target.index(row, 0),
                y1 = target.index(row + 1, 0),
                y2 = target.index(row + 2, 0),
                y3 = target.index(row + 3, 0);
        DoubleVector alpha = DoubleVector.broadcast(SPECIES, axpby.alphaAsDouble());
        for (int j = 0; j < length; j += LANES) {
            DoubleVector.fromArray(SPECIES, x, x0 + j).mul(alpha).intoArray(y, y0 + j);
            DoubleVector.fromArray(SPECIES, x, x1 + j).mul(alpha).intoArray(y, y1 + j);
            DoubleVector.fromArray(SPECIES, x, x2 + j).mul(alpha).intoArray(y, y2 + j);
            DoubleVector.fromArray(SPECIES, x, x3 + j).mul(alpha).intoArray(y, y3 + j);
        }
    }

    private static void axpbyFourRows(
            Block<double[]> source, Block<double[]> target, int row, int length, Axpby axpby) {
        double[] x = source.array();
        double[] y = target.array();
        int x0 = source.index(row, 0),
                x1 = source.index(row + 1, 0),
                x2 = source.index(row + 2, 0),
                x3 = source.index(row + 3, 0);
        int y0 = target.index(row, 0),
                y1 = target.index(row + 1, 0),
                y2 = target.index(row + 2, 0),
                y3 = target.index(row + 3, 0);
        DoubleVector alpha = DoubleVector.broadcast(SPECIES, axpby.alphaAsDouble());
        DoubleVector beta = DoubleVector.broadcast(SPECIES, axpby.betaAsDouble());
        for (int j = 0; j < length; j += LANES) {
            DoubleVector kept0 = DoubleVector.fromArray(SPECIES, y, y0 + j).mul(beta);
            DoubleVector kept1 = DoubleVector.fromArray(SPECIES, y, y1 + j).mul(beta);
            DoubleVector kept2 = DoubleVector.fromArray(SPECIES, y, y2 + j).mul(beta);
            DoubleVector kept3 = DoubleVector.fromArray(SPECIES, y, y3 + j).mul(beta);
            DoubleVector.fromArray(SPECIES, x, x0 + j).fma(alpha, kept0).intoArray(y, y0 + j);
            DoubleVector.fromArray(SPECIES, x, x1 + j).fma(alpha, kept1).intoArray(y, y1 + j);
            DoubleVector.fromArray(SPECIES, x, x2 + j).fma(alpha, kept2).intoArray(y, y2 + j);
            DoubleVector.fromArray(SPECIES, x, x3 + j).fma(alpha, kept3).intoArray(y, y3 + j);
        }
    }

    private static void axpbyRow(double[] x, int from, double[] y, int to, int length, Axpby axpby) {
        DoubleVector alpha = DoubleVector.broadcast(SPECIES, axpby.alphaAsDouble());
        if (axpby.beta() == 0) {
            for (int j = 0; j < length; j += LANES) {
                DoubleVector.fromArray(SPECIES, x, from + j).mul(alpha).intoArray(y, to + j);
            }
            return;
        }
        DoubleVector beta = DoubleVector.broadcast(SPECIES, axpby.betaAsDouble());
        for (int j = 0; j < length; j += LANES) {
            DoubleVector kept = DoubleVector.fromArray(SPECIES, y, to + j).mul(beta);
            DoubleVector.fromArray(SPECIES, x, from + j).fma(alpha, kept).intoArray(y, to + j);
        }
    }

    @Override
    public final void add(List<ScaledBlock<double[]>> addends, int row, int column, Block<double[]> target) {
        if (addends.size() != 4) {
            super.add(addends, row, column, target);
            return;
        }
        // Two levels of Strassen read most of their entries as sums of four. Those take one pass where all four reach.
        int rows = target.rows();
        int columns = target.columns();
        for (ScaledBlock<double[]> addend : addends) {
            Block<double[]> part = addend.block().clip(row, column, rows, columns);
            rows = part.rows();
            columns = part.columnStride() == 1 ? SPECIES.loopBound(part.columns()) : 0;
        }
        for (int i = 0; columns > 0 && i < rows; i += 2) {
            addFourTerms(
                    addends.get(0),
                    addends.get(1),
                    addends.get(2),
                    addends.get(3),
                    row + i,
                    column,
                    target.clip(i, 0, Math.min(2, rows - i), columns));
        }
        if (columns < target.columns()) {
            super.add(addends, row, column + columns, target.clip(0, columns, rows, target.columns()));
        }
        if (rows < target.rows()) {
            super.add(addends, row + rows, column, target.clip(rows, 0, target.rows(), target.columns()));
        }
    }

    /**
     * Fills a target of one or two rows. Two keep eight streams of cache misses in flight. It takes no list, since meeting
     * a new class of list would send it back to the interpreter.
     */
    private static void addFourTerms(
            ScaledBlock<double[]> t0,
            ScaledBlock<double[]> t1,
            ScaledBlock<double[]> t2,
            ScaledBlock<double[]> t3,
            int row,
            int column,
            Block<double[]> target) {
        Block<double[]> b0 = t0.block(), b1 = t1.block(), b2 = t2.block(), b3 = t3.block();
        double[] x0 = b0.array(), x1 = b1.array(), x2 = b2.array(), x3 = b3.array();
        double[] y = target.array();
        int next = row + target.rows() - 1;
        int upper0 = b0.index(row, column), lower0 = b0.index(next, column);
        int upper1 = b1.index(row, column), lower1 = b1.index(next, column);
        int upper2 = b2.index(row, column), lower2 = b2.index(next, column);
        int upper3 = b3.index(row, column), lower3 = b3.index(next, column);
        int upper = target.offset(), lower = target.index(next - row, 0);
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, t0.axpby().alphaAsDouble());
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, t1.axpby().alphaAsDouble());
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, t2.axpby().alphaAsDouble());
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, t3.axpby().alphaAsDouble());
        int length = target.columns();
        for (int j = 0; j < length; j += LANES) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, x0, upper0 + j).mul(w0);
            DoubleVector second =
                    DoubleVector.fromArray(SPECIES, x0, lower0 + j).mul(w0);
            first = DoubleVector.fromArray(SPECIES, x1, upper1 + j).fma(w1, first);
            second = DoubleVector.fromArray(SPECIES, x1, lower1 + j).fma(w1, second);
            first = DoubleVector.fromArray(SPECIES, x2, upper2 + j).fma(w2, first);
            second = DoubleVector.fromArray(SPECIES, x2, lower2 + j).fma(w2, second);
            first = DoubleVector.fromArray(SPECIES, x3, upper3 + j).fma(w3, first);
            second = DoubleVector.fromArray(SPECIES, x3, lower3 + j).fma(w3, second);
            first.intoArray(y, upper + j);
            second.intoArray(y, lower + j);
        }
    }

    private static double[] negativeZeros(int length) {
        double[] zeros = new double[length];
        Arrays.fill(zeros, -0f);
        return zeros;
    }
}
