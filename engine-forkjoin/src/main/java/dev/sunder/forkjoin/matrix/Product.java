package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Block;

/** The job of multiplying {@code left}, rows × depth, by {@code right}, depth × columns, into each of the targets. */
record Product<A>(Precision<A> precision, int rows, int depth, int columns, Sum<A> left, Sum<A> right, Sum<A> targets) {
    /** Returns the job c ← alpha·a·b + beta·c. */
    static <A> Product<A> of(Precision<A> precision, double alpha, Block<A> a, Block<A> b, double beta, Block<A> c) {
        return new Product<>(
                precision, a.rows(), a.columns(), b.columns(), Sum.of(a), Sum.of(b), Sum.target(alpha, beta, c));
    }

    /** Returns the number of multiply-adds in the classical method. */
    long work() {
        return (long) rows * depth * columns;
    }

    /** Returns the number of entries in the two factors and the result. */
    long entries() {
        return (long) rows * depth + (long) depth * columns + (long) rows * columns;
    }

    int leastDimension() {
        return Math.min(depth, Math.min(rows, columns));
    }

    /** Tells whether each factor is one whole block, which can be read where it lies. */
    boolean hasPlainFactors() {
        return left.isSingle(rows, depth) && right.isSingle(depth, columns);
    }

    boolean leftLiesInRows() {
        return left.liesInRows(rows, depth);
    }

    boolean rightLiesInRows() {
        return right.liesInRows(depth, columns);
    }

    Product<A> transpose() {
        return new Product<>(precision, columns, depth, rows, right.transpose(), left.transpose(), targets.transpose());
    }

    Product<A> into(Sum<A> newTargets) {
        return new Product<>(precision, rows, depth, columns, left, right, newTargets);
    }

    Product<A> columnRange(int from, int to) {
        int width = to - from;
        return new Product<>(
                precision,
                rows,
                depth,
                width,
                left,
                right.clip(0, from, depth, width),
                targets.clip(0, from, rows, width));
    }

    Product<A> depthRange(int from, int to) {
        int length = to - from;
        return new Product<>(
                precision,
                rows,
                length,
                columns,
                left.clip(0, from, rows, length),
                right.clip(from, 0, length, columns),
                targets);
    }
}
