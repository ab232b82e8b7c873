package dev.sunder.forkjoin.linear;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.linear.factor.LinearCutoffs;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.schedule.Scheduler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square matrix, equilibrated and factored by a method that is stable on it. Its methods run within a call. */
final class SquareSystem {
    /** Columns whose sizes differ by more than this many bits may have misled the scaling of the rows. */
    private static final int WIDE_SPREAD = 16;

    private final Scaling scaling;
    private final LuFactors lu;

    /** Takes the place of LU where elimination has grown. */
    private final @Nullable QrFactors qr;

    private SquareSystem(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a, Scaling scaling) {
        this.scaling = scaling;
        this.lu = LuFactors.inPlace(
                scheduler, cutoffs, scaling.apply(MatrixViews.of(a), Blocks.padded(a.rows(), a.rows())));
        this.qr = lu.excessGrowth() <= 1 ? null : new QrFactors(scheduler, cutoffs, MatrixViews.of(a), scaling);
    }

    /** Returns the x with a·x = b. */
    static DoubleMatrix solve(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a, DoubleMatrix b) {
        return regular(scheduler, cutoffs, a).solve(b);
    }

    /** Throws if a matrix is singular to working precision, however it is scaled. */
    static void checkRegular(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        var unused = regular(scheduler, cutoffs, a);
    }

    static double determinant(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        SquareSystem system = new SquareSystem(scheduler, cutoffs, a, Scaling.rowsFirst(a));
        ScaledProduct product = system.qr != null ? system.qr.scaledDeterminant() : system.lu.determinant();
        product.multiplyByPowersOfTwo(system.scaling.rows);
        product.multiplyByPowersOfTwo(system.scaling.columns);
        if (Double.isInfinite(product.value())) {
            throw new ArithmeticException("the determinant overflows a double: the logarithm of its magnitude, which"
                    + " Lu.logAbsDeterminant returns, is " + product.logAbs());
        }
        return product.value();
    }

    private static SquareSystem regular(Scheduler scheduler, LinearCutoffs cutoffs, DoubleMatrix a) {
        SquareSystem system = new SquareSystem(scheduler, cutoffs, a, Scaling.rowsFirst(a));
        double reciprocal = system.reciprocalCondition();
        if (reciprocal < Condition.EPSILON) {
            Scaling other = Scaling.columnsFirst(a);
            var exponents = Arrays.stream(other.columns).summaryStatistics();
            if (exponents.getMax() - exponents.getMin() > WIDE_SPREAD) {
                system = new SquareSystem(scheduler, cutoffs, a, other);
                reciprocal = Math.max(reciprocal, system.reciprocalCondition());
            }
        }
        if (reciprocal < Condition.EPSILON) {
            throw Condition.singular(reciprocal);
        }
        return system;
    }

    private double reciprocalCondition() {
        return qr != null ? qr.reciprocalCondition() : lu.estimateReciprocalCondition();
    }

    private DoubleMatrix solve(DoubleMatrix b) {
        if (qr != null) {
            return qr.solveTall(b);
        }
        Scaling ofB = Scaling.ofRightHandSide(b, scaling.rows);
        Block<double[]> x = ofB.apply(MatrixViews.of(b), Blocks.rowMajor(b.rows(), b.columns()));
        lu.solveInPlace(x);
        return ofB.unscaleSolution(x, scaling.columns);
    }
}
