package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.Reflections;
import dev.sunder.forkjoin.kernel.linear.Unblocked;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;

/**
 * A = Q·R over a block from {@link #newBlock}: R on and above the diagonal, and the reflections' vectors below it.
 *
 * <p>One triangle T for all columns would cost a third more work and a second matrix, so Q is a product of panels. Each
 * is factored beside the update that the one before it began.
 */
public final class HouseholderQr {
    private final Block<double[]> a;
    private final int steps;

    /** The panels' triangles, side by side. A small matrix has panels of one column, and so only each one's tau. */
    private final Block<double[]> triangles;

    /** Factors a matrix, none of whose columns has a norm near overflow. If it {@link #isSmall}, no call need be running. */
    public HouseholderQr(Block<double[]> a, LinearCutoffs cutoffs) {
        this.a = a;
        this.steps = Math.min(a.rows(), a.columns());
        boolean small = isSmall(a.rows(), a.columns(), cutoffs);
        this.triangles = Blocks.columnMajor(small ? 1 : Math.min(steps, cutoffs.qrPanelWidth(steps)), steps);
        if (small) {
            Unblocked.qr(LinearSwitch.INSTANCE.current(), a, triangles.array());
        } else if (steps > 0) {
            Task.run(new QrTask(panel(0), cutoffs));
            for (int start = 0; start < steps; start += triangles.rows()) {
                lookAhead(start, cutoffs);
            }
        }
    }

    /** Tells whether a matrix is factored without products. */
    public static boolean isSmall(int rows, int columns, LinearCutoffs cutoffs) {
        return Math.max(rows, columns) <= 3 * cutoffs.unblockedOrder();
    }

    /** Returns a block in the layout that its factorization needs: contiguous rows if it is small, and otherwise columns. */
    public static Block<double[]> newBlock(int rows, int columns, LinearCutoffs cutoffs) {
        return isSmall(rows, columns, cutoffs)
                ? Blocks.rowMajor(rows, columns)
                : Blocks.padded(/* rows= */ columns, /* columns= */ rows).transpose();
    }

    /** Sets c ← Qᵀ·c, where Q is square and c has contiguous columns. */
    public void applyTransposed(Block<double[]> c) {
        for (int start = 0; start < steps; start += triangles.rows()) {
            applyPanel(start, true, c);
        }
    }

    /** Sets c ← Q·c, likewise. If c is upper triangular, each panel skips the columns that it would not change. */
    public void apply(Block<double[]> c, boolean triangular) {
        int width = triangles.rows();
        for (int start = steps == 0 ? -1 : (steps - 1) / width * width; start >= 0; start -= width) {
            applyPanel(start, false, c.clip(0, triangular ? start : 0, c.rows(), c.columns()));
        }
    }

    /** Returns 1 or −1. A step whose tau is zero reflects nothing. */
    public int determinantOfQ() {
        int sign = 1;
        for (int k = 0; k < steps; k++) {
            sign = Blocks.get(triangles, k % triangles.rows(), k) == 0 ? sign : -sign;
        }
        return sign;
    }

    private void applyPanel(int start, boolean transposed, Block<double[]> c) {
        if (triangles.rows() == 1) {
            Blocks.forLines(
                    c.columns(),
                    c.rows(),
                    1,
                    (from, to) -> Reflections.reflect(
                            a, start, triangles.array()[start], c.clip(0, from, c.rows(), to - from)));
        } else {
            panel(start).apply(transposed, c.clip(start, 0, c.rows(), c.columns()));
        }
    }

    /** Applies a factored panel to all later columns, and factors the next one meanwhile. */
    private void lookAhead(int start, LinearCutoffs cutoffs) {
        BlockReflector factored = panel(start);
        int end = start + factored.v().columns();
        int nextEnd = Math.min(steps, end + triangles.rows());
        Task.forEachIf(cutoffs.forks((long) a.rows() * (a.columns() - end) * (end - start) * 4), 2, part -> {
            if (part == 1) {
                factored.apply(true, a.clip(start, nextEnd, a.rows(), a.columns()));
            } else if (end < nextEnd) {
                factored.apply(true, a.clip(start, end, a.rows(), nextEnd - end));
                Task.run(new QrTask(panel(end), cutoffs));
            }
        });
    }

    private BlockReflector panel(int start) {
        int width = Math.min(triangles.rows(), steps - start);
        return new BlockReflector(a.clip(start, start, a.rows(), width), triangles.clip(0, start, width, width));
    }
}
