package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import org.jspecify.annotations.Nullable;

/** One convolution modulo one prime, into a grid: down the columns, along the rows and back, up the columns. */
final class ConvolutionTask extends Task<Void> {
    private final TransformPlan plan;
    private final int prime;
    private final Words a;
    private final Words b;
    private final double @Nullable [] spectrumOfB;
    private final double[] grid;

    ConvolutionTask(TransformPlan plan, int prime, Words a, Words b, double @Nullable [] spectrumOfB, double[] grid) {
        this.plan = plan;
        this.prime = prime;
        this.a = a;
        this.b = b;
        this.spectrumOfB = spectrumOfB;
        this.grid = grid;
    }

    @Override
    protected long size() {
        return plan.length();
    }

    @Override
    protected Void solve() {
        if (spectrumOfB != null || a.isSameRange(b)) {
            double[] other = spectrumOfB != null ? spectrumOfB : grid;
            plan.forEachStrip(prime, grid, strip -> strip.forward(a));
            plan.forEachBand(prime, (kernel, band) -> kernel.multiply(band, grid, other, false));
        } else {
            try (Scratch scratch = scratch()) {
                double[] other = plan.borrowGrid(scratch);
                forEachIf(
                        plan.isParallel(),
                        2,
                        i -> plan.forEachStrip(prime, i == 0 ? grid : other, strip -> strip.forward(i == 0 ? a : b)));
                plan.forEachBand(prime, (kernel, band) -> kernel.multiply(band, grid, other, true));
            }
        }
        plan.forEachStrip(prime, grid, ColumnTransform::inverse);
        return null;
    }
}
