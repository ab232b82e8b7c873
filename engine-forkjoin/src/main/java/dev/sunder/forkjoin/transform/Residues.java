package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.MixedRadix;
import dev.sunder.forkjoin.kernel.integer.Prime;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * The coefficients of a convolution modulo each of its primes, and Garner's method to combine them. They last until the scratch that holds them is closed.
 */
public final class Residues {
    /** Receives the coefficients from index {@code from} on. */
    @FunctionalInterface
    public interface BlockReader {
        void read(int from, int count, MixedRadix coefficients);
    }

    /** A range to read starts at a multiple of this. It is about 15 µs of work: long enough for a task. A block lies within
     * one row of a grid, or else the rows are adjacent. */
    public static final int RANGE = 8 * MixedRadix.BLOCK;

    /** From this length on, primes take turns, so that only one of them at a time needs a grid for the second factor. */
    private static final int PRIMES_IN_TURN_LENGTH = 1 << 21;

    /** Holds 1 / p[j] modulo p[k] at [k][j]. */
    private static final double[][] RECIPROCALS = reciprocals();

    private final Plan plan;
    private final double[][] grids;
    private final double[][] factors;

    private Residues(Plan plan, double[][] grids) {
        this.plan = plan;
        this.grids = grids;
        this.factors = new double[plan.primes()][];
        Arrays.setAll(factors, this::factorsModulo);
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
        int leaf = plan.kernel().leafLength();
        try (Scratch scratch = Task.scratch()) {
            long[] digits = scratch.longs(plan.primes() * MixedRadix.BLOCK);
            MixedRadix coefficients = new MixedRadix(plan.primes(), digits);
            for (int at = from; at < to; at += MixedRadix.BLOCK) {
                int count = Math.min(MixedRadix.BLOCK, to - at);
                toDigits(at, (count + leaf - 1) & -leaf, digits);
                reader.read(at, count, coefficients);
            }
        }
    }

    private void toDigits(int at, int count, long[] digits) {
        for (int k = 0; k < plan.primes(); k++) {
            plan.kernel().toDigits(Prime.ALL.get(k), grids[k], plan.position(at), factors[k], digits, count);
        }
    }

    /** Returns 1 / leaves, which undoes the inverse transform's factor, then 1 / p[j] for each earlier prime. */
    private double[] factorsModulo(int k) {
        double leaves =
                (double) plan.treeRows() * plan.rowLength() / plan.kernel().leafLength();
        double[] modulo = new double[k + 1];
        modulo[0] = (1 - Prime.ALL.get(k).value()) / leaves; // exact, since the number of leaves divides p − 1
        System.arraycopy(RECIPROCALS[k], 0, modulo, 1, k);
        return modulo;
    }

    private static double[][] reciprocals() {
        double[][] reciprocals = new double[Prime.ALL.size()][];
        for (int k = 0; k < reciprocals.length; k++) {
            Prime p = Prime.ALL.get(k);
            reciprocals[k] = Prime.ALL.stream()
                    .limit(k)
                    .mapToDouble(earlier -> p.reciprocal(earlier.value()))
                    .toArray();
        }
        return reciprocals;
    }
}
