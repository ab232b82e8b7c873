package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/** A factor that is transformed once for many products, each of which then takes two transforms instead of three. */
public final class Spectrum {
    private final TransformPlan plan;
    private final Words factor;
    private final double[][] grids;

    /** Transforms a factor. The spectrum lasts until {@code scratch} is closed, and threads may share it. */
    public Spectrum(TransformPlan plan, Words factor, Scratch scratch) {
        this(plan, factor, plan.borrowGrids(scratch));
    }

    private Spectrum(TransformPlan plan, Words factor, double[][] grids) {
        this.plan = plan;
        this.factor = factor;
        this.grids = grids;
        Task.forEachIf(plan.isParallel(), plan.primes(), prime -> {
            plan.forEachStrip(prime, grids[prime], strip -> strip.forward(factor));
            plan.forEachBand(prime, (kernel, band) -> kernel.forward(band, grids[prime]));
        });
    }

    /** Transforms several factors, in parallel if {@code fork}. */
    public static Spectrum[] ofEach(TransformPlan plan, Words[] factors, boolean fork, Scratch scratch) {
        double[][][] grids = new double[factors.length][][];
        Arrays.setAll(grids, i -> plan.borrowGrids(scratch)); // only one thread may borrow
        Spectrum[] spectra = new Spectrum[factors.length];
        Task.forEachIf(fork, factors.length, i -> spectra[i] = new Spectrum(plan, factors[i], grids[i]));
        return spectra;
    }

    /** Convolves the factor with another, which is no longer than the plan allowed for. */
    public ProductResidues times(Words other, Scratch scratch) {
        return ProductResidues.compute(
                plan,
                scratch,
                (grid, prime) -> Task.run(new ConvolutionTask(plan, prime, other, factor, grids[prime], grid)));
    }

    /** Returns x0·y0 + x1·y1, at the cost of one inverse transform. All four have one plan, which holds that sum. */
    public static ProductResidues sumOfProducts(Spectrum x0, Spectrum y0, Spectrum x1, Spectrum y1, Scratch scratch) {
        TransformPlan plan = x0.plan;
        return ProductResidues.compute(plan, scratch, (grid, prime) -> {
            plan.forEachBand(
                    prime,
                    (kernel, band) -> kernel.sumOfProducts(
                            band, grid, x0.grids[prime], y0.grids[prime], x1.grids[prime], y1.grids[prime]));
            plan.forEachStrip(prime, grid, ColumnTransform::inverse);
        });
    }
}
