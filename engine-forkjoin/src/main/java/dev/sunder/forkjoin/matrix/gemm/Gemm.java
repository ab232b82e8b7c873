package dev.sunder.forkjoin.matrix.gemm;

import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.matrix.operand.Precision;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * The way in to real products, for the matrix operations and for algorithms that are built on them. Its methods run
 * within a call, take views of any layout, and check nothing: shapes must match, and {@code c} must share no entry with
 * a factor. As in the BLAS, the factors are not read if alpha is 0, and {@code c} is not read if beta is 0.
 *
 * <p>{@link #update} and {@link #updateUpper} are classical, and so have the classical bound on each entry's error.
 */
public record Gemm<A>(Precision<A> precision, MatrixCutoffs cutoffs) {
    /** Scalar loops do this many multiply-adds, in any layout, while a task would start and make its copies. */
    private static final int TINY_WORK = 2000;

    /** A contiguous result with fewer rows or columns may do better as matrix-vector products. */
    private static final int TINY_LEAST_SIDE = 6;

    /** The side of the squares in which a triangle is mirrored. */
    private static final int MIRRORED_SIDE = 128;

    /** Sets c ← alpha·a·b + beta·c: the BLAS's {@code gemm}. */
    public void update(double alpha, Block<A> a, Block<A> b, double beta, Block<A> c) {
        if (c.isColumnMajor()) {
            // The transposed product is written along memory.
            update(alpha, b.transpose(), a.transpose(), beta, c.transpose());
        } else if (alpha == 0 || a.columns() == 0 || c.rows() == 0 || c.columns() == 0) {
            scale(beta, c);
        } else if (isTiny(a, b, c)) {
            updateTiny(Task.scheduler(), alpha, a, b, beta, c);
        } else {
            multiply(Product.of(precision, alpha, a, b, beta, c), 0);
        }
    }

    /**
     * Like {@link #update}, for the upper triangle of {@code c} and its diagonal, in about half the time: the BLAS's
     * {@code gemmt}, and {@code syrk} if b is the transpose of a. The rest of {@code c} is neither read nor written. If
     * {@code c} is tall, the diagonal is the one that ends in its bottom right corner.
     */
    public void updateUpper(double alpha, Block<A> a, Block<A> b, double beta, Block<A> c) {
        Trapezoid wanted = new Trapezoid(c.rows() - c.columns());
        if (alpha == 0 || a.columns() == 0 || c.columns() == 0) {
            for (int i = 0; i < c.rows(); i++) {
                scale(beta, c.clip(i, wanted.firstColumn(i), 1, c.columns()));
            }
        } else if (c.rows() <= cutoffs.triangleBase()) {
            // The general product has better ways with a small result, such as sharing out its depth.
            try (Scratch scratch = Task.scratch()) {
                Block<A> sums =
                        Block.rowMajor(precision.borrow(scratch, c.rows() * c.columns()), c.rows(), c.columns());
                update(1, a, b, 0, sums);
                wanted.write(precision.kernel(cutoffs), sums, c, new Axpby(alpha, beta));
            }
        } else {
            Product<A> product = Product.of(precision, alpha, a, b, beta, c);
            precision.countUse(Task.scheduler(), product.work() / 2);
            Task.run(new UpperTriangleTask<>(product, wanted, cutoffs));
        }
    }

    /** Updates each entry below the diagonal of a square {@code c} with its mirror image above. */
    public void mirrorUpper(Block<A> c, Axpby axpby) {
        MatrixKernel<A> kernel = precision.kernel(cutoffs);
        int side = MIRRORED_SIDE;
        Task.forEachIf(c.rows() > 2 * side, Partitioning.pieces(c.rows(), side), band -> {
            int row = band * side;
            for (int i = row + 1; i < Math.min(c.rows(), row + side); i++) {
                kernel.axpby(c.clip(row, i, i - row, 1).transpose(), c.clip(i, row, 1, i - row), axpby);
            }
            for (int column = 0; column < row; column += side) {
                kernel.axpby(c.clip(column, row, side, side).transpose(), c.clip(row, column, side, side), axpby);
            }
        });
    }

    /** Runs a product that is not empty, with the given levels of Strassen, which may be 0. */
    public void multiply(Product<A> product, int levels) {
        precision.countUse(Task.scheduler(), (long) Partitioning.cost(product));
        Task.run(StrassenTask.of(product, levels, cutoffs));
    }

    /**
     * Tells whether a product is so small that making a task of it would show in its time. That decides its bits, so it
     * does not depend on the kernel.
     */
    public boolean isTiny(Block<A> a, Block<A> b, Block<A> c) {
        int depth = a.columns();
        int longestSide = Math.max(depth, Math.max(c.rows(), c.columns()));
        if (depth == 0 || longestSide >= Math.min(cutoffs.unpackedSide(), cutoffs.strassenBase())) {
            return false;
        }
        boolean contiguous = a.columnStride() == 1 && b.columnStride() == 1 && c.columnStride() == 1;
        return (contiguous && Math.min(c.rows(), c.columns()) >= TINY_LEAST_SIDE)
                || c.rows() * depth * c.columns() <= TINY_WORK;
    }

    /** Like {@link #update} for a tiny product and an alpha other than 0. It needs no call to run within. */
    public void updateTiny(Scheduler scheduler, double alpha, Block<A> a, Block<A> b, double beta, Block<A> c) {
        // At these sizes the portable loops run at a third of their best rate.
        precision.countUse(scheduler, 3L * c.rows() * a.columns() * c.columns());
        precision.kernel(cutoffs).multiplyUnpacked(a, b, c, new Axpby(alpha, beta));
    }

    private void scale(double beta, Block<A> c) {
        if (beta == 1) {
            return;
        }
        MatrixKernel<A> kernel = precision.kernel(cutoffs);
        Partitioning.forParts(c, cutoffs, (part, position) -> {
            if (beta == 0) {
                kernel.clear(part);
            } else {
                kernel.axpby(part, part, new Axpby(beta, 0));
            }
        });
    }
}
