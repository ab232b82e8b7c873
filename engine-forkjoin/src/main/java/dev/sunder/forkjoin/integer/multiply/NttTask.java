package dev.sunder.forkjoin.integer.multiply;

import static com.google.common.math.IntMath.divide;
import static java.math.RoundingMode.CEILING;

import dev.sunder.forkjoin.integer.cutoff.IntegerCutoffs;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.transform.ProductResidues;
import dev.sunder.forkjoin.transform.Spectrum;
import dev.sunder.forkjoin.transform.TransformPlan;

/**
 * Multiplication as a convolution of whole limbs, then a pass of carries: T(n) = 2T(n/2) + Θ(n).
 *
 * <p>Three primes hold the columns while the shorter factor has fewer than about 3.96 million limbs, and four beyond that.
 */
final class NttTask extends MultiplicationTask {
    /** A piece's transform is at least this many times as long as the short factor, so that little of it is overlap. */
    private static final int PIECE_RATIO = 6;

    /** Shorter transforms would spend their time on starting up. */
    private static final int MIN_PIECE_LENGTH = 1 << 10;

    NttTask(Words a, Words b, Words product, IntegerCutoffs cutoffs) {
        super(a, b, product, cutoffs);
    }

    /** Plans the product of m limbs by n. */
    static TransformPlan plan(int m, int n) {
        return TransformPlan.linear(m, n, 2 * Long.SIZE, false);
    }

    /** Plans the product of m limbs by n, modulo B^length − 1. */
    static TransformPlan cyclicPlan(int m, int n, int length) {
        return TransformPlan.cyclic(m, n, 2 * Long.SIZE, false, length);
    }

    @Override
    void multiply() {
        int maxPiece =
                TransformPlan.cyclicLength(Math.max(MIN_PIECE_LENGTH, PIECE_RATIO * b.length())) - b.length() + 1;
        try (Scratch scratch = scratch()) {
            if (a.length() < 2 * maxPiece) {
                Carries.propagate(ProductResidues.ofProduct(plan(a.length(), b.length()), a, b, scratch), product);
            } else {
                // Equal pieces, or the last would take a whole transform for a few limbs.
                int pieceLength = divide(a.length(), divide(a.length(), maxPiece, CEILING), CEILING);
                Spectrum spectrum = new Spectrum(plan(pieceLength, b.length()), b, scratch);
                multiplyInPieces(pieceLength, (piece, into) -> multiply(spectrum, piece, into));
            }
        }
    }

    /** Multiplies by a factor that is already transformed. */
    static void multiply(Spectrum factor, Words other, Words product) {
        try (Scratch scratch = scratch()) {
            Carries.propagate(factor.times(other, scratch), product);
        }
    }
}
