package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.kernel.transform.MixedRadix;
import dev.sunder.forkjoin.kernel.transform.Prime;
import dev.sunder.forkjoin.kernel.transform.ThreePrimeSum;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * The coefficients of a convolution modulo each of its primes, and Garner's method to combine them. They last until the
 * scratch that holds them is closed.
 */
public final class ProductResidues {
    /** Receives the coefficients from index {@code from} on. */
    @FunctionalInterface
    public interface BlockReader {
        void read(int from, int count, MixedRadix coefficients);
    }

    /** A range to read that is long enough for a task: about 15 µs of work. */
    public static final int RANGE = 8 * MixedRadix.BLOCK;

    /** From this length on, the primes run one after another, so that only one needs a grid for the second factor. */
    private static final int SERIAL_PRIMES_LENGTH = 1 << 21;

    /** The same on many threads, which the hundred rows of one prime would not keep busy. */
    private static final int SERIAL_PRIMES_LENGTH_ON_MANY = 1 << 24;

    private static final int MANY_THREADS = 16;

    /** What a convolution costs on the portable kernel, for each coefficient and prime. */
    private static final long PORTABLE_NANOS_PER_RESIDUE = 30;

    /** Holds 1 / p[j] modulo p[k] at [k][j]. */
    private static final double[][] RECIPROCALS = reciprocals();

    private final TransformPlan plan;
    private final double[][] grids;
    private final double[][] factors;

    private ProductResidues(TransformPlan plan, double[][] grids) {
        this.plan = plan;
        this.grids = grids;
        this.factors = garnerFactors(plan);
    }

    /** Convolves two factors. If they are the same range it is transformed only once. */
    public static ProductResidues ofProduct(TransformPlan plan, Words a, Words b, Scratch scratch) {
        return compute(plan, scratch, (grid, prime) -> Task.run(new ConvolutionTask(plan, prime, a, b, null, grid)));
    }

    /** Takes the convolution that fills a grid, given the index of its prime. */
    static ProductResidues compute(TransformPlan plan, Scratch scratch, ObjIntConsumer<double[]> convolution) {
        var unused = TransformSwitch.INSTANCE.use(PORTABLE_NANOS_PER_RESIDUE * plan.length() * plan.primes());
        double[][] grids = plan.borrowGrids(scratch);
        int serialLength = Task.parallelism() < MANY_THREADS ? SERIAL_PRIMES_LENGTH : SERIAL_PRIMES_LENGTH_ON_MANY;
        boolean fork = plan.isParallel() && plan.length() < serialLength;
        Task.forEachIf(fork, plan.primes(), prime -> convolution.accept(grids[prime], prime));
        return new ProductResidues(plan, grids);
    }

    public TransformPlan plan() {
        return plan;
    }

    /** Like {@link #read}, on as many threads as are free. */
    void readInParallel(int from, int to, BlockReader reader) {
        Task.forRange(from, to, RANGE, (first, end) -> read(first, end, reader));
    }

    /**
     * Reads a range of coefficients, block after block, on this thread. It starts at a multiple of {@link
     * MixedRadix#BLOCK}, so that each block holds whole leaves. No coefficient may be read twice.
     */
    void read(int from, int to, BlockReader reader) {
        try (Scratch scratch = Task.scratch()) {
            long[] digits = scratch.longs(plan.primes() * MixedRadix.BLOCK);
            MixedRadix coefficients = new MixedRadix(plan.primes(), digits);
            for (int at = from; at < to; at += MixedRadix.BLOCK) {
                int count = Math.min(MixedRadix.BLOCK, to - at);
                for (int k = 0; k < plan.primes(); k++) {
                    Words words = new Words(digits, k * MixedRadix.BLOCK, wholeLeaves(count));
                    toDigits(k, at, count);
                    plan.kernel().normalize(plan.field(k).prime(), grids[k], plan.position(at), words);
                }
                reader.read(at, count, coefficients);
            }
        }
    }

    /**
     * Reads a range of unsigned coefficients as {@link #read} does, and adds them up as the columns of an integer. It
     * writes a limb for each, and returns the limbs beyond those.
     */
    public Words sum(int from, Words limbs) {
        if (!ThreePrimeSum.suits(plan.primes())) {
            long[] carries = new long[plan.primes()];
            read(
                    from,
                    from + limbs.length(),
                    (at, count, block) -> block.toLimbs(limbs.range(at - from, count), carries));
            return MixedRadix.overflow(plan.primes(), carries);
        }
        ThreePrimeSum sum = new ThreePrimeSum();
        for (int done = 0; done < limbs.length(); done += MixedRadix.BLOCK) {
            int count = Math.min(MixedRadix.BLOCK, limbs.length() - done);
            for (int k = 0; k < plan.primes(); k++) {
                toDigits(k, from + done, count);
            }
            plan.kernel().splitColumns(grids, plan.position(from + done), wholeLeaves(count));
            sum.add(grids, plan.position(from + done), limbs.range(done, count));
        }
        return sum.overflow();
    }

    private void toDigits(int prime, int from, int count) {
        plan.kernel()
                .toDigits(plan.field(prime).prime(), grids, plan.position(from), wholeLeaves(count), factors[prime]);
    }

    private int wholeLeaves(int count) {
        int leaf = plan.kernel().leafLength();
        return (count + leaf - 1) & -leaf;
    }

    /** Returns, for each prime, the factors of its step in Garner's method. */
    private static double[][] garnerFactors(TransformPlan plan) {
        double leaves =
                (double) plan.treeRows() * plan.rowLength() / plan.kernel().leafLength();
        double[][] factors = new double[plan.primes()][];
        for (int k = 0; k < factors.length; k++) {
            factors[k] = Arrays.copyOf(RECIPROCALS[k], k + 1);
            // The inverse transform multiplies by the number of leaves, whose reciprocal is (1 − p) / leaves.
            factors[k][k] = (1 - plan.field(k).prime().value()) / leaves;
        }
        return factors;
    }

    private static double[][] reciprocals() {
        double[][] reciprocals = new double[Prime.ALL.size()][];
        for (int k = 0; k < reciprocals.length; k++) {
            Prime p = Prime.ALL.get(k);
            reciprocals[k] = new double[k];
            for (int j = 0; j < k; j++) {
                reciprocals[k][j] = p.reciprocal(Prime.ALL.get(j).value());
            }
        }
        return reciprocals;
    }
}
