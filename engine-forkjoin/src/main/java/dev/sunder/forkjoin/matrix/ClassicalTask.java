package dev.sunder.forkjoin.matrix;

import static com.google.common.math.IntMath.divide;
import static java.math.RoundingMode.CEILING;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.kernel.matrix.Term;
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
        if (isMostlyDepth()) {
            sumHalvesOfDepth();
        } else if (product.depth() > slabDepth()) {
            int cut = cut(product.depth(), slabDepth());
            run(part(product.depthRange(0, cut)));
            run(part(product.depthRange(cut, product.depth())
                    .into(product.targets().again())));
        } else if (ThinProduct.suits(product)) {
            ThinProduct.multiply(product, cutoffs);
        } else if (isMostlyWidth()) {
            int cut = cut(product.columns(), product.columns() * 2 / 3);
            both(part(product.columnRange(0, cut)), part(product.columnRange(cut, product.columns())));
        } else if (product.columns() > cutoffs.slabColumns()) {
            int cut = cut(product.columns(), cutoffs.slabColumns());
            run(part(product.columnRange(0, cut)));
            run(part(product.columnRange(cut, product.columns())));
        } else if (isDirect()) {
            multiplyDirect();
        } else {
            PackedProduct.multiply(product, cutoffs);
        }
        return product.targets();
    }

    @Override
    protected long size() {
        return Math.round(Math.cbrt((double) product.work()));
    }

    /** With so few rows, each packed entry is used too seldom to be worth sending from core to core. */
    private boolean isFlat() {
        return product.rows() <= cutoffs.blockRows();
    }

    private int slabDepth() {
        if (ThinProduct.suits(product)) {
            return Grain.isWorthSplitting(product, cutoffs) ? cutoffs.slabDepth() : product.depth();
        }
        // A flat slab must fit in the cache of the one worker that packs it.
        return isFlat() && product.columns() > cutoffs.blockRows() ? cutoffs.slabDepth() / 4 : cutoffs.slabDepth();
    }

    /** Tells whether the result is so small, and the depth so great, that the depth is what can best be shared out. */
    private boolean isMostlyDepth() {
        return product.depth() > cutoffs.slabDepth()
                && (long) product.rows() * product.columns() <= (long) cutoffs.blockRows() * cutoffs.blockColumns()
                && Grain.isWorthSplitting(product, cutoffs);
    }

    private boolean isMostlyWidth() {
        return isFlat()
                && product.columns() > cutoffs.blockColumns() * 3 / 4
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
                && kernel.prefersDirect(
                        product.left().first().block(), product.right().first().block(), target.block());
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
        int aligned = Math.min(slabLength, (even + 63) & -64);
        return aligned * (slabs / 2);
    }

    private ClassicalTask<A> part(Product<A> part) {
        return new ClassicalTask<>(part, cutoffs);
    }
}
