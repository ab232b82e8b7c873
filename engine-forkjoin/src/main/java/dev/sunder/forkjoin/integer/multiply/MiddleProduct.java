package dev.sunder.forkjoin.integer.multiply;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.transform.Spectrum;
import dev.sunder.forkjoin.transform.TransformPlan;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies fractions by one integer, and keeps the leading limbs of the fractional part. A cyclic transform suffices,
 * since the integer part may wrap round onto the limbs that are dropped; it carries at most 1 out of them. It lasts
 * until the scratch that it was made with is closed, and threads may share it.
 */
public final class MiddleProduct {
    private final IntegerMultiplier multiplier;
    private final Natural factor;
    private final int kept;
    private final int wrap;
    private final @Nullable Spectrum spectrum;

    /** Prepares for fractions of {@code length} limbs, and results of {@code kept}, which is no more. */
    public MiddleProduct(IntegerMultiplier multiplier, Natural factor, int length, int kept, Scratch scratch) {
        this.multiplier = multiplier;
        this.factor = factor;
        this.kept = kept;
        this.wrap = TransformPlan.cyclicLength(Math.max(length, factor.length() + kept));
        this.spectrum = multiplier.choose(wrap, wrap) == Algorithm.NTT
                ? new Spectrum(NttTask.cyclicPlan(factor.length(), length, wrap), factor.limbs(), scratch)
                : null;
    }

    /** Returns new limbs, exact or 1 too large. The exact ones must be neither all zeros nor all ones. */
    public Words times(Words fraction) {
        Words product = Words.zeros(spectrum == null ? fraction.length() + factor.length() : wrap);
        if (spectrum == null) {
            Task.run(multiplier.task(fraction, factor.limbs(), product));
        } else {
            try (Scratch scratch = Task.scratch()) {
                Carries.propagateAround(spectrum.times(fraction, scratch), product);
            }
        }
        return product.range(fraction.length() - kept, kept);
    }
}
