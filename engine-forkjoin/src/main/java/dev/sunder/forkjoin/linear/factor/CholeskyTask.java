package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.Unblocked;
import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;

/**
 * A = Uᵀ·U over the upper triangle of a block with contiguous rows, in n³/3 operations:
 *
 * <pre>
 * U₁₁ = chol(A₁₁),   U₁₂ = U₁₁⁻ᵀ·A₁₂,   U₂₂ = chol(A₂₂ − U₁₂ᵀ·U₁₂)
 * </pre>
 *
 * A small matrix is halved. A large one is cut after a panel of rows, so that its update is one panel product, and the
 * next diagonal block is factored beside the rest of that update.
 *
 * <p>It throws {@link ArithmeticException} at the first pivot that is not positive.
 */
public final class CholeskyTask extends Task<Block<double[]>> {
    private final Block<double[]> a;
    private final int firstPivot;
    private final LinearCutoffs cutoffs;

    private CholeskyTask(Block<double[]> a, int firstPivot, LinearCutoffs cutoffs) {
        this.a = a;
        this.firstPivot = firstPivot;
        this.cutoffs = cutoffs;
    }

    /** Factors a matrix. Up to the unblocked order, that needs no call to run within. */
    public static void factor(Block<double[]> a, LinearCutoffs cutoffs) {
        if (a.rows() <= cutoffs.unblockedOrder()) {
            factorLeaf(a, 0);
        } else {
            run(new CholeskyTask(a, 0, cutoffs));
        }
    }

    @Override
    protected Block<double[]> solve() {
        int n = a.rows();
        if (n <= cutoffs.eliminationOrder()) {
            factorLeaf(a, firstPivot);
            return a;
        }
        int panel = cutoffs.choleskyPanelHeight(n);
        int step = n > 2 * panel ? panel : Blocks.cut(n, cutoffs.leafWidth());
        run(diagonalBlock(0, step));
        for (int start = 0; start + step < n; start += step) {
            eliminate(start, start + step, Math.min(n, start + 2 * step));
        }
        return a;
    }

    /** Given U₁₁ in the rows {@code [start, end)}, forms U₁₂, updates A₂₂, and factors that up to {@code nextEnd}. */
    private void eliminate(int start, int end, int nextEnd) {
        int n = a.rows();
        int height = end - start;
        int next = nextEnd - end;
        Block<double[]> u11 = a.clip(start, start, height, height);
        Block<double[]> u12 = a.clip(start, end, height, n);
        Blocks.GEMM.mirrorUpper(u11, Axpby.OVERWRITE); // Each strip of the solve would otherwise transpose it anew.
        new Triangle(u11, true, false).solve(u12, cutoffs);
        forEachIf(nextEnd < n, 2, part -> {
            if (part == 0) {
                Block<double[]> head = u12.clip(0, 0, height, next);
                Blocks.GEMM.updateUpper(-1, head.transpose(), head, 1, a.clip(end, end, next, next));
                run(diagonalBlock(end, next));
            } else {
                Blocks.GEMM.updateUpper(
                        -1, u12.transpose(), u12.clip(0, next, height, n), 1, a.clip(end, nextEnd, n, n));
            }
        });
    }

    private CholeskyTask diagonalBlock(int from, int order) {
        return new CholeskyTask(a.clip(from, from, order, order), firstPivot + from, cutoffs);
    }

    @Override
    protected long size() {
        return a.rows();
    }

    private static void factorLeaf(Block<double[]> a, int firstPivot) {
        int failed = Unblocked.cholesky(LinearSwitch.INSTANCE.current(), a);
        if (failed >= 0) {
            throw new ArithmeticException("the matrix is not positive definite: pivot " + (firstPivot + failed) + " is "
                    + Blocks.get(a, failed, failed));
        }
    }
}
