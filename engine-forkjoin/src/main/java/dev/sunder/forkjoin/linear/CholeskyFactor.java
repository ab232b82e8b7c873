package dev.sunder.forkjoin.linear;

import dev.sunder.api.Cholesky;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebraChecks;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.linear.factor.CholeskyTask;
import dev.sunder.forkjoin.linear.factor.LinearCutoffs;
import dev.sunder.forkjoin.linear.factor.Triangle;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/** The transpose of L, in the upper triangle of a block, as {@link CholeskyTask} leaves it. */
final class CholeskyFactor implements Cholesky {
    private final Scheduler scheduler;
    private final LinearCutoffs cutoffs;
    private final Block<double[]> upper;

    /** Set once a solve has found the factor fit for it. Threads that race find the same. */
    private volatile boolean solvable;

    CholeskyFactor(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
        this.upper = SymmetricCopy.of(a);
        CholeskyTask.factor(upper, cutoffs);
    }

    @Override
    public DoubleMatrix lower() {
        return Triangle.upper(upper).transpose().toMatrix();
    }

    @Override
    public DoubleMatrix solve(DoubleMatrix b) {
        int n = upper.rows();
        LinearAlgebraChecks.checkRightHandSide(n, n, b);
        return scheduler.run(new OperationTask<>(n, () -> {
            Block<double[]> x = Scaling.copyOfRightHandSide(b);
            checkSolvable();
            solveInPlace(x);
            return Scaling.finite(x, "the solution");
        }));
    }

    @Override
    public double logDeterminant() {
        return 2 * ScaledProduct.ofDiagonal(upper).logAbs();
    }

    private void solveInPlace(Block<double[]> x) {
        Triangle.upper(upper).transpose().solve(x, cutoffs);
        Triangle.upper(upper).solve(x, cutoffs);
    }

    /** The error depends on the condition of the matrix scaled to a unit diagonal, whose norm is at least 1. */
    private void checkSolvable() {
        if (solvable) {
            return;
        }
        double[] roots = rootsOfDiagonal();
        double reciprocal = Condition.reciprocal(roots.length, 1, (x, transposed) -> {
            multiply(x, roots);
            solveInPlace(x);
            multiply(x, roots);
        });
        if (reciprocal < Condition.EPSILON) {
            throw Condition.singular(reciprocal);
        }
        solvable = true;
    }

    /** The roots of the matrix's diagonal are the lengths of U's columns. A quarter of their squares cannot overflow. */
    private double[] rootsOfDiagonal() {
        double[] sums = new double[upper.rows()];
        for (int i = 0; i < sums.length; i++) {
            Task.checkpoint();
            for (int j = i; j < sums.length; j++) {
                double half = Blocks.get(upper, i, j) / 2;
                sums[j] += half * half;
            }
        }
        // Squares may underflow, but no column is shorter than its last entry.
        Arrays.setAll(sums, j -> Math.max(2 * Math.sqrt(sums[j]), Blocks.get(upper, j, j)));
        return sums;
    }

    private static void multiply(Block<double[]> x, double[] factors) {
        for (int i = 0; i < factors.length; i++) {
            x.array()[x.index(i, 0)] *= factors[i];
        }
    }
}
