package dev.sunder.forkjoin.kernel.matrix;

import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
/**
 * The kernel for vectors of 128 and 256 bits. Its tile of 6 rows by 2 vectors, with two vectors of the right factor and
 * one broadcast entry of the left, takes 15 of the 16 registers of AVX2.
 */
final class NarrowDoubleKernel extends VectorDoubleKernel {
    private static final int TILE_COLUMNS = 2 * LANES;

    /** A block of the left factor fits a second-level cache of 512 KiB. */
    private static final Tile TILE = new Tile(6, TILE_COLUMNS, 384 / Double.BYTES);

    @Override
    public Tile tile() {
        return TILE;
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
        c00.intoArray(c, at);
        c01.intoArray(c, at + LANES);
        at += cStride;
        c10.intoArray(c, at);
        c11.intoArray(c, at + LANES);
        at += cStride;
        c20.intoArray(c, at);
        c21.intoArray(c, at + LANES);
        at += cStride;
        c30.intoArray(c, at);
        c31.intoArray(c, at + LANES);
        at += cStride;
        c40.intoArray(c, at);
        c41.intoArray(c, at + LANES);
        at += cStride;
        c50.intoArray(c, at);
        c51.intoArray(c, at + LANES);
    }
}
