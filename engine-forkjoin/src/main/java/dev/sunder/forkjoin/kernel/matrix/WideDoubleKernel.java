package dev.sunder.forkjoin.kernel.matrix;

// Twin: Double=Float double=float
/** The kernel for vectors of 512 bits. */
final class WideDoubleKernel extends VectorDoubleKernel {
    /** A block of the left factor fills most of a second-level cache of 1 MiB. */
    private static final Tile TILE = new Tile(WideDoubleTile.ROWS, WideDoubleTile.COLUMNS, 768 / Double.BYTES);

    @Override
    public Tile tile() {
        return TILE;
    }

    @Override
    void multiplyTile(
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
        WideDoubleTile.multiply(depth, a, aAt, aStride, b, bAt, bStride, c, cAt, cStride);
    }

    @Override
    public void multiplyPackedTile(
            int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        PackedWideDoubleTile.multiply(depth, a, aAt, LEFT_STRIDE, b, bAt, TILE.columns(), c, cAt, cStride);
    }
}
