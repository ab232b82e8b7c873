package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.Substitution;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * B ← T⁻¹·B, in n² operations a column: S(n) = 2S(n/2) + one product. For a lower triangle,
 *
 * <pre>
 * X₁ = T₁₁⁻¹·B₁,   X₂ = T₂₂⁻¹·(B₂ − T₂₁·X₁)
 * </pre>
 *
 * and an upper one starts from the bottom. Columns are independent, so a wide B is halved and solved side by side.
 */
final class TriangularSolveTask extends Task<Block<double[]>> {
    private final Triangle t;
    private final Block<double[]> b;
    private final LinearCutoffs cutoffs;

    TriangularSolveTask(Triangle t, Block<double[]> b, LinearCutoffs cutoffs) {
        this.t = t;
        this.b = b;
        this.cutoffs = cutoffs;
    }

    @Override
    protected Block<double[]> solve() {
        int n = t.order();
        int width = b.columns();
        boolean large = cutoffs.forks((long) n * n * width);
        if (width > cutoffs.stripWidth() && width >= n) {
            int cut = Blocks.cut(width, cutoffs.leastCopiedWidth() / 2);
            allIf(large, part(t, b.clip(0, 0, n, cut)), part(t, b.clip(0, cut, n, width)));
        } else if (n > cutoffs.triangleLeafOrder()) {
            int cut = Blocks.cut(n, cutoffs.triangleLeafOrder());
            int first = t.lower() ? 0 : cut;
            int second = t.lower() ? cut : 0;
            Block<double[]> solved = b.clip(first, 0, t.lower() ? cut : n, width);
            Block<double[]> rest = b.clip(second, 0, n - solved.rows(), width);
            allIf(large, part(t.diagonalBlock(first, solved.rows()), solved));
            Blocks.multiply(-1, t.block().clip(second, first, rest.rows(), solved.rows()), solved, 1, rest);
            allIf(large, part(t.diagonalBlock(second, rest.rows()), rest));
        } else if (width >= cutoffs.leastCopiedWidth() && b.columnStride() == 1) {
            try (Scratch scratch = scratch()) {
                Substitution.solveRows(
                        t.block(), t.lower(), t.unit(), b, scratch.doubleRows(cutoffs.triangleLeafOrder()));
            }
        } else {
            Substitution.solveInPlace(t.block(), t.lower(), t.unit(), b);
        }
        return b;
    }

    @Override
    protected long size() {
        return t.order();
    }

    private TriangularSolveTask part(Triangle triangle, Block<double[]> columns) {
        return new TriangularSolveTask(triangle, columns, cutoffs);
    }
}
