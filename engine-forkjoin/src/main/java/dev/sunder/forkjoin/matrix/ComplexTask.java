package dev.sunder.forkjoin.matrix;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.MatrixChooser.ComplexPlan;
import dev.sunder.forkjoin.schedule.Task;
import java.util.List;

/** (p + qi)(r + si) = (pr − qs) + (ps + qr)i in four real products, or in Gauss's three. */
final class ComplexTask extends Task<ComplexMatrix> {
    private final ComplexMatrix a;
    private final ComplexMatrix b;
    private final MatrixChooser chooser;

    ComplexTask(ComplexMatrix a, ComplexMatrix b, MatrixChooser chooser) {
        this.a = a;
        this.b = b;
        this.chooser = chooser;
    }

    @Override
    protected ComplexMatrix solve() {
        ComplexMatrix c = ComplexMatrix.zeros(a.rows(), b.columns());
        if (leastDimension() == 0) {
            return c;
        }
        ComplexPlan plan = chooser.planComplex(leastDimension(), parts(a), parts(b.transpose()));
        Sum<double[]> p = Sum.of(Blocks.of(a.real()));
        Sum<double[]> q = Sum.of(Blocks.of(a.imaginary()));
        Sum<double[]> r = Sum.of(Blocks.of(b.real()));
        Sum<double[]> s = Sum.of(Blocks.of(b.imaginary()));
        Sum<double[]> real = Sum.target(1, 0, Blocks.of(c.real()));
        Sum<double[]> imaginary = Sum.target(1, 0, Blocks.of(c.imaginary()));
        if (plan.gauss()) {
            // ps + qr = (p + q)(r + s) − pr − qs
            add(p, r, real.minus(imaginary), plan);
            add(q, s, real.plus(imaginary).negate().again(), plan);
            add(p.plus(q), r.plus(s), imaginary.again(), plan);
        } else {
            add(p, r, real, plan);
            add(q, s, real.negate().again(), plan);
            add(p, s, imaginary, plan);
            add(q, r, imaginary.again(), plan);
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

    private void add(Sum<double[]> left, Sum<double[]> right, Sum<double[]> targets, ComplexPlan plan) {
        Product<double[]> product =
                new Product<>(Precision.DOUBLE, a.rows(), a.columns(), b.columns(), left, right, targets);
        run(StrassenTask.of(product, plan.levels(), chooser.cutoffs()));
    }

    private static List<Block<double[]>> parts(ComplexMatrix matrix) {
        return List.of(Blocks.of(matrix.real()), Blocks.of(matrix.imaginary()));
    }
}
