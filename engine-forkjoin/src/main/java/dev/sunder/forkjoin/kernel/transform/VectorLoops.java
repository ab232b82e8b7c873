package dev.sunder.forkjoin.kernel.transform;

import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.DOUBLES;
import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LANES;
import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LONGS;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.sunder.forkjoin.kernel.integer.Words;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The loops of {@link VectorTransformKernel} other than butterflies. Counts are multiples of the vector's length. */
final class VectorLoops {
    /** For {@link #load}: the weight of the last bit of this double is that of a word's upper half. */
    static final double UNSIGNED_BIAS = 0x1p84;

    /** Like {@link #UNSIGNED_BIAS}, and it flips the sign bit, which makes the upper half unsigned. */
    static final double SIGNED_BIAS = 0x1p84 + 0x1p63;

    private VectorLoops() {}

    /** Each half of a word becomes the low bits of a double whose exponent gives it its weight. */
    static void load(Prime p, Words words, double highBias, double[] x, int at) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        LongVector highBits = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(highBias));
        LongVector lowBits = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(0x1p52));
        long[] source = words.array();
        int from = words.offset();
        for (int i = 0; i < words.length(); i += LANES) {
            LongVector word = LongVector.fromArray(LONGS, source, from + i);
            DoubleVector high = word.lanewise(VectorOperators.LSHR, 32)
                    .lanewise(VectorOperators.XOR, highBits)
                    .reinterpretAsDoubles()
                    .sub(highBias);
            DoubleVector low =
                    word.and(0xFFFF_FFFFL).or(lowBits).reinterpretAsDoubles().sub(0x1p52);
            high.fma(inverse, round).sub(round).fma(minusP, high).add(low).intoArray(x, at + i);
        }
    }

    /** Stores in x the balanced sums of a range of x and one of y. It may overwrite either. */
    static void add(Prime p, double[] x, int to, int first, double[] y, int second, int count) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, first + i).add(fromArray(DOUBLES, y, second + i));
            v.fma(inverse, round).sub(round).fma(minusP, v).intoArray(x, to + i);
        }
    }

    /** Like {@link #add}, for k times one range of x plus a balanced factor times another. */
    static void addMultiple(Prime p, double[] x, int to, double k, int first, double factor, int second, int count) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector times = broadcast(DOUBLES, k);
        DoubleVector w = broadcast(DOUBLES, factor);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, second + i);
            DoubleVector h = v.fma(w, bias);
            v = h.mul(inverse).fma(minusP, h).add(v.fma(w, bias.sub(h)));
            v = fromArray(DOUBLES, x, first + i).fma(times, v);
            v.fma(inverse, round).sub(round).fma(minusP, v).intoArray(x, to + i);
        }
    }

    /** Stores one range of x plus k times another, unreduced. */
    static void combine(double[] x, int first, double k, int second, double[] out, int at, int count) {
        DoubleVector times = broadcast(DOUBLES, k);
        for (int i = 0; i < count; i += LANES) {
            fromArray(DOUBLES, x, second + i)
                    .fma(times, fromArray(DOUBLES, x, first + i))
                    .intoArray(out, at + i);
        }
    }

    /** Stores the balanced products of the first residues of x and a balanced factor. */
    static void scale(Prime p, double[] x, double factor, double[] out, int at, int count) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, factor);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, i);
            DoubleVector h = v.fma(w, bias);
            v = h.mul(inverse).fma(minusP, h).add(v.fma(w, bias.sub(h)));
            v.fma(inverse, round).sub(round).fma(minusP, v).intoArray(out, at + i);
        }
    }

    /**
     * Writes each pair of leaves to {@code work} as x, c·y and y, where their modulus is t^LANES − c. The vector that
     * starts j places before y is then t^j·y, already reduced by that modulus. Both x and y are balanced, and so is c·y
     * if there are more than four lanes.
     *
     * @param node the parent of the first two leaves
     */
    static void unwrap(Prime p, double[] x, double[] y, int at, int leaves, double[] roots, int node, double[] work) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        for (int k = 0; k < leaves; k++) {
            // The two leaves of a node have opposite constants.
            long bits = Double.doubleToRawLongBits(roots[node + (k >> 1)]) ^ (long) k << 63;
            DoubleVector c = broadcast(DOUBLES, Double.longBitsToDouble(bits));
            DoubleVector u = fromArray(DOUBLES, x, at + LANES * k);
            DoubleVector v = fromArray(DOUBLES, y, at + LANES * k);
            u.fma(inverse, round).sub(round).fma(minusP, u).intoArray(work, 3 * LANES * k);
            v.fma(inverse, round).sub(round).fma(minusP, v).intoArray(work, 3 * LANES * k + 2 * LANES);
            DoubleVector h = v.fma(c, bias);
            v = h.mul(inverse).fma(minusP, h).add(v.fma(c, bias.sub(h)));
            if (LANES > 4) {
                v = v.fma(inverse, round).sub(round).fma(minusP, v);
            }
            v.intoArray(work, 3 * LANES * k + LANES);
        }
    }

    /**
     * Sums x[j]·t^j·y over each leaf exactly, reduces once, and stores that.
     *
     * <p>Each sum is at most 4B times a balanced residue, as the lemma in {@link Prime} asks: it has eight products of
     * balanced residues, or four with one factor within B. So {@code high} stays in the range of the lemma's h. It takes
     * each product rounded, while {@code low} takes the rounding errors, at most 2^52 in all.
     */
    static void multiplyUnwrapped(Prime p, double[] work, int leaves, double[] out, int at) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        for (int k = 0; k < leaves; k++) {
            DoubleVector a = broadcast(DOUBLES, work[3 * LANES * k]);
            DoubleVector b = fromArray(DOUBLES, work, 3 * LANES * k + 2 * LANES);
            DoubleVector high = a.fma(b, bias);
            DoubleVector low = a.fma(b, bias.sub(high));
            for (int j = 1; j < LANES; j++) {
                a = broadcast(DOUBLES, work[3 * LANES * k + j]);
                b = fromArray(DOUBLES, work, 3 * LANES * k + 2 * LANES - j);
                DoubleVector next = a.fma(b, high);
                low = low.add(a.fma(b, high.sub(next)));
                high = next;
            }
            high.add(low).mul(inverse).fma(minusP, high).add(low).intoArray(out, at + LANES * k);
        }
    }
}
