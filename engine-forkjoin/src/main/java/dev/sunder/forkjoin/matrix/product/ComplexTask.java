package dev.sunder.forkjoin.matrix.product;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.gemm.Gemm;
import dev.sunder.forkjoin.matrix.operand.LinearCombination;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import dev.sunder.forkjoin.matrix.operand.Precision;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.matrix.plan.MatrixChooser;
import dev.sunder.forkjoin.matrix.plan.MatrixChooser.Plan;
import dev.sunder.forkjoin.matrix.plan.Symmetry;
import dev.sunder.forkjoin.schedule.Task;

/** (p + qi)(r + si) = (pr − qs) + (ps + qr)i in four real products, in four triangles, or in Gauss's three products. */
public final class ComplexTask extends Task<ComplexMatrix> {
    private final ComplexMatrix a;
    private final ComplexMatrix b;
    private final MatrixChooser chooser;
    private final Gemm<double[]> gemm;

    public ComplexTask(ComplexMatrix a, ComplexMatrix b, MatrixChooser chooser) {
        this.a = a;
        this.b = b;
        this.chooser = chooser;
        this.gemm = new Gemm<>(Precision.DOUBLE, chooser.cutoffs());
    }

    @Override
    protected ComplexMatrix solve() {
        ComplexMatrix c = ComplexMatrix.zeros(a.rows(), b.columns());
        if (leastDimension() == 0) {
            return c;
        }
        Block<double[]> p = MatrixViews.of(a.real());
        Block<double[]> q = MatrixViews.of(a.imaginary());
        Block<double[]> r = MatrixViews.of(b.real());
        Block<double[]> s = MatrixViews.of(b.imaginary());
        Block<double[]> real = MatrixViews.of(c.real());
        Block<double[]> imaginary = MatrixViews.of(c.imaginary());
        Plan plan = chooser.planComplex(p, q, r, s);
        if (plan.symmetry() != Symmetry.NONE) {
            gemm.updateUpper(1, p, r, 0, real);
            gemm.updateUpper(-1, q, s, 1, real);
            gemm.updateUpper(1, p, s, 0, imaginary);
            gemm.updateUpper(1, q, r, 1, imaginary);
            mirror(real, imaginary, plan.symmetry());
        } else if (plan.gauss()) {
            // ps + qr = (p + q)(r + s) − pr − qs
            LinearCombination<double[]> re = LinearCombination.target(1, 0, real);
            LinearCombination<double[]> im = LinearCombination.target(1, 0, imaginary);
            add(LinearCombination.of(p), LinearCombination.of(r), re.minus(im), plan);
            add(
                    LinearCombination.of(q),
                    LinearCombination.of(s),
                    re.plus(im).negate().accumulating(),
                    plan);
            add(sum(p, q), sum(r, s), im.accumulating(), plan);
        } else {
            gemm.multiply(Product.of(Precision.DOUBLE, 1, p, r, 0, real), 0);
            gemm.multiply(Product.of(Precision.DOUBLE, -1, q, s, 1, real), 0);
            gemm.multiply(Product.of(Precision.DOUBLE, 1, p, s, 0, imaginary), 0);
            gemm.multiply(Product.of(Precision.DOUBLE, 1, q, r, 1, imaginary), 0);
        }
        return c;
    }

    @Override
    protected long size() {
        return leastDimension();
    }

    private int leastDimension() {
        return Math.min(a.columns(), Math.min(a.rows(), b.columns()));
    }

    private void mirror(Block<double[]> real, Block<double[]> imaginary, Symmetry symmetry) {
        gemm.mirrorUpper(real, Axpby.OVERWRITE);
        if (symmetry == Symmetry.SYMMETRIC) {
            gemm.mirrorUpper(imaginary, Axpby.OVERWRITE);
            return;
        }
        // Subtracting from the zeros that are there, unlike negating, makes no −0.0.
        gemm.mirrorUpper(imaginary, new Axpby(-1, 1));
        for (int i = 0; i < imaginary.rows(); i++) {
            imaginary.array()[imaginary.index(i, i)] = 0;
        }
    }

    private void add(
            LinearCombination<double[]> left,
            LinearCombination<double[]> right,
            LinearCombination<double[]> targets,
            Plan plan) {
        gemm.multiply(
                new Product<>(Precision.DOUBLE, a.rows(), a.columns(), b.columns(), left, right, targets),
                plan.levels());
    }

    private static LinearCombination<double[]> sum(Block<double[]> x, Block<double[]> y) {
        return LinearCombination.of(x).plus(LinearCombination.of(y));
    }
}
