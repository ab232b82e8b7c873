package dev.sunder.forkjoin.kernel.matrix;

import dev.sunder.forkjoin.kernel.Platform;
import java.util.Arrays;
import java.util.List;

// Twin: Double=Float double=float
/** The portable kernel. The vector kernels fall back on its loops for the strides and edges that they cannot take. */
class ScalarDoubleKernel implements MatrixKernel<double[]> {
    private static final int TILE_COLUMNS = 3;

    /** Twelve sums and four factors fill the sixteen registers of x86. */
    private static final Tile TILE = new Tile(4, TILE_COLUMNS, 384 / Double.BYTES);

    /** Up to this many entries in the right factor, a plain triple loop costs less than packing. */
    private static final int DIRECT_ENTRIES = 36;

    /** Shorter columns than this do not repay a loop each. */
    private static final int SHORTEST_COLUMN = 8;

    private static final boolean FMA = Platform.hasFma();

    @Override
    public Tile tile() {
        return TILE;
    }

    @Override
    public void multiplyTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        double c00 = 0, c01 = 0, c02 = 0;
        double c10 = 0, c11 = 0, c12 = 0;
        double c20 = 0, c21 = 0, c22 = 0;
        double c30 = 0, c31 = 0, c32 = 0;
        for (int p = 0; p < depth; p++) {
            double b0 = b[bAt + p * TILE_COLUMNS];
            double b1 = b[bAt + p * TILE_COLUMNS + 1];
            double b2 = b[bAt + p * TILE_COLUMNS + 2];
            double x = a[aAt + p];
            c00 = multiplyAdd(x, b0, c00);
            c01 = multiplyAdd(x, b1, c01);
            c02 = multiplyAdd(x, b2, c02);
            x = a[aAt + p + LEFT_STRIDE];
            c10 = multiplyAdd(x, b0, c10);
            c11 = multiplyAdd(x, b1, c11);
            c12 = multiplyAdd(x, b2, c12);
            x = a[aAt + p + 2 * LEFT_STRIDE];
            c20 = multiplyAdd(x, b0, c20);
            c21 = multiplyAdd(x, b1, c21);
            c22 = multiplyAdd(x, b2, c22);
            x = a[aAt + p + 3 * LEFT_STRIDE];
            c30 = multiplyAdd(x, b0, c30);
            c31 = multiplyAdd(x, b1, c31);
            c32 = multiplyAdd(x, b2, c32);
        }
        int at = cAt;
        c[at] = c00;
        c[at + 1] = c01;
        c[at + 2] = c02;
        at += cStride;
        c[at] = c10;
        c[at + 1] = c11;
        c[at + 2] = c12;
        at += cStride;
        c[at] = c20;
        c[at + 1] = c21;
        c[at + 2] = c22;
        at += cStride;
        c[at] = c30;
        c[at + 1] = c31;
        c[at + 2] = c32;
    }

    @Override
    public void cutPanels(Block<double[]> source, double[] panels, int at, int panelStride) {
        double[] x = source.array();
        for (int i = 0; i < source.rows(); i++) {
            int from = source.index(i, 0);
            int to = at + i * TILE_COLUMNS;
            for (int j = 0; j < source.columns(); j += TILE_COLUMNS, to += panelStride) {
                for (int lane = 0; lane < TILE_COLUMNS; lane++) {
                    panels[to + lane] = x[from + j + lane];
                }
            }
        }
    }

    @Override
    public final void blend(Block<double[]> source, Block<double[]> target, Blend blend) {
        if (source.isColumnMajor()) {
            blendRows(source.transpose(), target.transpose(), blend);
        } else {
            blendRows(source, target, blend);
        }
    }

    void blendRows(Block<double[]> source, Block<double[]> target, Blend blend) {
        double[] x = source.array();
        double[] y = target.array();
        double keep = blend.keepAsDouble();
        double scale = blend.scaleAsDouble();
        int xStep = source.columnStride();
        int yStep = target.columnStride();
        for (int i = 0; i < source.rows(); i++) {
            int from = source.index(i, 0);
            int to = target.index(i, 0);
            for (int j = 0; j < source.columns(); j++, from += xStep, to += yStep) {
                y[to] = keep == 0 ? scale * x[from] : multiplyAdd(scale, x[from], keep * y[to]);
            }
        }
    }

    @Override
    public void add(List<Term<double[]>> addends, int row, int column, Block<double[]> target) {
        for (int t = 0; t < addends.size(); t++) {
            Term<double[]> addend = addends.get(t).clip(row, column, target.rows(), target.columns());
            if (t == 0 && !addend.block().hasShape(target.rows(), target.columns())) {
                clear(target);
            }
            blend(
                    addend.block(),
                    target,
                    new Blend(t == 0 ? 0 : 1, addend.blend().scale()));
        }
    }

    @Override
    public final void clear(Block<double[]> target) {
        Block<double[]> lines = target.isColumnMajor() ? target.transpose() : target;
        if (lines.columnStride() == 1 && lines.rowStride() == lines.columns()) {
            Arrays.fill(lines.array(), lines.offset(), lines.index(lines.rows(), 0), 0);
            return;
        }
        for (int i = 0; i < lines.rows(); i++) {
            if (lines.columnStride() == 1) {
                Arrays.fill(lines.array(), lines.index(i, 0), lines.index(i, lines.columns()), 0);
            } else {
                for (int j = 0; j < lines.columns(); j++) {
                    lines.array()[lines.index(i, j)] = 0;
                }
            }
        }
    }

    @Override
    public final void multiplyVector(Block<double[]> a, double[] x, int xAt, double[] y) {
        if (a.isColumnMajor() && a.rows() >= SHORTEST_COLUMN) {
            Arrays.fill(y, 0, a.rows(), 0);
            addColumns(a, x, xAt, y, 0);
        } else {
            dotRows(a, x, xAt, y);
        }
    }

    /** Adds x[p] times column p of {@code a} to {@code y}, for every p, from the given row down. */
    void addColumns(Block<double[]> a, double[] x, int xAt, double[] y, int firstRow) {
        double[] entries = a.array();
        int step = a.rowStride();
        for (int p = 0; p < a.columns(); p++) {
            double weight = x[xAt + p];
            for (int i = firstRow, at = a.index(firstRow, p); i < a.rows(); i++, at += step) {
                y[i] = multiplyAdd(weight, entries[at], y[i]);
            }
        }
    }

    void dotRows(Block<double[]> a, double[] x, int xAt, double[] y) {
        for (int i = 0; i < a.rows(); i++) {
            y[i] = dot(a, i, x, xAt, 0);
        }
    }

    /** Returns the sum of a(row, p)·x[p] from the given p on. Two sums hide half the latency of each addition. */
    static double dot(Block<double[]> a, int row, double[] x, int xAt, int first) {
        double[] entries = a.array();
        int step = a.columnStride();
        int at = a.index(row, first);
        double even = 0;
        double odd = 0;
        int p = first;
        for (; p < a.columns() - 1; p += 2, at += 2 * step) {
            even = multiplyAdd(entries[at], x[xAt + p], even);
            odd = multiplyAdd(entries[at + step], x[xAt + p + 1], odd);
        }
        return (p < a.columns() ? multiplyAdd(entries[at], x[xAt + p], even) : even) + odd;
    }

    @Override
    public boolean prefersDirect(Block<double[]> a, Block<double[]> b, Block<double[]> c) {
        return b.rows() * b.columns() <= DIRECT_ENTRIES;
    }

    @Override
    public void multiplyDirect(Block<double[]> a, Block<double[]> b, Block<double[]> c, Blend blend) {
        double[] x = a.array();
        double[] y = b.array();
        double[] z = c.array();
        double keep = blend.keepAsDouble();
        double scale = blend.scaleAsDouble();
        for (int i = 0; i < c.rows(); i++) {
            for (int j = 0; j < c.columns(); j++) {
                double sum = 0;
                for (int p = 0; p < a.columns(); p++) {
                    sum = multiplyAdd(x[a.index(i, p)], y[b.index(p, j)], sum);
                }
                int at = c.index(i, j);
                z[at] = keep == 0 ? scale * sum : multiplyAdd(scale, sum, keep * z[at]);
            }
        }
    }

    @Override
    public void survey(Block<double[]> block, RowSurvey survey) {
        double[] entries = block.array();
        if (block.isColumnMajor()) {
            for (int j = 0; j < block.columns(); j++) {
                for (int i = 0, at = block.index(0, j); i < block.rows(); i++, at += block.rowStride()) {
                    survey.add(i, entries[at] * entries[at], survey.cut(entries[at]));
                }
            }
            return;
        }
        for (int i = 0; i < block.rows(); i++) {
            double squares = 0; // as is
            double capped = 0; // as is
            for (int j = 0, at = block.index(i, 0); j < block.columns(); j++, at += block.columnStride()) {
                squares += entries[at] * entries[at];
                capped += survey.cut(entries[at]);
            }
            survey.add(i, squares, capped);
        }
    }

    private static double multiplyAdd(double x, double y, double sum) {
        return FMA ? Math.fma(x, y, sum) : x * y + sum;
    }
}
