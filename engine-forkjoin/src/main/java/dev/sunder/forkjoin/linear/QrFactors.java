package dev.sunder.forkjoin.linear;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebraChecks;
import dev.sunder.api.Qr;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.linear.factor.HouseholderQr;
import dev.sunder.forkjoin.linear.factor.LinearCutoffs;
import dev.sunder.forkjoin.linear.factor.Triangle;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Task;

/**
 * The QR factors of a scaled matrix. Scaling columns by powers of two changes no digit of Q or R, and keeps sums of
 * squares in range. Methods that are not public run within a call.
 */
final class QrFactors implements Qr {
    /** Sums over long columns are taken in pieces, so the noise in R stops growing with the rows at about this many. */
    private static final int MOST_NOISY_ROWS = 8192;

    final Scaling scaling;
    final HouseholderQr reflections;
    private final Scheduler scheduler;
    private final LinearCutoffs cutoffs;
    private final Block<double[]> factors;

    /** Set once a solve has found the rank full. Threads that race find the same. */
    private volatile boolean solvable;

    /** The public methods need a scaling that leaves the rows alone. */
    QrFactors(Scheduler scheduler, LinearCutoffs cutoffs, Block<double[]> a, Scaling scaling) {
        this.scheduler = scheduler;
        this.cutoffs = cutoffs;
        this.scaling = scaling;
        this.factors = scaling.apply(a, HouseholderQr.newBlock(a.rows(), a.columns(), cutoffs));
        this.reflections = new HouseholderQr(factors, cutoffs);
    }

    @Override
    public DoubleMatrix q() {
        return scheduler.run(new OperationTask<>(steps(), () -> {
            Block<double[]> q = Blocks.columnMajor(factors.rows(), steps());
            for (int i = 0; i < steps(); i++) {
                Blocks.set(q, i, i, 1);
            }
            reflections.apply(q, true);
            return new Scaling(new int[q.rows()], new int[steps()]).toMatrix(q, "Q");
        }));
    }

    @Override
    public DoubleMatrix r() {
        return scheduler.run(new OperationTask<>(steps(), this::unscaledR));
    }

    @Override
    public DoubleMatrix solve(DoubleMatrix b) {
        LinearAlgebraChecks.checkRightHandSide(factors.rows(), factors.columns(), b);
        return scheduler.run(new OperationTask<>(steps(), () -> {
            if (factors.rows() < factors.columns()) {
                return solveWide(b);
            }
            if (!solvable) {
                checkFullRank("column", reciprocalCondition());
                solvable = true;
            }
            return solveTall(b);
        }));
    }

    /** Returns R⁻¹·Qᵀ·b, for a matrix that is not wide. */
    DoubleMatrix solveTall(DoubleMatrix b) {
        Scaling ofB = Scaling.ofRightHandSide(b, scaling.rows);
        Block<double[]> x = reflected(b, ofB).clip(0, 0, steps(), b.columns());
        triangle().solve(x, cutoffs);
        return ofB.unscaleSolution(x, scaling.columns);
    }

    /** Returns the square part of the scaled R. */
    Triangle triangle() {
        return Triangle.upper(factors.clip(0, 0, steps(), steps()));
    }

    double reciprocalCondition() {
        Triangle r = triangle();
        return Condition.reciprocal(
                steps(), r.upperNorm(1), (x, transposed) -> (transposed ? r.transpose() : r).solve(x, cutoffs));
    }

    /**
     * Throws if a column of a matrix that is not wide lies in the span of those before it, but for rounding. Its distance
     * from that span is its entry on the diagonal of R. Near dependence may also show only in the condition.
     *
     * @param line what the caller knows a column as
     */
    void checkFullRank(String line, double reciprocalCondition) {
        double noise = Math.min(factors.rows() + 8, MOST_NOISY_ROWS) * Condition.EPSILON;
        int nearest = 0;
        double least = 1;
        for (int j = 0; j < steps() && least > noise; j++) {
            Task.checkpoint();
            double squares = 0;
            for (int i = 0; i <= j; i++) {
                squares += Blocks.get(factors, i, j) * Blocks.get(factors, i, j);
            }
            double distance = Math.abs(Blocks.get(factors, j, j)) / Math.max(1, Math.sqrt(squares));
            if (distance < least) {
                least = distance;
                nearest = j;
            }
        }
        if (least <= noise || reciprocalCondition < Condition.EPSILON) {
            throw new ArithmeticException(line + " " + nearest + " is zero or linearly dependent on the " + line
                    + "s before it, so the matrix is singular to working precision: "
                    + Condition.describe(reciprocalCondition));
        }
    }

    /** Returns the determinant of a square matrix as it was scaled. */
    ScaledProduct scaledDeterminant() {
        ScaledProduct product = ScaledProduct.ofDiagonal(factors);
        product.multiply(reflections.determinantOfQ());
        return product;
    }

    /** Q is square here, so the solutions are those of R·x = Qᵀ·b. */
    private DoubleMatrix solveWide(DoubleMatrix b) {
        if (!solvable) {
            // A row of R may be nothing but rounding errors, which scaling it would hide.
            Scaling none = new Scaling(new int[factors.columns()], new int[steps()]);
            QrFactors ofRows = new QrFactors(scheduler, cutoffs, scaledR().transpose(), none);
            ofRows.checkFullRank("row", ofRows.reciprocalCondition());
            solvable = true;
        }
        Scaling ofB = Scaling.ofRightHandSide(b, scaling.rows);
        DoubleMatrix reflected = ofB.unscaleSolution(reflected(b, ofB), scaling.rows);
        return LeastSquares.solve(scheduler, cutoffs, unscaledR(), reflected);
    }

    private Block<double[]> reflected(DoubleMatrix b, Scaling ofB) {
        Block<double[]> c = ofB.apply(MatrixViews.of(b), Blocks.columnMajor(b.rows(), b.columns()));
        reflections.applyTransposed(c);
        return c;
    }

    private DoubleMatrix unscaledR() {
        return new Scaling(new int[steps()], Scaling.negated(scaling.columns)).toMatrix(scaledR(), "R");
    }

    private Block<double[]> scaledR() {
        Block<double[]> r = Blocks.columnMajor(steps(), factors.columns());
        for (int j = 0; j < r.columns(); j++) {
            for (int i = 0; i < Math.min(j + 1, steps()); i++) {
                Blocks.set(r, i, j, Blocks.get(factors, i, j));
            }
        }
        return r;
    }

    private int steps() {
        return Math.min(factors.rows(), factors.columns());
    }
}
