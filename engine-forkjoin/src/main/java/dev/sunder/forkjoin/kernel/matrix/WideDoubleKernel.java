package dev.sunder.forkjoin.kernel.matrix;

import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
/**
 * The kernel for vectors of 512 bits, which come with 32 registers. Its tile of 12 rows by 2 vectors reads the right
 * factor, which streams from the outer caches, half as fast as the tile of 6 rows would.
 */
final class WideDoubleKernel extends VectorDoubleKernel {
    private static final int TILE_ROWS = 12;

    @Override
    public int tileRows() {
        return TILE_ROWS;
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
        DoubleVector c60 = zero, c61 = zero;
        DoubleVector c70 = zero, c71 = zero;
        DoubleVector c80 = zero, c81 = zero;
        DoubleVector c90 = zero, c91 = zero;
        DoubleVector ca0 = zero, ca1 = zero;
        DoubleVector cb0 = zero, cb1 = zero;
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
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 6 * LEFT_STRIDE]);
            c60 = x.fma(b0, c60);
            c61 = x.fma(b1, c61);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 7 * LEFT_STRIDE]);
            c70 = x.fma(b0, c70);
            c71 = x.fma(b1, c71);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 8 * LEFT_STRIDE]);
            c80 = x.fma(b0, c80);
            c81 = x.fma(b1, c81);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 9 * LEFT_STRIDE]);
            c90 = x.fma(b0, c90);
            c91 = x.fma(b1, c91);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 10 * LEFT_STRIDE]);
            ca0 = x.fma(b0, ca0);
            ca1 = x.fma(b1, ca1);
            x = DoubleVector.broadcast(SPECIES, a[aAt + p + 11 * LEFT_STRIDE]);
            cb0 = x.fma(b0, cb0);
            cb1 = x.fma(b1, cb1);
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
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c60).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c61).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c70).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c71).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c80).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c81).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(c90).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(c91).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(ca0).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(ca1).intoArray(c, at + LANES);
        at += cStride;
        DoubleVector.fromArray(SPECIES, c, at).add(cb0).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).add(cb1).intoArray(c, at + LANES);
    }
}
