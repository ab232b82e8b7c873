package dev.sunder.forkjoin.matrix.gemm;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.PackingKernel;
import dev.sunder.forkjoin.kernel.matrix.ScaledBlock;
import dev.sunder.forkjoin.matrix.operand.LinearCombination;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * The upper triangle or trapezoid of a product. Like {@link ClassicalTask}, it halves the depth and then the longer side,
 * down to a panel product, and it drops the rows and columns that lie wholly below the diagonal. A vector kernel takes a
 * panel product at once, and skips the tiles below the diagonal. For the portable one the halving goes on.
 *
 * <p>Only the cuts of the depth decide the bits, and they come first.
 */
final class UpperTriangleTask<A> extends Task<LinearCombination<A>> {
    private final Product<A> product;
    private final Trapezoid wanted;
    private final MatrixCutoffs cutoffs;

    UpperTriangleTask(Product<A> whole, Trapezoid wanted, MatrixCutoffs cutoffs) {
        int first = Math.min(wanted.firstColumn(0), whole.columns());
        this.product = whole.rowRange(0, wanted.rowsWithin(whole.rows(), whole.columns()))
                .columnRange(first, whole.columns());
        this.wanted = wanted.from(0, first);
        this.cutoffs = cutoffs;
    }

    @Override
    protected LinearCombination<A> solve() {
        int depth = product.depth();
        int longerSide = Math.max(product.rows(), product.columns());
        if (product.work() == 0) {
            return product.targets();
        }
        if (depth > cutoffs.panelDepth()) {
            int cut = Partitioning.cut(depth, cutoffs.panelDepth(), 1);
            run(part(product.depthRange(0, cut), wanted));
            run(part(product.depthRange(cut, depth).into(product.targets().accumulating()), wanted));
        } else if (longerSide > cutoffs.panelEntries() / depth) {
            halveLongerSide(cutoffs.panelEntries() / depth, false);
        } else if (product.precision().kernel(cutoffs) instanceof PackingKernel<A> kernel
                && PackedProduct.suits(product, cutoffs)) {
            PackedProduct.multiply(product, wanted, kernel, cutoffs);
        } else if (wanted.firstColumn(product.rows() - 1) == 0) {
            UnpackedProduct.multiply(product, cutoffs);
        } else if (longerSide > cutoffs.triangleBase()) {
            halveLongerSide(longerSide - 1, Partitioning.isWorthSplitting(product, cutoffs));
        } else {
            cutFromRectangle();
        }
        return product.targets();
    }

    @Override
    protected long size() {
        return product.columns();
    }

    private void halveLongerSide(int mostLength, boolean forks) {
        boolean byRows = product.rows() >= product.columns();
        int length = byRows ? product.rows() : product.columns();
        int cut = Partitioning.cut(length, mostLength, Partitioning.WHOLE_VECTORS);
        UpperTriangleTask<A> first = part(byRows ? product.rowRange(0, cut) : product.columnRange(0, cut), wanted);
        UpperTriangleTask<A> second = byRows
                ? part(product.rowRange(cut, length), wanted.from(cut, 0))
                : part(product.columnRange(cut, length), wanted.from(0, cut));
        if (forks) {
            both(first, second);
        } else {
            run(first);
            run(second);
        }
    }

    private void cutFromRectangle() {
        try (Scratch scratch = scratch()) {
            A array = product.precision().borrow(scratch, product.rows() * product.columns());
            Block<A> sums = Block.rowMajor(array, product.rows(), product.columns());
            UnpackedProduct.multiply(product.into(LinearCombination.target(1, 0, sums)), cutoffs);
            ScaledBlock<A> target = product.targets().first();
            wanted.write(product.precision().kernel(cutoffs), sums, target.block(), target.axpby());
        }
    }

    private UpperTriangleTask<A> part(Product<A> part, Trapezoid entries) {
        return new UpperTriangleTask<>(part, entries, cutoffs);
    }
}
