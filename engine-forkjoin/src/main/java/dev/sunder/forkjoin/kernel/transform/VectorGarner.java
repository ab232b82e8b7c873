package dev.sunder.forkjoin.kernel.transform;

import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.DOUBLES;
import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LANES;
import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LONGS;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.sunder.forkjoin.kernel.integer.Words;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The loops of {@link VectorTransformKernel} that combine the primes. Each has a namesake in {@link PortableLoops}. */
final class VectorGarner {
    private VectorGarner() {}

    static void scale(Prime p, double[] x, int from, int to, double factor) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, factor);
        for (int i = from; i < to; i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, i);
            DoubleVector h = v.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(v.fma(w, bias.sub(h))).intoArray(x, i);
        }
    }

    static void eliminate(Prime p, double[] x, double[] digits, int from, int to, double factor) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, factor);
        for (int i = from; i < to; i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, i).sub(fromArray(DOUBLES, digits, i));
            DoubleVector h = v.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(v.fma(w, bias.sub(h))).intoArray(x, i);
        }
    }

    /** Also stores the results as words. */
    static void normalize(Prime p, double[] x, int at, Words digits) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector half = broadcast(DOUBLES, (p.value() - 1) / 2);
        LongVector roundBits = LongVector.broadcast(LONGS, Prime.ROUND_BITS);
        long[] out = digits.array();
        int to = digits.offset();
        for (int i = 0; i < digits.length(); i += LANES) {
            DoubleVector v = fromArray(DOUBLES, x, at + i);
            v = v.sub(half).fma(inverse, round).sub(round).fma(minusP, v);
            v.intoArray(x, at + i);
            v.add(round).reinterpretAsLongs().sub(roundBits).intoArray(out, to + i);
        }
    }

    static void splitColumns(double[] x0, double[] x1, double[] x2, int from, int to) {
        DoubleVector minusP = broadcast(DOUBLES, -ThreePrimeSum.LAST.value());
        DoubleVector inverse = broadcast(DOUBLES, ThreePrimeSum.LAST.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector center = broadcast(DOUBLES, ThreePrimeSum.CENTER);
        DoubleVector coarse = broadcast(DOUBLES, ThreePrimeSum.COARSE);
        DoubleVector weight1 = broadcast(DOUBLES, ThreePrimeSum.WEIGHT_1);
        DoubleVector weight2 = broadcast(DOUBLES, ThreePrimeSum.WEIGHT_2);
        for (int i = from; i < to; i += LANES) {
            DoubleVector d1 = fromArray(DOUBLES, x1, i);
            DoubleVector d2 = fromArray(DOUBLES, x2, i);
            d2 = d2.sub(center).fma(inverse, round).sub(round).fma(minusP, d2);
            DoubleVector first = d1.fma(weight1, coarse);
            DoubleVector middle = d2.fma(weight2, first);
            DoubleVector errors = d1.fma(weight1, coarse.sub(first)).add(d2.fma(weight2, first.sub(middle)));
            fromArray(DOUBLES, x0, i).add(round).add(errors).intoArray(x0, i);
            middle.intoArray(x1, i);
            d2.add(round).intoArray(x2, i);
        }
    }
}
