package dev.sunder.forkjoin.kernel.matrix;

import static dev.sunder.forkjoin.kernel.matrix.UnpackedDoubleKernel.LANES;
import static dev.sunder.forkjoin.kernel.matrix.UnpackedDoubleKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

// Twin: Double=Float double=float
// Twin: NarrowDoubleTile=PackedNarrowDoubleTile false=true
// Twin: NarrowDoubleTile=PackedNarrowFloatTile false=true Double=Float double=float
/**
 * A register tile of 6 rows by 2 vectors. With two vectors of the right factor and one broadcast entry of the left, it
 * takes 15 of the 16 registers of AVX2.
 */
final class NarrowDoubleTile {
    static final int ROWS = 6;
    static final int COLUMNS = 2 * LANES;

    /** Whether this twin takes the factors' strides as constants, which lets C2 drop the range checks from its loop. */
    private static final boolean PACKED = false;

    private NarrowDoubleTile() {}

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
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        DoubleVector c40 = zero, c41 = zero;
        DoubleVector c50 = zero, c51 = zero;
        int step = PACKED ? MatrixKernel.LEFT_STRIDE : aStride;
        for (int p = 0, next = bAt; p < depth; p++, next += bStride) {
            int row = PACKED ? bAt + p * COLUMNS : next;
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, row);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, row + LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + p]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            x = DoubleVector.broadcast(SPECIES, a[aAt + step + p]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 2 * step + p]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 3 * step + p]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 4 * step + p]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
            x = DoubleVector.broadcast(SPECIES, a[aAt + 5 * step + p]);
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
