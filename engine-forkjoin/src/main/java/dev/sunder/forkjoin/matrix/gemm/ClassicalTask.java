package dev.sunder.forkjoin.matrix.gemm;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.kernel.matrix.PackingKernel;
import dev.sunder.forkjoin.matrix.operand.LinearCombination;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * T(m, k, n) = 2T(m, k/2, n), 2T(m/2, k, n) or 2T(m, k, n/2), down to a panel product, whose factors fit the shared
 * cache.
 *
 * <p>A panel product keeps every thread busy, so the halves run in turn and only one is packed at a time. They run side
 * by side only where the result is too small to share out.
 *
 * <p>The cuts decide the bits of the result, so they depend on shapes and layouts alone. Each panel product then takes
 * the kernel that is in use at that moment.
 */
final class ClassicalTask<A> extends Task<LinearCombination<A>> {
    private final Product<A> product;
    private final MatrixCutoffs cutoffs;

    ClassicalTask(Product<A> product, MatrixCutoffs cutoffs) {
        this.product = product;
        this.cutoffs = cutoffs;
    }

    @Override
    protected LinearCombination<A> solve() {
        boolean gemv = GemvProduct.suits(product);
        if (!product.targets().isSingle(product.rows(), product.columns())) {
            multiplyAndDistribute();
        } else if (isMostlyDepth()) {
            sumHalvesOfDepth();
        } else if (product.depth() > mostDepth(gemv)) {
            int cut = Partitioning.cut(product.depth(), mostDepth(gemv), 1);
            run(part(product.depthRange(0, cut)));
            run(part(product.depthRange(cut, product.depth())
                    .into(product.targets().accumulating())));
        } else if (gemv) {
            GemvProduct.multiply(product, cutoffs);
        } else if (Math.max(product.rows(), product.columns()) > cutoffs.panelEntries() / product.depth()) {
            halveLongerSide(cutoffs.panelEntries() / product.depth());
        } else if (product.precision().kernel(cutoffs) instanceof PackingKernel<A> kernel
                && PackedProduct.suits(product, cutoffs)) {
            PackedProduct.multiply(product, Trapezoid.WHOLE, kernel, cutoffs);
        } else {
            UnpackedProduct.multiply(product, cutoffs);
        }
        return product.targets();
    }

    @Override
    protected long size() {
        return Math.round(Math.cbrt((double) product.work()));
    }

    private int mostDepth(boolean gemv) {
        if (gemv) {
            return Partitioning.isWorthSplitting(product, cutoffs) ? cutoffs.longDepth() : product.depth();
        }
        if (product.columns() >= cutoffs.unpackedSide()
                || PackedProduct.suits(product, cutoffs)
                || !product.leftHasContiguousRows()) {
            return cutoffs.panelDepth();
        }
        // A narrow product is bound by reading the left factor, which is faster in long runs.
        return Math.min(cutoffs.longDepth(), cutoffs.panelDepth() * cutoffs.unpackedSide() / product.columns());
    }

    /** Tells whether the result is so small, and the depth so great, that the depth is what can best be shared out. */
    private boolean isMostlyDepth() {
        return product.depth() > cutoffs.longDepth()
                && (long) product.rows() * product.columns() <= cutoffs.smallResult()
                && Partitioning.isWorthSplitting(product, cutoffs);
    }

    private void sumHalvesOfDepth() {
        int cut = product.depth() / 2;
        try (Scratch scratch = scratch()) {
            Block<A> upperHalf = borrowResult(scratch);
            both(
                    part(product.depthRange(0, cut)),
                    part(product.depthRange(cut, product.depth()).into(LinearCombination.target(1, 0, upperHalf))));
            product.targets().accumulating().write(product.precision().kernel(cutoffs), 0, 0, upperHalf);
        }
    }

    /** Sums the whole depth in a matrix apart, so that each of several targets is passed over once and not once a panel. */
    private void multiplyAndDistribute() {
        if ((long) product.rows() * product.columns() > 4L * cutoffs.panelEntries()) {
            halveLongerSide(Math.max(product.rows(), product.columns()) - 1);
            return;
        }
        try (Scratch scratch = scratch()) {
            Block<A> sums = borrowResult(scratch);
            MatrixCutoffs deeper = cutoffs.withPanelDepth(cutoffs.leafPanelDepth());
            // The same problem and not a smaller one, so it is no level of the recurrence that a trace shows.
            new ClassicalTask<>(product.into(LinearCombination.target(1, 0, sums)), deeper).solve();
            MatrixKernel<A> kernel = product.precision().kernel(cutoffs);
            Partitioning.forLines(
                    sums.rows(),
                    sums.columns(),
                    cutoffs,
                    (from, to) ->
                            product.targets().write(kernel, from, 0, sums.clip(from, 0, to - from, sums.columns())));
        }
    }

    private void halveLongerSide(int mostLength) {
        if (product.rows() > product.columns()) {
            int cut = Partitioning.cut(product.rows(), mostLength, Partitioning.WHOLE_TILES);
            run(part(product.rowRange(0, cut)));
            run(part(product.rowRange(cut, product.rows())));
        } else {
            int cut = Partitioning.cut(product.columns(), mostLength, Partitioning.WHOLE_TILES);
            run(part(product.columnRange(0, cut)));
            run(part(product.columnRange(cut, product.columns())));
        }
    }

    private Block<A> borrowResult(Scratch scratch) {
        A array = product.precision().borrow(scratch, product.rows() * product.columns());
        return Block.rowMajor(array, product.rows(), product.columns());
    }

    private ClassicalTask<A> part(Product<A> part) {
        return new ClassicalTask<>(part, cutoffs);
    }
}
