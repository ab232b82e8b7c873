package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Prime;
import dev.sunder.forkjoin.kernel.integer.TransformKernel;
import dev.sunder.forkjoin.kernel.integer.TransformKernel.Term;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/**
 * The truncated transform down one strip of a grid's columns. The strip is gathered into a buffer, where its rows lie
 * side by side and stay in the cache. Positions and sizes here count rows.
 *
 * <p>A node's polynomial is low + x^(n/2)·high, and its children's are left = low + w·high and right = low − w·high.
 */
final class Columns {
    private static final TransformKernel KERNEL = TransformKernel.BEST;

    private final Butterflies butterflies;
    private final Prime prime;
    private final double[] strip;
    private final int width;

    private Columns(Plan plan, int primeIndex, double[] grid, Scratch scratch) {
        this.butterflies = Butterflies.of(primeIndex);
        this.prime = butterflies.prime();
        this.width = plan.stripWidth();
        this.strip = plan.strips() == 1 ? grid : scratch.doubles(plan.treeRows() * width);
    }

    /** Fills one strip of the grid with the column transforms of a factor. */
    static void forward(Plan plan, int primeIndex, Words factor, double[] grid, int stripIndex) {
        try (Scratch scratch = Task.scratch()) {
            Columns columns = new Columns(plan, primeIndex, grid, scratch);
            int column = stripIndex * columns.width;
            int filled = columns.load(plan, factor, column);
            columns.descend(0, plan.treeRows(), 0, filled, plan.rows());
            columns.scatter(plan, grid, column);
        }
    }

    /** Undoes {@link #forward} in place, but for a factor of {@link Plan#treeRows}. */
    static void inverse(Plan plan, int primeIndex, double[] grid, int stripIndex) {
        try (Scratch scratch = Task.scratch()) {
            Columns columns = new Columns(plan, primeIndex, grid, scratch);
            int column = stripIndex * columns.width;
            columns.gather(plan, grid, column);
            columns.climbToTop(plan.treeRows(), plan.rows());
            columns.scatter(plan, grid, column);
        }
    }

    /** Returns the number of rows that hold anything, at least 1. */
    private int load(Plan plan, Words factor, int column) {
        int filled = 0;
        int end = 0;
        for (int from = column; from < factor.length(); from += plan.rowLength()) {
            int count = Math.min(width, factor.length() - from);
            KERNEL.load(prime, factor.range(from, count), plan.signed(), strip, filled * width);
            end = filled++ * width + count;
        }
        filled = Math.max(filled, 1);
        Arrays.fill(strip, end, filled * width, 0);
        return filled;
    }

    /** Computes the first {@code needed} leaves of a node whose rows from {@code filled} on count as zero. */
    private void descend(int at, int size, int node, int filled, int needed) {
        int half = size / 2;
        if (needed == size && filled > half) {
            clear(at + filled, size - filled);
            butterflies.forward(strip, at * width, size * width, width, node);
            return;
        }
        double w = butterflies.roots()[node];
        int pairs = Math.max(0, filled - half);
        int childFilled = filled - pairs;
        if (needed <= half) {
            combine(at, 1, at, w, at + half, pairs);
            descend(at, half, 2 * node, childFilled, needed);
            return;
        }
        KERNEL.forward2(prime, strip, at * width, half * width, pairs * width, w);
        copy(at + pairs, at + half + pairs, childFilled - pairs); // where high is 0, left = right = low
        descend(at, half, 2 * node, childFilled, half);
        descend(at + half, half, 2 * node + 1, childFilled, needed - half);
    }

    /** {@link #climb} for the whole tree, where the rows beyond the known leaves are zero and w is 1. */
    private void climbToTop(int size, int known) {
        int half = size / 2;
        if (known == size) {
            climb(0, size, 0, known);
            return;
        }
        int pairs = known - half;
        climb(0, half, 0, half);
        copy(pairs, known, half - pairs);
        combine(pairs, 1, pairs, 1, pairs, half - pairs);
        climb(half, half, 1, pairs);
        KERNEL.inverse2(prime, strip, 0, half * width, pairs * width, 1);
    }

    /**
     * Recovers the first {@code known} rows of a node's polynomial from that many leaves, given the polynomial's other
     * rows, which it may overwrite. A node of n rows holds n times its polynomial, so each level doubles.
     */
    private void climb(int at, int size, int node, int known) {
        if (known == size) {
            butterflies.inverse(strip, at * width, size * width, width, node);
            return;
        }
        int half = size / 2;
        int high = at + half;
        double w = butterflies.roots()[node];
        if (known <= half) {
            double oneHalf = (1 - prime.value()) / 2;
            double halfW = prime.balancedProduct(w, oneHalf);
            combine(at + known, oneHalf, at + known, halfW, high + known, half - known); // left, from low and high
            climb(at, half, 2 * node, known);
            combine(at, 2, at, -w, high, known); // low, from left and high
            return;
        }
        int pairs = known - half;
        climb(at, half, 2 * node, half);
        combine(high + pairs, 1, at + pairs, -w, high + pairs, half - pairs); // right, from left and high
        combine(at + pairs, 1, at + pairs, 1, high + pairs, half - pairs); // low, from left and right
        climb(high, half, 2 * node + 1, pairs);
        KERNEL.inverse2(
                prime,
                strip,
                at * width,
                half * width,
                pairs * width,
                butterflies.inverseRoots()[node]);
    }

    /** Sets the rows from {@code to} on to α times those from x plus β times those from y. */
    private void combine(int to, double alpha, int x, double beta, int y, int rows) {
        Term first = new Term(alpha, strip, x * width);
        Term second = new Term(beta, strip, y * width);
        KERNEL.combine(prime, strip, to * width, first, second, rows * width);
    }

    private void copy(int from, int to, int rows) {
        System.arraycopy(strip, from * width, strip, to * width, rows * width);
    }

    private void clear(int at, int rows) {
        Arrays.fill(strip, at * width, (at + rows) * width, 0);
    }

    private void gather(Plan plan, double[] grid, int column) {
        for (int row = 0; strip != grid && row < plan.rows(); row++) {
            System.arraycopy(grid, row * plan.rowLength() + column, strip, row * width, width);
        }
    }

    private void scatter(Plan plan, double[] grid, int column) {
        for (int row = 0; strip != grid && row < plan.rows(); row++) {
            System.arraycopy(strip, row * width, grid, row * plan.rowLength() + column, width);
        }
    }
}
