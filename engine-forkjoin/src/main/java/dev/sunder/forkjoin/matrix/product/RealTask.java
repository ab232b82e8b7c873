package dev.sunder.forkjoin.matrix.product;

import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.gemm.Gemm;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.matrix.plan.MatrixChooser;
import dev.sunder.forkjoin.matrix.plan.MatrixChooser.Plan;
import dev.sunder.forkjoin.matrix.plan.Symmetry;
import dev.sunder.forkjoin.schedule.Task;

/** c ← alpha·a·b + beta·c in floating point, by the algorithm that the chooser picks. */
public final class RealTask<A> extends Task<Block<A>> {
    private final Gemm<A> gemm;
    private final Block<A> a;
    private final Block<A> b;
    private final Block<A> c;
    private final Axpby axpby;
    private final MatrixChooser chooser;

    public RealTask(Gemm<A> gemm, Block<A> a, Block<A> b, Block<A> c, Axpby axpby, MatrixChooser chooser) {
        this.gemm = gemm;
        this.a = a;
        this.b = b;
        this.c = c;
        this.axpby = axpby;
        this.chooser = chooser;
    }

    @Override
    protected Block<A> solve() {
        if (size() == 0 || axpby.alpha() == 0) {
            gemm.update(0, a, b, axpby.beta(), c);
            return c;
        }
        Plan plan = chooser.planReal(gemm.precision(), a, b, c, axpby);
        if (plan.symmetry() == Symmetry.SYMMETRIC) {
            Block<A> rows = c.alongRows(); // The result is its own transpose.
            gemm.updateUpper(axpby.alpha(), a, b, axpby.beta(), rows);
            gemm.mirrorUpper(rows, Axpby.OVERWRITE);
        } else {
            gemm.multiply(Product.of(gemm.precision(), axpby.alpha(), a, b, axpby.beta(), c), plan.levels());
        }
        return c;
    }

    @Override
    protected long size() {
        return Math.min(a.columns(), Math.min(c.rows(), c.columns()));
    }
}
