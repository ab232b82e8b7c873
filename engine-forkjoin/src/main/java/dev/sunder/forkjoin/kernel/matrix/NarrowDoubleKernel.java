package dev.sunder.forkjoin.kernel.matrix;

// Twin: Double=Float double=float
/** The kernel for vectors of 128 and 256 bits. */
final class NarrowDoubleKernel extends VectorDoubleKernel {
    /** A block of the left factor fits a second-level cache of 512 KiB. */
    private static final Tile TILE = new Tile(NarrowDoubleTile.ROWS, NarrowDoubleTile.COLUMNS, 384 / Double.BYTES);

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
        NarrowDoubleTile.multiply(depth, a, aAt, aStride, b, bAt, bStride, c, cAt, cStride);
    }

    @Override
    public void multiplyPackedTile(
            int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        // On AVX2, where the tile leaves one register free, C2 makes code of half the speed from the packed twin.
        if (SPECIES.vectorBitSize() == 256) {
            super.multiplyPackedTile(depth, a, aAt, b, bAt, c, cAt, cStride);
        } else {
            PackedNarrowDoubleTile.multiply(depth, a, aAt, LEFT_STRIDE, b, bAt, TILE.columns(), c, cAt, cStride);
        }
    }
}
