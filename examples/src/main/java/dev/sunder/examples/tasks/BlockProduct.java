package dev.sunder.examples.tasks;

import dev.sunder.api.DivideAndConquer;
import dev.sunder.api.DoubleMatrix;

/** What the eight-way product and Strassen's share: the size is the order, and they stop at single numbers. */
public interface BlockProduct extends DivideAndConquer<BlockProduct.Pair, DoubleMatrix> {
    /** Two square factors of one order. */
    record Pair(DoubleMatrix a, DoubleMatrix b) {
        /** Checks the shapes. */
        public Pair {
            int order = a.rows();
            if (order < 1 || a.columns() != order || b.rows() != order || b.columns() != order) {
                throw new IllegalArgumentException("the factors must be square, of one order and not empty, but are "
                        + order + "×" + a.columns() + " and " + b.rows() + "×" + b.columns());
            }
        }
    }

    @Override
    default boolean isBase(Pair factors) {
        return size(factors) == 1;
    }

    @Override
    default DoubleMatrix solveBase(Pair factors) {
        return DoubleMatrix.wrap(
                1, 1, new double[] {factors.a().get(0, 0) * factors.b().get(0, 0)});
    }

    @Override
    default long size(Pair factors) {
        return factors.a().rows();
    }
}
