package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.MixedRadix;
import dev.sunder.forkjoin.kernel.integer.Prime;
import dev.sunder.forkjoin.kernel.integer.TransformKernel;
import dev.sunder.forkjoin.kernel.integer.TransformKernel.Term;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.function.BiFunction;

/**
 * The coefficients of a convolution modulo each of its primes, and Garner's method to combine them. Each coefficient can
 * be read once, until the scratch that holds them is closed.
 */
public final class Residues {
    /** Receives the coefficients from index {@code from} on. */
    @FunctionalInterface
    public interface BlockReader {
        void read(int from, int count, MixedRadix coefficients);
    }

    /** A range to read starts at a multiple of this. It is about 15 µs of work: long enough for a task. */
    public static final int RANGE = 8 * MixedRadix.BLOCK;

    /** From this length on, primes take turns, so that only one of them at a time needs a grid for the second factor. */
    private static final int PRIMES_IN_TURN_LENGTH = 1 << 21;

    private static final TransformKernel KERNEL = TransformKernel.BEST;

    /** Holds 1 / (p[j]·…·p[k−1]) modulo p[k] at [k][j]. */
    private static final double[][] RECIPROCALS = reciprocals();

    private final Plan plan;
    private final double[][] grids;

    private Residues(Plan plan, double[][] grids) {
        this.plan = plan;
        this.grids = grids;
    }

    /** Convolves two factors. If they are the same range it is transformed only once. */
    public static Residues ofProduct(Plan plan, Words a, Words b, Scratch scratch) {
        return compute(plan, scratch, (prime, grid) -> new ConvolutionTask(plan, prime, a, b, null, grid));
    }

    static Residues compute(Plan plan, Scratch scratch, BiFunction<Integer, double[], ConvolutionTask> convolution) {
        double[][] grids = plan.borrowGrids(scratch);
        if (plan.length() < PRIMES_IN_TURN_LENGTH) {
            plan.forEach(plan.primes(), prime -> Task.run(convolution.apply(prime, grids[prime])));
        } else {
            for (int prime = 0; prime < plan.primes(); prime++) {
                Task.run(convolution.apply(prime, grids[prime]));
            }
        }
        return new Residues(plan, grids);
    }

    public Plan plan() {
        return plan;
    }

    /** Reads the first {@code count} coefficients, in parallel. */
    public void readAll(int count, BlockReader reader) {
        Task.forRange(0, count, RANGE, (from, to) -> read(from, to, reader));
    }

    /** Reads a range of coefficients, block after block, on this thread. */
    public void read(int from, int to, BlockReader reader) {
        try (Scratch scratch = Task.scratch()) {
            long[] digits = scratch.longs(plan.primes() * MixedRadix.BLOCK);
            MixedRadix coefficients = new MixedRadix(plan.primes(), digits);
            for (int at = from; at < to; at += MixedRadix.BLOCK) {
                int count = Math.min(MixedRadix.BLOCK, to - at);
                toDigits(at, (count + KERNEL.leafLength() - 1) & -KERNEL.leafLength(), digits);
                reader.read(at, count, coefficients);
            }
        }
    }

    /** Digit k is (c − d[0] − d[1]·p[0] − …) / (p[0]·…·p[k−1]) modulo p[k], where c is the coefficient. */
    private void toDigits(int at, int count, long[] digits) {
        double leaves = (double) plan.treeRows() * plan.rowLength() / KERNEL.leafLength();
        for (int k = 0; k < plan.primes(); k++) {
            Prime p = Prime.ALL.get(k);
            double[] grid = grids[k];
            // The inverse transform left a factor of `leaves`, which divides p − 1.
            double factor = p.balancedProduct((1 - p.value()) / leaves, RECIPROCALS[k][0]);
            for (int j = 0; j < Math.max(k, 1); j++) {
                Term lowerDigit = new Term(k == 0 ? 0 : -RECIPROCALS[k][j], grids[j], at);
                KERNEL.combine(p, grid, at, new Term(j == 0 ? factor : 1, grid, at), lowerDigit, count);
            }
            KERNEL.normalize(p, grid, at, digits, k * MixedRadix.BLOCK, count);
        }
    }

    private static double[][] reciprocals() {
        double[][] reciprocals = new double[Prime.ALL.size()][];
        for (int k = 0; k < reciprocals.length; k++) {
            Prime p = Prime.ALL.get(k);
            reciprocals[k] = new double[k + 1];
            reciprocals[k][k] = 1;
            for (int j = k - 1; j >= 0; j--) {
                reciprocals[k][j] = p.balancedProduct(
                        reciprocals[k][j + 1], p.reciprocal(Prime.ALL.get(j).value()));
            }
        }
        return reciprocals;
    }
}
