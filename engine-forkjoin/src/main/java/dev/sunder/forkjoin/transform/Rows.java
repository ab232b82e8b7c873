package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.TransformKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.function.ObjIntConsumer;

/** The transforms and products along the rows of a grid, for one thread. Row r is node r of its level in the tree. */
final class Rows {
    private static final TransformKernel KERNEL = TransformKernel.BEST;
    private static final int LEAF = KERNEL.leafLength();

    /** A power of four of leaves such that both factors' blocks and the work area fit a 32 KiB first-level cache. */
    private static final int MAX_BLOCK = LEAF == 1 || LEAF == 4 ? 1024 : 512;

    private final int primeIndex;
    private final int length;
    private final int block;
    private final boolean sharesRoots;
    private final Butterflies butterflies;
    private final double[] work;

    private Rows(Plan plan, int primeIndex, Scratch scratch) {
        this.primeIndex = primeIndex;
        this.length = plan.rowLength();
        this.block = Math.min(length, MAX_BLOCK);
        this.sharesRoots = Roots.tabulates(plan.rows() - 1, length / LEAF);
        this.work = scratch.doubles(2 * block);
        Butterflies shared = Butterflies.of(primeIndex);
        this.butterflies = sharesRoots
                ? shared
                : new Butterflies(shared.prime(), scratch.doubles(length / LEAF), scratch.doubles(length / LEAF));
    }

    /** Runs an action on the index of every row, in parallel if there is enough work. */
    static void forEach(Plan plan, int primeIndex, ObjIntConsumer<Rows> action) {
        Task.forRange(0, plan.rows(), plan.rowsPerTask(), (from, to) -> {
            try (Scratch scratch = Task.scratch()) {
                Rows rows = new Rows(plan, primeIndex, scratch);
                for (int row = from; row < to; row++) {
                    action.accept(rows, row);
                }
            }
        });
    }

    /** Transforms a row down to its leaves. */
    void forward(double[] x, int row) {
        butterflies.forward(x, row * length, length, LEAF, prepareRoots(row));
    }

    /**
     * Replaces a row of x by its product with that of y, times the number of leaves in a row. Each block goes down to
     * its leaves and back while it is in the first-level cache.
     *
     * @param transformY whether y's row has still to be transformed; if not, and it is not x, it is only read
     */
    void multiply(double[] x, double[] y, boolean transformY, int row) {
        int node = prepareRoots(row);
        int start = row * length;
        butterflies.forward(x, start, length, block, node);
        if (transformY) {
            butterflies.forward(y, start, length, block, node);
        }
        int blocks = length / block;
        for (int i = 0; i < blocks; i++) {
            int at = start + i * block;
            int blockNode = node * blocks + i;
            butterflies.forward(x, at, block, LEAF, blockNode);
            if (transformY) {
                butterflies.forward(y, at, block, LEAF, blockNode);
            }
            int firstPair = blockNode * (block / LEAF / 2);
            KERNEL.multiplyLeaves(butterflies.prime(), x, y, at, block, butterflies.roots(), firstPair, work);
            butterflies.inverse(x, at, block, LEAF, blockNode);
        }
        butterflies.inverse(x, start, length, block, node);
    }

    /** Makes the roots below a row available, and returns the row's node number among them. */
    private int prepareRoots(int row) {
        if (sharesRoots) {
            return row;
        }
        Roots.FORWARD.get(primeIndex).tabulate(row, length / LEAF, butterflies.roots());
        Roots.INVERSE.get(primeIndex).tabulate(row, length / LEAF, butterflies.inverseRoots());
        return 1;
    }
}
