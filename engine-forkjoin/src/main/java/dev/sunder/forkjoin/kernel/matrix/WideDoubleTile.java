package dev.sunder.forkjoin.kernel.matrix;

import static dev.sunder.forkjoin.kernel.matrix.UnpackedDoubleKernel.LANES;
import static dev.sunder.forkjoin.kernel.matrix.UnpackedDoubleKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
// Twin: WideDoubleTile=PackedWideDoubleTile false=true
// Twin: WideDoubleTile=PackedWideFloatTile false=true Double=Float double=float
/**
 * A register tile of 6 rows by 4 vectors, for a CPU with 32 registers. In the cache, 12 by 2 is as fast, but it falls
 * behind when the right factor streams from memory.
 */
final class WideDoubleTile {
    static final int ROWS = 6;
    static final int COLUMNS = 4 * LANES;

    /** Whether this twin takes the factors' strides as constants, which lets C2 drop the range checks from its loop. */
    private static final boolean PACKED = false;

    private WideDoubleTile() {}

    static void multiply(
            int depth,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
        DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
        DoubleVector c40 = zero, c41 = zero, c42 = zero, c43 = zero;
        DoubleVector c50 = zero, c51 = zero, c52 = zero, c53 = zero;
        int step = PACKED ? MatrixKernel.LEFT_STRIDE : aStride;
        for (int p = 0, next = bAt; p < depth; p++, next += bStride) {
            int row = PACKED ? bAt + p * COLUMNS : next;
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, row);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, row + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, row + 2 * LANES);
            DoubleVector b3 = DoubleVector.fromArray(SPECIES, b, row + 3 * LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + p]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            c02 = x.fma(b2, c02);
            c03 = x.fma(b3, c03);
            x = DoubleVector.broadcast(SPECIES, a[aAt + step + p]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            c12 = x.fma(b2, c12);
            c13 = x.fma(b3, c13);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 2 * step + p]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            c22 = x.fma(b2, c22);
            c23 = x.fma(b3, c23);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 3 * step + p]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            c32 = x.fma(b2, c32);
            c33 = x.fma(b3, c33);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 4 * step + p]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
            c42 = x.fma(b2, c42);
            c43 = x.fma(b3, c43);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 5 * step + p]);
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
