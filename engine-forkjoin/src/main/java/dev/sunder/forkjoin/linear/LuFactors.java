package dev.sunder.forkjoin.linear;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebraChecks;
import dev.sunder.api.Lu;
import dev.sunder.forkjoin.kernel.linear.Columns;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.linear.factor.LinearCutoffs;
import dev.sunder.forkjoin.linear.factor.LuTask;
import dev.sunder.forkjoin.linear.factor.Triangle;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;

/** L and U in one block, as {@link LuTask} leaves them. Methods that are not public run within a call. */
final class LuFactors implements Lu {
    /** Scales a norm that would overflow. */
    private static final double SMALL_WEIGHT = 0x1p-32;

    /** Beyond this multiple of the usual growth, a solve would lose more than three digits to it. */
    private static final double MOST_EXCESS_GROWTH = 1024;

    /** The columns whose sums one piece of a norm forms, if rows are contiguous. */
    private static final int SUMMED_COLUMNS = 256;

    private final Scheduler scheduler;
    private final LinearCutoffs cutoffs;
    private final Block<double[]> factors;
    private final int[] pivots;

    /** The 1-norm of the matrix, times {@link #weight}. */
    private final double norm;

    private final double weight;

    /** Set once a solve has found the factors fit for it. Threads that race find the same. */
    private volatile boolean solvable;

