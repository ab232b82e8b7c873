package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.kernel.transform.Prime;
import dev.sunder.forkjoin.kernel.transform.PrimeField;
import dev.sunder.forkjoin.kernel.transform.Strip;
import dev.sunder.forkjoin.kernel.transform.Tile;

/**
 * The truncated transform down one strip of a grid's columns. It works in a tile, so the grid is only read or written,
 * once, and holds no intermediate rows. Positions and sizes here count rows.
 *
 * <p>A node's polynomial is low + x^(n/2)·high, and its children's are left = low + w·high and right = low − w·high.
 */
final class ColumnTransform {
    private final TransformPlan plan;
    private final Prime p;
    private final double[] roots;
    private final double[] inverseRoots;
    private final Tile tile;
    private final int column;
    private final Strip strip;

    ColumnTransform(TransformPlan plan, PrimeField field, Tile tile, double[] grid, int column) {
        this.plan = plan;
        this.p = field.prime();
        this.roots = field.roots().table(plan.treeRows());
        this.inverseRoots = field.inverseRoots().table(plan.treeRows());
        this.tile = tile;
        this.column = column;
        this.strip = new Strip(grid, plan.position(column), plan.rowLength());
    }

    /** Fills the strip with the column transforms of a factor. */
    void forward(Words factor) {
        int filled = 0;
        for (int from = column; from < factor.length() || filled == 0; from += plan.rowLength()) {
            int count = Math.max(0, Math.min(plan.stripWidth(), factor.length() - from));
            tile.load(p, factor.range(from, count), plan.signed(), filled++);
        }
        forwardTruncated(0, plan.treeRows(), 0, filled, plan.rows());
    }

    /** Undoes {@link #forward}, but for a factor of {@link TransformPlan#treeRows}. */
    void inverse() {
        if (plan.rows() == plan.treeRows()) {
            tile.inverse(p, 0, plan.rows(), inverseRoots, 0, strip);
            for (int row = 0; row < plan.rows(); row++) {
                tile.write(row, strip);
            }
            return;
        }
        // As in inverseTruncated, but at the top the root is 1, and the rows beyond the known leaves are zero.
        int half = plan.treeRows() / 2;
        int pairs = plan.rows() - half;
        tile.inverse(p, 0, half, inverseRoots, 0, strip);
        for (int row = pairs; row < half; row++) {
            tile.writeSum(row, 1, row, strip, row);
        }
        tile.copy(pairs, half + pairs, half - pairs);
        inverseTruncated(half, half, 1, pairs, 1);
        for (int row = 0; row < pairs; row++) {
            tile.writeSum(row, 1, half + row, strip, row);
            tile.writeSum(row, -1, half + row, strip, half + row);
        }
    }

    /** Computes the first {@code needed} leaves of a node whose rows from {@code filled} on count as zero. */
    private void forwardTruncated(int at, int size, int node, int filled, int needed) {
        int half = size / 2;
        if (needed == size && (filled == size || (filled > half && Tile.radix(size) == 4))) {
            tile.clear(at + filled, size - filled);
            tile.forward(p, at, size, roots, node, strip);
            return;
        }
        int pairs = Math.max(0, filled - half);
        int childFilled = filled - pairs;
        if (needed <= half) {
            tile.addMultiple(p, at, 1, at, roots[node], at + half, pairs);
            forwardTruncated(at, half, 2 * node, childFilled, needed);
            return;
        }
        tile.forward2(p, at, half, pairs, roots[node]);
        tile.copy(at + pairs, at + half + pairs, childFilled - pairs); // where high is 0, left = right = low
        forwardTruncated(at, half, 2 * node, childFilled, half);
        forwardTruncated(at + half, half, 2 * node + 1, childFilled, needed - half);
    }

    /**
     * Recovers the first {@code known} rows of a node's polynomial, times {@code size}, from that many leaves. It is given
     * the polynomial's other rows, and may overwrite them.
     *
     * @param scale takes the given rows to {@code size} times their value; passing it on saves scaling them at each level
     */
    private void inverseTruncated(int at, int size, int node, int known, double scale) {
        if (known == size) {
            tile.inverse(p, at, size, inverseRoots, node, strip);
            return;
        }
        int half = size / 2;
        int high = at + half;
        double minusW = p.balancedProduct(-roots[node], scale);
        if (known <= half) {
            double oneHalf = (1 - p.value()) / 2;
            tile.addMultiple(p, at + known, 1, at + known, roots[node], high + known, half - known); // left
            inverseTruncated(at, half, 2 * node, known, p.balancedProduct(scale, oneHalf));
            tile.addMultiple(p, at, 2, at, minusW, high, known); // low, from left and high
            return;
        }
        int pairs = known - half;
        tile.inverse(p, at, half, inverseRoots, 2 * node, strip);
        tile.addMultiple(p, high + pairs, 1, at + pairs, minusW, high + pairs, half - pairs); // right
        tile.add(p, at + pairs, at + pairs, high + pairs, half - pairs); // low, from left and right
        inverseTruncated(high, half, 2 * node + 1, pairs, 1);
        tile.inverse2(p, at, half, pairs, inverseRoots[node]);
    }
}
