package dev.sunder.forkjoin.kernel.matrix;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

// Twin: Double=Float double=float
/**
 * The kernel for vectors of 128 and 256 bits. Its tile of 6 rows by 2 vectors, with two vectors of the right factor and
 * one broadcast entry of the left, takes 15 of the 16 registers of AVX2.
 *
 * <p>No vector is passed to a helper method: one that the compiler did not inline would box it.
 */
class VectorDoubleKernel extends ScalarDoubleKernel {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    static final int TILE_COLUMNS = 2 * LANES;
    private static final int TILE_ROWS = 6;

    private static final int DIRECT_ROWS = 4;

    /** Up to this many entries the right factor stays in the first-level cache, where packing gains nothing. */
    private static final int DIRECT_ENTRIES = 64 * 64;

    @Override
    public int tileRows() {
        return TILE_ROWS;
    }

    @Override
    public final int tileColumns() {
        return TILE_COLUMNS;
    }

    @Override
    public void multiplyTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        DoubleVector c40 = zero, c41 = zero;
        DoubleVector c50 = zero, c51 = zero;
        for (int p = 0; p < depth; p++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS + LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + p]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + LEFT_STRIDE]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 2 * LEFT_STRIDE]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 3 * LEFT_STRIDE]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 4 * LEFT_STRIDE]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 5 * LEFT_STRIDE]);
            c50 = x.fma(b0, c50);
            c51 = x.fma(b1, c51);
        }
        int at = cAt;
        DoubleVector.fromArray(SPECIES, c, at).add(c00).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c01).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c10).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c11).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c20).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c21).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c30).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c31).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c40).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c41).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c50).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c51).intoArray(c, at + LANES);
    }

    @Override
    public final void cutPanels(Block<double[]> source, double[] panels, int at, int panelStride) {
        double[] x = source.array();
        int columns = source.columns();
        for (int i = 0; i < source.rows(); i++) {
            int from = source.index(i, 0);
            int to = at + i * TILE_COLUMNS;
            for (int j = 0; j < columns; j += TILE_COLUMNS, to += panelStride) {
                DoubleVector.fromArray(SPECIES, x, from + j).intoArray(panels, to);
                DoubleVector.fromArray(SPECIES, x, from + j + LANES).intoArray(panels, to + LANES);
            }
        }
    }

    @Override
    final void blendRows(Block<double[]> source, Block<double[]> target, Blend blend) {
        boolean contiguous = source.columnStride() == 1 && target.columnStride() == 1;
        int whole = contiguous ? SPECIES.loopBound(source.columns()) : 0;
        for (int i = 0; whole > 0 && i < source.rows(); i++) {
            blendRun(source.array(), source.index(i, 0), target.array(), target.index(i, 0), whole, blend);
        }
        if (whole < source.columns()) {
            int rows = source.rows();
            int rest = source.columns() - whole;
            super.blendRows(source.clip(0, whole, rows, rest), target.clip(0, whole, rows, rest), blend);
        }
    }

    private static void blendRun(double[] x, int from, double[] y, int to, int length, Blend blend) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, blend.scaleAsDouble());
        if (blend.keep() == 0) {
            for (int j = 0; j < length; j += LANES) {
                DoubleVector.fromArray(SPECIES, x, from + j).mul(scale).intoArray(y, to + j);
            }
            return;
        }
        DoubleVector keep = DoubleVector.broadcast(SPECIES, blend.keepAsDouble());
        for (int j = 0; j < length; j += LANES) {
            DoubleVector kept = DoubleVector.fromArray(SPECIES, y, to + j).mul(keep);
            DoubleVector.fromArray(SPECIES, x, from + j).fma(scale, kept).intoArray(y, to + j);
        }
    }

    @Override
    final void addColumns(Block<double[]> a, double[] x, double[] y, int firstRow) {
        int end = firstRow + (a.rowStride() == 1 ? SPECIES.loopBound(a.rows() - firstRow) : 0);
        for (int p = 0; end > firstRow && p < a.columns(); p++) {
            addRun(a.array(), a.index(0, p), x[p], y, firstRow, end);
        }
        if (end < a.rows()) {
            super.addColumns(a, x, y, end);
        }
    }

    private static void addRun(double[] entries, int at, double weight, double[] y, int from, int to) {
        DoubleVector weights = DoubleVector.broadcast(SPECIES, weight);
        for (int i = from; i < to; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector.fromArray(SPECIES, entries, at + i).fma(weights, sum).intoArray(y, i);
        }
    }

    @Override
    final void dotRows(Block<double[]> a, double[] x, double[] y) {
        int whole = a.columnStride() == 1 ? a.columns() - a.columns() % (2 * LANES) : 0;
        for (int i = 0; i < a.rows(); i++) {
            y[i] = dot(a, i, x, whole) + (whole == 0 ? 0 : dotRun(a.array(), a.index(i, 0), x, whole));
        }
    }

    private static double dotRun(double[] entries, int at, double[] x, int length) {
        DoubleVector even = DoubleVector.zero(SPECIES);
        DoubleVector odd = even;
        for (int p = 0; p < length; p += 2 * LANES) {
            even = DoubleVector.fromArray(SPECIES, entries, at + p).fma(DoubleVector.fromArray(SPECIES, x, p), even);
            odd = DoubleVector.fromArray(SPECIES, entries, at + p + LANES)
                    .fma(DoubleVector.fromArray(SPECIES, x, p + LANES), odd);
        }
        // Not reduceLanes, whose order of addition is unspecified, and so may change once the method is compiled.
        double[] lanes = new double[LANES];
        even.add(odd).intoArray(lanes, 0);
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    @Override
    public final boolean prefersDirect(Block<double[]> b, Block<double[]> c, Blend blend) {
        return (suitsDirectTiles(b, c, blend) && b.rows() * b.columns() <= DIRECT_ENTRIES)
                || super.prefersDirect(b, c, blend);
    }

    @Override
    public final void multiplyDirect(Block<double[]> a, Block<double[]> b, Block<double[]> c, Blend blend) {
        if (!suitsDirectTiles(b, c, blend)) {
            super.multiplyDirect(a, b, c, blend);
            return;
        }
        // A tile that would cross an edge moves back instead, and writes some entries again with the same values.
        int lastRow = c.rows() - DIRECT_ROWS;
        int lastColumn = c.columns() - LANES;
        for (int i = 0; i < c.rows(); i += DIRECT_ROWS) {
            for (int j = 0; j < c.columns(); j += 2 * LANES) {
                int left = Math.min(j, lastColumn);
                int right = Math.min(j + LANES, lastColumn);
                multiplyDirectTile(a, b, c, Math.min(i, lastRow), left, right - left, blend.scaleAsDouble());
            }
        }
    }

    private static boolean suitsDirectTiles(Block<double[]> b, Block<double[]> c, Blend blend) {
        return blend.keep() == 0
                && b.columnStride() == 1
                && c.columnStride() == 1
                && c.rows() >= DIRECT_ROWS
                && c.columns() >= LANES;
    }

    /** Overwrites four rows of {@code c}, in the vector at {@code column} and the one {@code gap} to its right. */
    private static void multiplyDirectTile(
            Block<double[]> a, Block<double[]> b, Block<double[]> c, int row, int column, int gap, double scale) {
        double[] left = a.array();
        double[] right = b.array();
        int down = a.rowStride();
        int aStep = a.columnStride();
        int bStep = b.rowStride();
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        int aAt = a.index(row, 0);
        int bAt = b.index(0, column);
        for (int p = a.columns(); p > 0; p--, aAt += aStep, bAt += bStep) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, bAt);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, right, bAt + gap);
            DoubleVector x = DoubleVector.broadcast(SPECIES, left[aAt]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            x = DoubleVector.broadcast(SPECIES, left[aAt + down]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            x = DoubleVector.broadcast(SPECIES, left[aAt + 2 * down]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            x = DoubleVector.broadcast(SPECIES, left[aAt + 3 * down]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
        }
        DoubleVector scales = DoubleVector.broadcast(SPECIES, scale);
        double[] out = c.array();
        int at = c.index(row, column);
        c00.mul(scales).intoArray(out, at);
        c01.mul(scales).intoArray(out, at + gap);
        at += c.rowStride();
        c10.mul(scales).intoArray(out, at);
        c11.mul(scales).intoArray(out, at + gap);
        at += c.rowStride();
        c20.mul(scales).intoArray(out, at);
        c21.mul(scales).intoArray(out, at + gap);
        at += c.rowStride();
        c30.mul(scales).intoArray(out, at);
        c31.mul(scales).intoArray(out, at + gap);
    }
}
