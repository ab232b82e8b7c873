package dev.sunder.forkjoin.integer;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.kernel.integer.Limbs;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.transform.Plan;
import dev.sunder.forkjoin.transform.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A number that multiplies many others, and is transformed only once if those products use the transform. It lasts until
 * the scratch that it was made with is closed, and threads may share it.
 */
final class FixedFactor {
    /** A product more lopsided than this is better cut into pieces. */
    private static final int MAX_RATIO = 16;

    private final Multiplier multiplier;
    private final Natural factor;
    private final int otherLength;
    private final @Nullable Spectrum spectrum;

    /** If not 0, the spectrum yields products modulo B^wrap − 1. */
    private final int wrap;

    private FixedFactor(Multiplier multiplier, Natural factor, int otherLength, int wrap, Scratch scratch) {
        this.multiplier = multiplier;
        this.factor = factor;
        this.otherLength = otherLength;
        int n = factor.length();
        if (multiplier.choose(n, otherLength) == Algorithm.NTT && isBalanced(n, otherLength)) {
            this.wrap = wrap < n + otherLength ? wrap : 0;
            Plan plan = this.wrap == 0 ? NttTask.plan(n, otherLength) : Plan.cyclic(n, otherLength, wrap);
            this.spectrum = new Spectrum(plan, factor.limbs(), scratch);
        } else {
            this.wrap = 0;
            this.spectrum = null;
        }
    }

    /** Prepares for {@link #times}, with numbers of up to {@code otherLength} limbs. */
    static FixedFactor forProducts(Multiplier multiplier, Natural factor, int otherLength, Scratch scratch) {
        return new FixedFactor(multiplier, factor, otherLength, 0, scratch);
    }

    /**
     * Prepares for {@link #residual}. A result that is known to be short can be computed modulo B^n − 1, for any larger
     * n, by a cyclic transform that may be only half as long as the product.
     */
    static FixedFactor forResiduals(
            Multiplier multiplier, Natural factor, int otherLength, int residualLength, Scratch scratch) {
        int wrap = Plan.cyclicLength(Math.max(residualLength + 1, Math.max(factor.length(), otherLength)));
        return new FixedFactor(multiplier, factor, otherLength, wrap, scratch);
    }

    Natural times(Natural x) {
        if (spectrum == null || wrap != 0 || !suitsSpectrum(x)) {
            return multiplier.multiply(factor, x);
        }
        Words product = Words.zeros(factor.length() + x.length());
        NttTask.multiply(spectrum, x.limbs(), product);
        return new Natural(product);
    }

    /** Returns minuend − x·factor, which must not be negative or longer than was promised. */
    Natural residual(Natural minuend, Natural x) {
        if (spectrum == null || wrap == 0 || !suitsSpectrum(x)) {
            return minuend.minus(times(x));
        }
        Words residual = Words.zeros(wrap);
        try (Scratch scratch = Task.scratch()) {
            Carries.propagateAround(spectrum.times(x.limbs(), scratch), residual);
        }
        Limbs.complement(residual); // negates, modulo B^n − 1
        Carries.addAround(residual, minuend.limbs());
        // The residual leaves the top limb empty, so anything there is B^n − 1, the other form of zero.
        return residual.get(wrap - 1) != 0 ? Natural.ZERO : new Natural(residual);
    }

    private boolean suitsSpectrum(Natural x) {
        return x.length() <= otherLength && isBalanced(x.length(), otherLength);
    }

    private static boolean isBalanced(int m, int n) {
        return Math.max(m, n) <= (long) MAX_RATIO * Math.min(m, n);
    }
}
