package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.PanelElimination;
import dev.sunder.forkjoin.kernel.linear.Unblocked;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;

/**
 * P·A = L·U with partial pivoting, over a square block with contiguous rows, in 2n³/3 operations. For the columns
 * {@code [from, to)}, cut in two:
 *
 * <pre>
 * (L₁₁; L₂₁)·U₁₁ = lu(A₁₁; A₂₁),   U₁₂ = L₁₁⁻¹·A₁₂,   L₂₂·U₂₂ = lu(A₂₂ − L₂₁·U₁₂)
 * </pre>
 *
 * with each side's row exchanges made on the other too. A panel is halved, as Toledo does it. The search for pivots is
 * serial, so a wider range is cut into panels, and each is factored beside the update that the one before it began.
 */
public final class LuTask extends Task<int[]> {
    private final Block<double[]> a;
    private final int[] pivots;
    private final int from;
    private final int to;
    private final LinearCutoffs cutoffs;

    /** Shared by all leaves, which run one at a time. */
    private final double[][] leafColumns;

    private LuTask(Block<double[]> a, int[] pivots, int from, int to, LinearCutoffs cutoffs, double[][] leafColumns) {
        this.a = a;
        this.pivots = pivots;
        this.from = from;
        this.to = to;
        this.cutoffs = cutoffs;
        this.leafColumns = leafColumns;
    }

    /**
     * Factors a matrix. Up to the unblocked order, that needs no call to run within.
     *
     * @return for each step i, the row that was exchanged with row i
     */
    public static int[] factor(Block<double[]> a, LinearCutoffs cutoffs) {
        int n = a.rows();
        int[] pivots = new int[n];
        if (n <= cutoffs.eliminationOrder()) {
            Unblocked.lu(LinearSwitch.INSTANCE.current(), a, pivots);
            return pivots;
        }
        return run(new LuTask(a, pivots, 0, n, cutoffs, new double[cutoffs.leafWidth()][n]));
    }

    @Override
    protected int[] solve() {
        int width = to - from;
        int panel = cutoffs.luPanelWidth(a.rows());
        if (width <= cutoffs.leafWidth()) {
            PanelElimination.lu(a.clip(from, from, a.rows(), width), from, pivots, leafColumns);
        } else if (width <= 2 * panel) {
            int middle = from + Blocks.cut(width, cutoffs.leafWidth());
            run(columns(from, middle));
            update(from, middle, middle, to);
            run(columns(middle, to));
            swapRows(middle, to, from, middle);
        } else {
            run(columns(from, from + panel));
            for (int start = from; start < to; start += panel) {
                lookAhead(start, Math.min(to, start + panel), Math.min(to, start + 2 * panel));
            }
        }
        return pivots;
    }

    @Override
    protected long size() {
        return (long) to - from;
    }

    /** Applies the factored panel {@code [start, end)} to all other columns, and factors the next one meanwhile. */
    private void lookAhead(int start, int end, int nextEnd) {
        forEach(2, part -> {
            if (part == 1) {
                update(start, end, nextEnd, to);
                swapRows(start, end, from, start);
            } else if (end < nextEnd) {
                update(start, end, end, nextEnd);
                run(columns(end, nextEnd));
            }
        });
    }

    /** Applies the steps {@code [start, end)} to the columns {@code [left, right)}, which lie to their right. */
    private void update(int start, int end, int left, int right) {
        if (left == right) {
            return;
        }
        int steps = end - start;
        Block<double[]> a12 = a.clip(start, left, steps, right - left);
        swapRows(start, end, left, right);
        Triangle.unitLower(a.clip(start, start, steps, steps)).solve(a12, cutoffs);
        Blocks.multiply(-1, a.clip(end, start, a.rows(), steps), a12, 1, a.clip(end, left, a.rows(), right - left));
    }

    private void swapRows(int start, int end, int left, int right) {
        Blocks.swapRows(a.clip(0, left, a.rows(), right - left), pivots, start, end);
    }

    private LuTask columns(int first, int end) {
        return new LuTask(a, pivots, first, end, cutoffs, leafColumns);
    }
}
