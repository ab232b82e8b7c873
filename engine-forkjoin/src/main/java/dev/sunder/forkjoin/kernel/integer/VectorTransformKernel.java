package dev.sunder.forkjoin.kernel.integer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.sunder.forkjoin.kernel.Platform;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The transform's loops on vectors of any width. No loop moves data between lanes: butterflies stop at blocks of one
 * vector, which {@link #multiplyLeaves} multiplies as polynomials.
 *
 * <p>Two idioms recur, {@link Prime#reduce} and {@link Prime#multiply} lane by lane. They are written out each time,
 * because a helper that the compiler declines to inline boxes its vectors:
 *
 * <pre>
 * x mod p      x.fma(inverse, round).sub(round).fma(minusP, x)
 * x·w mod p    h = x.mul(minusW);  x.fma(w, h).sub(h.fma(inverse, round).sub(round).fma(minusP, h))
 * </pre>
 *
 * The product is taken with −w because the Vector API has no fused multiply-subtract.
 */
final class VectorTransformKernel implements TransformKernel {
    static final VectorSpecies<Double> DOUBLES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(Platform.vectorBits()));
    static final int LANES = DOUBLES.length();
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

    /** A sum that starts here stays a multiple of 2^50 while it moves by less than 2^101. */
    private static final double COARSE = 0x3p101;

    private VectorTransformKernel() {}

    /** Returns the interface type, so that verifying a caller does not load this class. */
    static TransformKernel create() {
        return new VectorTransformKernel();
    }

    @Override
    public int leafLength() {
        return LANES;
    }

    @Override
    public void load(Prime p, Words words, boolean signed, double[] x, int at) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        // Each half of a word becomes the low bits of a double whose exponent gives it its weight.
        double highBias = signed ? 0x1p84 + 0x1p63 : 0x1p84;
        LongVector highBits = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(highBias));
        LongVector lowBits = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(0x1p52));
        long[] source = words.array();
        int from = words.offset();
        int whole = words.length() & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            LongVector word = LongVector.fromArray(LONGS, source, from + i);
            DoubleVector high = word.lanewise(VectorOperators.LSHR, 32)
                    .lanewise(VectorOperators.XOR, highBits)
                    .reinterpretAsDoubles()
                    .sub(highBias);
            DoubleVector low =
                    word.and(0xFFFF_FFFFL).or(lowBits).reinterpretAsDoubles().sub(0x1p52);
            high.fma(inverse, round).sub(round).fma(minusP, high).add(low).intoArray(x, at + i);
        }
        for (int i = whole; i < words.length(); i++) {
            x[at + i] = p.residue(source[from + i], signed);
        }
    }

    @Override
    public void forward2(Prime p, double[] x, int at, int distance, int count, double root) {
        VectorButterflies.forward2(p, x, at, distance, count, root);
    }

    @Override
    public void inverse2(Prime p, double[] x, int at, int distance, int count, double inverseRoot) {
        VectorButterflies.inverse2(p, x, at, distance, count, inverseRoot);
    }

    @Override
    public void forward4(Prime p, double[] x, int at, int quarter, int nodes, double[] roots, int node) {
        if (quarter == LANES) {
            VectorButterflies.forward4AtLeaves(p, x, at, nodes, roots, node);
            return;
        }
        for (int k = 0; k < nodes; k++) {
            VectorButterflies.forward4(p, x, at + 4 * quarter * k, quarter, roots, node + k);
        }
    }

    @Override
    public void inverse4(Prime p, double[] x, int at, int quarter, int nodes, double[] inverseRoots, int node) {
        if (quarter == LANES) {
            VectorButterflies.inverse4AtLeaves(p, x, at, nodes, inverseRoots, node);
            return;
        }
        for (int k = 0; k < nodes; k++) {
            VectorButterflies.inverse4(p, x, at + 4 * quarter * k, quarter, inverseRoots, node + k);
        }
    }

    @Override
    public void multiplyLeaves(
            Prime p, double[] x, double[] y, int at, int count, double[] roots, int node, double[] work) {
        unwrap(p, x, y, at, count, roots, node, work);
        multiplyUnwrapped(p, x, at, count, work);
    }

    /**
     * Balances x, and writes each leaf y to {@code work} as c·y followed by y, where the leaf's modulus is t^LANES − c.
     * The vector that starts j places before y is then t^j·y, already reduced by that modulus.
     */
    private static void unwrap(
            Prime p, double[] x, double[] y, int at, int count, double[] roots, int node, double[] work) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        for (int k = 0; k < count / (2 * LANES); k++) {
            int i = at + 2 * LANES * k;
            int j = 4 * LANES * k;
            DoubleVector w = broadcast(DOUBLES, roots[node + k]);
            DoubleVector minusW = w.neg();
            DoubleVector y0 = fromArray(DOUBLES, y, i);
            DoubleVector y1 = fromArray(DOUBLES, y, i + LANES);
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + LANES);
            x0.fma(inverse, round).sub(round).fma(minusP, x0).intoArray(x, i);
            x1.fma(inverse, round).sub(round).fma(minusP, x1).intoArray(x, i + LANES);
            y0.fma(inverse, round).sub(round).fma(minusP, y0).intoArray(work, j + LANES);
            y1.fma(inverse, round).sub(round).fma(minusP, y1).intoArray(work, j + 3 * LANES);
            DoubleVector h = y0.mul(minusW);
            y0 = y0.fma(w, h).sub(h.fma(inverse, round).sub(round).fma(minusP, h));
            h = y1.mul(w);
            y1 = y1.fma(minusW, h).sub(h.fma(inverse, round).sub(round).fma(minusP, h));
            y0.fma(inverse, round).sub(round).fma(minusP, y0).intoArray(work, j);
            y1.fma(inverse, round).sub(round).fma(minusP, y1).intoArray(work, j + 2 * LANES);
        }
    }

    /**
     * Sums x[j]·t^j·y over each leaf exactly, and reduces once.
     *
     * <p>At most 8 products of balanced residues stay below 2^51·p &lt; 2^101. So {@code high} keeps the exponent of
     * {@link #COARSE} and takes each product rounded to a multiple of 2^50, while {@code low} takes the rounding
     * errors, at most 2^52 in all. Their sum is the x of the lemma in {@link Prime}.
     */
    private static void multiplyUnwrapped(Prime p, double[] x, int at, int count, double[] work) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector coarse = broadcast(DOUBLES, COARSE);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector high = coarse;
            DoubleVector low = DoubleVector.zero(DOUBLES);
            for (int j = 0; j < LANES; j++) {
                DoubleVector a = broadcast(DOUBLES, x[at + i + j]);
                DoubleVector b = fromArray(DOUBLES, work, 2 * i + LANES - j);
                DoubleVector next = a.fma(b, high);
                low = low.add(a.fma(b, high.sub(next)));
                high = next;
            }
            high = high.sub(coarse);
            high.add(low)
                    .fma(inverse, round)
                    .sub(round)
                    .fma(minusP, high)
                    .add(low)
                    .intoArray(x, at + i);
        }
    }

    @Override
    public void combine(Prime p, double[] out, int at, Term x, Term y, int count) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector alpha = broadcast(DOUBLES, x.factor());
        DoubleVector beta = broadcast(DOUBLES, y.factor());
        double[] xs = x.array();
        double[] ys = y.array();
        int xAt = x.at();
        int yAt = y.at();
        for (int i = 0; i < count; i += LANES) {
            DoubleVector u = fromArray(DOUBLES, xs, xAt + i);
            DoubleVector v = fromArray(DOUBLES, ys, yAt + i);
            DoubleVector h = u.mul(alpha.neg());
            u = u.fma(alpha, h).sub(h.fma(inverse, round).sub(round).fma(minusP, h));
            h = v.mul(beta.neg());
            v = v.fma(beta, h)
                    .sub(h.fma(inverse, round).sub(round).fma(minusP, h))
                    .add(u);
            v.fma(inverse, round).sub(round).fma(minusP, v).intoArray(out, at + i);
        }
    }

    @Override
    public void normalize(Prime p, double[] x, int at, long[] digits, int digitsAt, int count) {
        DoubleVector prime = broadcast(DOUBLES, p.value());
        long bias = Double.doubleToRawLongBits(0x1p52);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector balanced = fromArray(DOUBLES, x, at + i);
            DoubleVector digit = balanced.blend(balanced.add(prime), balanced.lt(0));
            digit.intoArray(x, at + i);
            digit.add(0x1p52).reinterpretAsLongs().sub(bias).intoArray(digits, digitsAt + i);
        }
    }
}
