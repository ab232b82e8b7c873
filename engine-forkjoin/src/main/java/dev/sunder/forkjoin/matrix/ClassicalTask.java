package dev.sunder.forkjoin.matrix;

import static com.google.common.math.IntMath.divide;
import static java.math.RoundingMode.CEILING;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * T(m, k, n) = 2T(m, k/2, n) or 2T(m, k, n/2), down to a slab whose right factor fits the shared cache when packed.
 *
 * <p>A slab with many rows keeps every thread busy, so such halves run in turn and only one slab is packed at a time.
 * The halves run side by side where the result is too flat or too small to share out.
 */
final class ClassicalTask<A> extends Task<Sum<A>> {
    private final Product<A> product;
    private final MatrixCutoffs cutoffs;
    private final MatrixKernel<A> kernel;

    ClassicalTask(Product<A> product, MatrixCutoffs cutoffs) {
        this.product = product;
        this.cutoffs = cutoffs;
        this.kernel = product.precision().kernel;
    }

    @Override
    protected Sum<A> solve() {
        boolean flat = product.rows() <= cutoffs.blockRows();
        // A flat product uses each packed entry so few times that its slab must stay in the worker's own cache.
        int slabDepth = flat ? Math.min(cutoffs.blockColumns(), cutoffs.slabDepth()) : cutoffs.slabDepth();
        int slabColumns = flat ? cutoffs.blockColumns() : cutoffs.slabColumns();
        if (isMostlyDepth()) {
            sumHalvesOfDepth();
        } else if (MatrixVectorProduct.suits(product, cutoffs)) {
            MatrixVectorProduct.multiply(product, cutoffs);
        } else if (isDirect()) {
            multiplyDirect();
        } else if (product.columns() > slabColumns) {
            int cut = cut(product.columns(), slabColumns);
            ClassicalTask<A> first = part(product.columnRange(0, cut));
            ClassicalTask<A> second = part(product.columnRange(cut, product.columns()));
            if (flat) {
                both(first, second);
            } else {
                run(first);
                run(second);
            }
        } else if (product.depth() > slabDepth) {
            int cut = cut(product.depth(), slabDepth);
            run(part(product.depthRange(0, cut)));
            run(part(product.depthRange(cut, product.depth())
                    .into(product.targets().again())));
        } else {
            PackedProduct.multiply(product, cutoffs);
        }
        return product.targets();
    }

    @Override
    protected long size() {
        return Math.round(Math.cbrt((double) product.work()));
    }

    /** Tells whether the result is so small, and the depth so great, that only the depth can be shared out. */
    private boolean isMostlyDepth() {
        long entries = (long) product.rows() * product.columns();
        return product.depth() > cutoffs.slabDepth()
                && entries <= 4L * cutoffs.blockRows() * cutoffs.blockColumns()
                && Grain.isWorthSplitting(product, cutoffs);
    }

    private void sumHalvesOfDepth() {
        int cut = product.depth() / 2;
        try (Scratch scratch = scratch()) {
            A array = product.precision().borrow(scratch, product.rows() * product.columns());
            Block<A> upperHalf = Block.rowMajor(array, product.rows(), product.columns());
            both(
                    part(product.depthRange(0, cut)),
                    part(product.depthRange(cut, product.depth()).into(Sum.target(1, 0, upperHalf))));
            product.targets().again().write(kernel, 0, 0, upperHalf);
        }
    }

    private boolean isDirect() {
        Term<A> target = product.targets().first();
        return product.hasPlainFactors()
                && product.targets().isSingle(product.rows(), product.columns())
                && kernel.prefersDirect(product.right().first().block(), target.block(), target.blend());
    }

    private void multiplyDirect() {
        Block<A> a = product.left().first().block();
        Block<A> b = product.right().first().block();
        Term<A> target = product.targets().first();
        forRange(0, product.rows(), Grain.rows(product, cutoffs), (from, to) -> {
            Block<A> c = target.block().clip(from, 0, to - from, product.columns());
            kernel.multiplyDirect(a.clip(from, 0, to - from, product.depth()), b, c, target.blend());
        });
    }

    /** Returns a cut near the middle that leads to the fewest slabs, all of about one length. */
    private static int cut(int length, int slabLength) {
        int slabs = divide(length, slabLength, CEILING);
        int even = divide(length, slabs, CEILING);
        // Whole tiles and whole vectors leave no ragged edge inside the matrix.
        int aligned = Math.min(slabLength, (even + 31) & -32);
        return aligned * (slabs / 2);
    }

    private ClassicalTask<A> part(Product<A> part) {
        return new ClassicalTask<>(part, cutoffs);
    }
}
