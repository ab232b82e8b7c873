package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Blend;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.kernel.matrix.Term;
import dev.sunder.forkjoin.schedule.Task;

/** c ← alpha·a·b + beta·c in floating point: settles the BLAS's special cases, and picks an algorithm for the rest. */
final class RealTask<A> extends Task<Sum<A>> {
    private final Product<A> product;
    private final MatrixChooser chooser;

    RealTask(Product<A> product, MatrixChooser chooser) {
        this.product = product;
        this.chooser = chooser;
    }

    @Override
    protected Sum<A> solve() {
        Term<A> target = product.targets().first();
        if (product.work() == 0 || target.blend().scale() == 0) {
            scale(target.block(), target.blend().keep());
            return product.targets();
        }
        return run(StrassenTask.of(product, chooser.levels(product), chooser.cutoffs()));
    }

    @Override
    protected long size() {
        return product.leastDimension();
    }

    private void scale(Block<A> c, double beta) {
        if (beta == 1) {
            return;
        }
        MatrixKernel<A> kernel = product.precision().kernel(chooser.cutoffs());
        Grain.forParts(c, chooser.cutoffs(), (part, position) -> {
            if (beta == 0) {
                kernel.clear(part);
            } else {
                kernel.blend(part, part, new Blend(0, beta));
            }
        });
    }
}
