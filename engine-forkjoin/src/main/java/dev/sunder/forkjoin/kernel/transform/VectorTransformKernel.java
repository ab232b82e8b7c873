package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.integer.Words;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The transform's loops on vectors of any width. No loop moves data between lanes: butterflies stop at blocks of one
 * vector, which {@link VectorLoops#multiplyUnwrapped} multiplies as polynomials.
 *
 * <p>Two idioms recur, {@link Prime#reduce} and {@link Prime#multiply} lane by lane. They are written out each time,
 * because a helper that the compiler declines to inline boxes its vectors:
 *
 * <pre>
 * x mod p      x.fma(inverse, round).sub(round).fma(minusP, x)
 * x·w mod p    h = x.fma(w, bias);  h.mul(inverse).fma(minusP, h).add(x.fma(w, bias.sub(h)))
 * </pre>
 */
final class VectorTransformKernel implements TransformKernel {
    static final VectorSpecies<Double> DOUBLES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(Platform.vectorBits()));
    static final int LANES = DOUBLES.length();
    static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

    private static final int LOG_LANES = Integer.numberOfTrailingZeros(LANES);

    /** About 10 µs of work: the least that is worth a task. */
    private static final int BAND_AREA = 1 << 12;

    private static final VectorTransformKernel INSTANCE = new VectorTransformKernel();

    /**
     * Uses every operator once, while all the code is still cold. On JDK 17 an operator's first use would otherwise
     * deoptimize a lookup that all operators share. C2 counts that against each call in a radix-4 loop, gives up on the
     * last few, and boxes their vectors for good, which halves the speed.
     */
    private VectorTransformKernel() {
        Prime p = Prime.ALL.get(0);
        double[] residues = new double[LANES];
        Words words = Words.zeros(LANES);
        VectorLoops.load(p, words, VectorLoops.UNSIGNED_BIAS, residues, 0);
        VectorGarner.scale(p, residues, 0, LANES, 1);
        VectorGarner.normalize(p, residues, 0, words);
    }

    /** Returns the interface type, so that verifying a caller does not load this class. */
    static TransformKernel instance() {
        return INSTANCE;
    }

    @Override
    public int leafLength() {
        return LANES;
    }

    /**
     * Rows of under 2^7 would spend their time on starting loops. With 2^5 rows or more, rounding up to a whole row
     * wastes 3% on average. Long transforms keep rows 2^8 times as long as columns, so that a row is about a tile's size.
     * An odd level is left to the columns, where truncation makes it cheap.
     */
    @Override
    public int rowLength(int length) {
        int log = Integer.numberOfTrailingZeros(length);
        int rowLog = (log + 8) / 2;
        rowLog += (rowLog - LOG_LANES) & 1;
        while (rowLog > log - 5) {
            rowLog -= 2;
        }
        return 1 << Math.max(Math.min(log, 7), rowLog);
    }

    @Override
    public int bandRows(int rowLength) {
        return Math.max(1, BAND_AREA / rowLength);
    }

    @Override
    public Tile newTile(int rows, int width) {
        return new VectorTile(rows, width);
    }

    @Override
    public BandKernel newBandKernel(int rows, int rowLength) {
        return new VectorBandKernel(rowLength);
    }

    @Override
    public void toDigits(Prime p, double[][] residues, int at, int count, double[] factors) {
        int k = factors.length - 1;
        VectorGarner.scale(p, residues[k], at, at + count, factors[k]);
        for (int j = 0; j < k; j++) {
            VectorGarner.eliminate(p, residues[k], residues[j], at, at + count, factors[j]);
        }
    }

    @Override
    public void normalize(Prime p, double[] digits, int at, Words words) {
        VectorGarner.normalize(p, digits, at, words);
    }

    @Override
    public void splitColumns(double[][] digits, int at, int count) {
        VectorGarner.splitColumns(digits[0], digits[1], digits[2], at, at + count);
    }
}
