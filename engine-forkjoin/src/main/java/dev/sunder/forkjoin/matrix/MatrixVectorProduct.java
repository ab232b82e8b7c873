package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/** A product with one row or one column. It uses each entry of the matrix once, so packing could only slow it. */
final class MatrixVectorProduct {
    /** A column-major matrix is read in runs of at least this many entries, so that the prefetcher can follow. */
    private static final int SHORTEST_RUN = 1024;

    private MatrixVectorProduct() {}

    static boolean suits(Product<?> product, MatrixCutoffs cutoffs) {
        return (product.rows() == 1 || product.columns() == 1)
                && product.hasPlainFactors()
                && product.depth() <= Math.max(cutoffs.slabDepth(), cutoffs.taskWork() / 32);
    }

    static <A> void multiply(Product<A> given, MatrixCutoffs cutoffs) {
        Product<A> product = given.columns() == 1 ? given : given.transpose();
        Precision<A> precision = product.precision();
        MatrixKernel<A> kernel = precision.kernel;
        Block<A> matrix = product.left().first().block();
        int depth = product.depth();
        int grain = Math.max(Grain.rows(product, cutoffs), matrix.isColumnMajor() ? SHORTEST_RUN : 1);
        try (Scratch shared = Task.scratch()) {
            A x = precision.borrow(shared, depth);
            product.right().read(kernel, 0, 0, Block.rowMajor(x, depth, 1));
            Task.forRange(0, product.rows(), grain, (from, to) -> {
                try (Scratch own = Task.scratch()) {
                    A y = precision.borrow(own, to - from);
                    kernel.multiplyVector(matrix.clip(from, 0, to - from, depth), x, y);
                    product.targets().write(kernel, from, 0, Block.rowMajor(y, to - from, 1));
                }
            });
        }
    }
}