    /** Factors a block with contiguous rows where it lies. */
    private LuFactors(Scheduler scheduler, LinearCutoffs cutoffs, Block<double[]> a, double plainNorm) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
        this.factors = a;
        this.weight = Double.isFinite(plainNorm) ? 1 : SMALL_WEIGHT;
        this.norm = weight == 1 ? plainNorm : norm(a, weight);
        this.pivots = LuTask.factor(a, cutoffs);
    }

    /** Factors a copy of a matrix, and refuses NaN and infinity. */
    static LuFactors ofCopy(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        Block<double[]> source = MatrixViews.of(a);
        if (a.rows() <= SUMMED_COLUMNS) {
            return new LuFactors(scheduler, cutoffs, Blocks.copyOf(source), checkedNorm(a));
        }
        double[] norm = new double[1];
        Block<double[]> copy = Blocks.paddedDuring(a.rows(), () -> norm[0] = checkedNorm(a));
        Blocks.copy(source, copy);
        return new LuFactors(scheduler, cutoffs, copy, norm[0]);
    }

    /** Overwrites a block of finite entries with contiguous rows. */
    static LuFactors inPlace(Scheduler scheduler, LinearCutoffs cutoffs, Block<double[]> a) {
        return new LuFactors(scheduler, cutoffs, a, norm(a, 1));
    }

    private static double checkedNorm(DoubleMatrix a) {
        double norm = norm(MatrixViews.of(a), 1);
        if (!Double.isFinite(norm)) {
            LinearAlgebraChecks.checkFinite("a", a);
        }
        return norm;
    }

    /** Returns the 1-norm of a square block times a weight, which is not finite if an entry is not. */
    private static double norm(Block<double[]> a, double weight) {
        int n = a.rows();
        if (n <= SUMMED_COLUMNS) {
            return normOfStrip(a, weight);
        }
        DoubleAccumulator norm = new DoubleAccumulator(Math::max, 0);
        int width = a.isColumnMajor() ? SUMMED_COLUMNS / 32 : SUMMED_COLUMNS;
        Task.forRange(0, n, width, (from, to) -> norm.accumulate(normOfStrip(a.clip(0, from, n, to - from), weight)));
        return norm.get();
    }

    private static double normOfStrip(Block<double[]> a, double weight) {
        double[] sums = new double[a.columns()];
        Columns.addMagnitudes(a, weight, sums);
        double norm = 0;
        for (double sum : sums) {
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    @Override
    public DoubleMatrix lower() {
        return Triangle.unitLower(factors).toMatrix();
    }

    @Override
    public DoubleMatrix upper() {
        return Triangle.upper(factors).toMatrix();
    }

    @Override
    public int[] permutation() {
        int[] permutation = new int[pivots.length];
        Arrays.setAll(permutation, i -> i);
        for (int i = 0; i < pivots.length; i++) {
            int row = permutation[i];
            permutation[i] = permutation[pivots[i]];
            permutation[pivots[i]] = row;
        }
        return permutation;
    }

    @Override
    public DoubleMatrix solve(DoubleMatrix b) {
        int n = pivots.length;
        LinearAlgebraChecks.checkRightHandSide(n, n, b);
        return scheduler.run(new OperationTask<>(n, () -> {
            Block<double[]> x = Scaling.copyOfRightHandSide(b);
            checkSolvable();
            solveInPlace(x);
            return Scaling.finite(x, "the solution");
        }));
    }

    @Override
    public int determinantSign() {
        return determinant().sign();
    }

    @Override
    public double logAbsDeterminant() {
        return determinant().logAbs();
    }

    @Override
    public double reciprocalCondition() {
        return scheduler.run(new OperationTask<>(pivots.length, this::estimateReciprocalCondition));
    }

    /** Refuses factors that have overflowed. An infinity spreads down its column, and so shows on the diagonal. */
    LuFactors checkFinite() {
        for (int i = 0; i < pivots.length; i++) {
            if (!Double.isFinite(Blocks.get(factors, i, i))) {
                throw new ArithmeticException("the factors overflow a double at pivot " + i);
            }
        }
        return this;
    }

    ScaledProduct determinant() {
        ScaledProduct product = ScaledProduct.ofDiagonal(factors);
        for (int i = 0; i < pivots.length; i++) {
            product.multiply(pivots[i] == i ? 1 : -1);
        }
        return product;
    }

    /** Returns ‖U‖₁ / ‖A‖₁ over n + 8, which that ratio stays below for all but contrived matrices. It may be NaN. */
    double excessGrowth() {
        return norm == 0 ? 0 : Triangle.upper(factors).upperNorm(weight) / norm / (pivots.length + 8);
    }

    double estimateReciprocalCondition() {
        // Permuting the columns of the inverse leaves its norm alone.
        double weighted = Condition.reciprocal(pivots.length, norm, (x, transposed) -> {
            if (transposed) {
                Triangle.upper(factors).transpose().solve(x, cutoffs);
                Triangle.unitLower(factors).transpose().solve(x, cutoffs);
            } else {
                substitute(x);
            }
        });
        return Math.min(1, weight * weighted);
    }

    /** Overwrites a block with contiguous rows by A⁻¹ times it. */
    void solveInPlace(Block<double[]> x) {
        Blocks.swapRows(x, pivots, 0, pivots.length);
        substitute(x);
    }

    private void substitute(Block<double[]> x) {
        Triangle.unitLower(factors).solve(x, cutoffs);
        Triangle.upper(factors).solve(x, cutoffs);
    }

    private void checkSolvable() {
        if (solvable) {
            return;
        }
        if (excessGrowth() > MOST_EXCESS_GROWTH) {
            throw new ArithmeticException("elimination has made U too large for a solution with a small residual;"
                    + " LinearAlgebra.solve and qr are stable on this matrix");
        }
        if (determinantSign() == 0) {
            throw Condition.singular(0);
        }
        if (estimateReciprocalCondition() < Condition.EPSILON) {
            // It may be only badly scaled. That is rare, so the matrix is rebuilt to find out, rather than kept.
            DoubleMatrix product = DoubleMatrix.zeros(pivots.length, pivots.length);
            Blocks.multiply(1, MatrixViews.of(lower()), MatrixViews.of(upper()), 0, MatrixViews.of(product));
            SquareSystem.checkRegular(scheduler, cutoffs, product);
        }
        solvable = true;
    }
}
