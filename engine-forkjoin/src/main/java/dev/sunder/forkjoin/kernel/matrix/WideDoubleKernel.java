package dev.sunder.forkjoin.kernel.matrix;

import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
/**
 * The kernel for vectors of 512 bits, which come with 32 registers: a tile of 6 rows by 4 vectors. In the cache, 12 by 2
 * is as fast, but it falls behind when the right factor streams from memory.
 */
final class WideDoubleKernel extends VectorDoubleKernel {
    private static final int TILE_COLUMNS = 4 * LANES;

    /** A block of the left factor fills most of a second-level cache of 1 MiB. */
    private static final Tile TILE = new Tile(6, TILE_COLUMNS, 768 / Double.BYTES);

    @Override
    public Tile tile() {
        return TILE;
    }

    @Override
    public void multiplyTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
        DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
        DoubleVector c40 = zero, c41 = zero, c42 = zero, c43 = zero;
        DoubleVector c50 = zero, c51 = zero, c52 = zero, c53 = zero;
        for (int p = 0; p < depth; p++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS + 2 * LANES);
            DoubleVector b3 = DoubleVector.fromArray(SPECIES, b, bAt + p * TILE_COLUMNS + 3 * LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + p]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            c02 = x.fma(b2, c02);
            c03 = x.fma(b3, c03);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + LEFT_STRIDE]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            c12 = x.fma(b2, c12);
            c13 = x.fma(b3, c13);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 2 * LEFT_STRIDE]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            c22 = x.fma(b2, c22);
            c23 = x.fma(b3, c23);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 3 * LEFT_STRIDE]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            c32 = x.fma(b2, c32);
            c33 = x.fma(b3, c33);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 4 * LEFT_STRIDE]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
            c42 = x.fma(b2, c42);
            c43 = x.fma(b3, c43);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 5 * LEFT_STRIDE]);
            c50 = x.fma(b0, c50);
            c51 = x.fma(b1, c51);
            c52 = x.fma(b2, c52);
            c53 = x.fma(b3, c53);
        }
        int at = cAt;
        c00.intoArray(c, at);
        c01.intoArray(c, at + LANES);
        c02.intoArray(c, at + 2 * LANES);
        c03.intoArray(c, at + 3 * LANES);
        at += cStride;
        c10.intoArray(c, at);
        c11.intoArray(c, at + LANES);
        c12.intoArray(c, at + 2 * LANES);
        c13.intoArray(c, at + 3 * LANES);
        at += cStride;
        c20.intoArray(c, at);
        c21.intoArray(c, at + LANES);
        c22.intoArray(c, at + 2 * LANES);
        c23.intoArray(c, at + 3 * LANES);
        at += cStride;
        c30.intoArray(c, at);
        c31.intoArray(c, at + LANES);
        c32.intoArray(c, at + 2 * LANES);
        c33.intoArray(c, at + 3 * LANES);
        at += cStride;
        c40.intoArray(c, at);
        c41.intoArray(c, at + LANES);
        c42.intoArray(c, at + 2 * LANES);
        c43.intoArray(c, at + 3 * LANES);
        at += cStride;
        c50.intoArray(c, at);
        c51.intoArray(c, at + LANES);
        c52.intoArray(c, at + 2 * LANES);
        c53.intoArray(c, at + 3 * LANES);
    }
}
