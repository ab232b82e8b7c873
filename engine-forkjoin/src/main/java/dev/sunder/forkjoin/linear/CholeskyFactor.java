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

/** The transpose of L, in the upper triangle of a block, as {@link CholeskyTask} leaves it. */
final class CholeskyFactor implements Cholesky {
    private final Scheduler scheduler;
    private final LinearCutoffs cutoffs;
    private final Block<double[]> upper;

    /** The matrix's own diagonal. */
    private final double[] diagonal;

    /** Set once a solve has found the factor fit for it. Threads that race find the same. */
    private volatile boolean solvable;

    CholeskyFactor(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
        this.upper = SymmetricCopy.of(a);
        this.diagonal = new double[a.rows()];
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = Blocks.get(upper, i, i);
        }
        CholeskyTask.factor(upper, cutoffs);
    }

    @Override
    public DoubleMatrix lower() {
        return Triangle.upper(upper).transpose().toMatrix();
    }

    @Override
    public DoubleMatrix solve(DoubleMatrix b) {
        int n = diagonal.length;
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
        double reciprocal = Condition.reciprocal(diagonal.length, 1, (x, transposed) -> {
            multiplyByRoots(x);
            solveInPlace(x);
            multiplyByRoots(x);
        });
        if (reciprocal < Condition.EPSILON) {
            throw Condition.singular(reciprocal);
        }
        solvable = true;
    }

    private void multiplyByRoots(Block<double[]> x) {
        for (int i = 0; i < diagonal.length; i++) {
            x.array()[x.index(i, 0)] *= Math.sqrt(diagonal[i]);
        }
    }
}
