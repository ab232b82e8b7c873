package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.integer.Words;

/** The transform without the Vector API. {@link PortableLoops} explains its form. */
final class PortableTransformKernel implements TransformKernel {
    /** The residues in a band: the two tiles that hold it then fit a second-level cache with room to spare. */
    private static final int BAND_AREA = 1 << 14;

    @Override
    public int leafLength() {
        return 1;
    }

    /** A short transform is one square, which makes the loops of both its directions as long as they can be. */
    @Override
    public int rowLength(int length) {
        int log = Integer.numberOfTrailingZeros(length);
        return length <= BAND_AREA ? 1 << Math.max(4, (log + 1) / 2) : 1 << Math.min(log - 5, (log + 8) / 2);
    }

    @Override
    public int bandRows(int rowLength) {
        return Math.max(1, BAND_AREA / rowLength);
    }

    @Override
    public Tile newTile(int rows, int width) {
        return new PortableTile(rows, width);
    }

    @Override
    public BandKernel newBandKernel(int rows, int rowLength) {
        return new PortableBandKernel(rows, rowLength);
    }

    @Override
    public void toDigits(Prime p, double[][] residues, int at, int count, double[] factors) {
        int k = factors.length - 1;
        PortableLoops.scale(p, residues[k], at, at + count, factors[k]);
        for (int j = 0; j < k; j++) {
            PortableLoops.eliminate(p, residues[k], residues[j], at, at + count, factors[j]);
        }
    }

    @Override
    public void normalize(Prime p, double[] digits, int at, Words words) {
        PortableLoops.normalize(p, digits, at, at + words.length());
        for (int i = 0; i < words.length(); i++) {
            words.set(i, Double.doubleToRawLongBits(digits[at + i] + Prime.ROUND) - Prime.ROUND_BITS);
        }
    }

    @Override
    public void splitColumns(double[][] digits, int at, int count) {
        PortableLoops.splitColumns(digits[0], digits[1], digits[2], at, at + count);
    }
}
