package dev.sunder.forkjoin.linear;

import static dev.sunder.api.LinearAlgebraChecks.checkRightHandSide;
import static dev.sunder.api.LinearAlgebraChecks.checkSquare;

import dev.sunder.api.Cholesky;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebra;
import dev.sunder.api.Lu;
import dev.sunder.api.Qr;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.HouseholderQr;
import dev.sunder.forkjoin.linear.factor.LinearCutoffs;
import dev.sunder.forkjoin.linear.factor.LinearSwitch;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.schedule.Scheduler;
import java.util.function.Supplier;

/** {@link LinearAlgebra} on a scheduler: checks the shapes of each call, and starts its task. */
public final class ForkJoinLinearAlgebra implements LinearAlgebra {
    private final Scheduler scheduler;
    private final LinearCutoffs cutoffs;

    public ForkJoinLinearAlgebra(Scheduler scheduler) {
        this(scheduler, LinearCutoffs.DEFAULT);
    }

    ForkJoinLinearAlgebra(Scheduler scheduler, LinearCutoffs cutoffs) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
    }

    @Override
    public Lu lu(DoubleMatrix a) {
        checkSquare("lu", a);
        int n = a.rows();
        return factor(
                n,
                n <= cutoffs.unblockedOrder(),
                () -> LuFactors.ofCopy(scheduler, cutoffs, a).checkFinite());
    }

    @Override
    public Cholesky cholesky(DoubleMatrix a) {
        checkSquare("cholesky", a);
        return factor(a.rows(), a.rows() <= cutoffs.unblockedOrder(), () -> new CholeskyFactor(scheduler, cutoffs, a));
    }

    @Override
    public Qr qr(DoubleMatrix a) {
        Block<double[]> block = MatrixViews.of(a);
        return factor(
                a.columns(),
                HouseholderQr.isSmall(a.rows(), a.columns(), cutoffs),
                () -> new QrFactors(scheduler, cutoffs, block, Scaling.ofColumns(a, false)));
    }

    @Override
    public DoubleMatrix solve(DoubleMatrix a, DoubleMatrix b) {
        checkSquare("solve", a);
        checkRightHandSide(a.rows(), a.columns(), b);
        return call(a.rows(), () -> {
            Scaling.checkFinite(b);
            return SquareSystem.solve(scheduler, cutoffs, a, b);
        });
    }

    @Override
    public DoubleMatrix leastSquares(DoubleMatrix a, DoubleMatrix b) {
        checkRightHandSide(a.rows(), a.columns(), b);
        return call(a.columns(), () -> LeastSquares.solve(scheduler, cutoffs, a, b));
    }

    @Override
    public DoubleMatrix inverse(DoubleMatrix a) {
        checkSquare("inverse", a);
        return call(a.rows(), () -> SquareSystem.solve(scheduler, cutoffs, a, DoubleMatrix.identity(a.rows())));
    }

    @Override
    public double determinant(DoubleMatrix a) {
        checkSquare("determinant", a);
        return call(a.rows(), () -> SquareSystem.determinant(scheduler, cutoffs, a));
    }

    /** A small factorization makes no task, and is over before a call would have started. */
    private <R> R factor(int order, boolean small, Supplier<R> steps) {
        if (!small) {
            return call(order, steps);
        }
        scheduler.admit();
        LinearSwitch.countUse(scheduler, order);
        return steps.get();
    }

    private <R> R call(int order, Supplier<R> steps) {
        LinearSwitch.countUse(scheduler, order);
        return scheduler.run(new OperationTask<>(order, steps));
    }
}
