package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.Householder;
import dev.sunder.forkjoin.kernel.linear.Reflections;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/**
 * Unblocked QR, in two passes a column, which share out the rows of long columns. No column's norm may be near overflow.
 */
final class HouseholderPanel {
    private final Block<double[]> a;
    private final int pieceRows;
    private final double[] dots;

    HouseholderPanel(Block<double[]> a, LinearCutoffs cutoffs) {
        this.a = a;
        this.pieceRows = cutoffs.pieceRows();
        this.dots = new double[a.columns()];
    }

    /** Factors the panel, and fills in the triangle T of its block reflector. */
    void factor(Block<double[]> t) {
        for (int k = 0; k < a.columns(); k++) {
            double tau = reflect(k);
            for (int i = 0; i < k; i++) {
                double sum = 0;
                for (int p = i; p < k; p++) {
                    sum += Blocks.get(t, i, p) * dots[p];
                }
                Blocks.set(t, i, k, sum);
            }
            Blocks.set(t, k, k, tau);
        }
    }

    /**
     * Finds the I − tau·v·vᵀ that clears column k below the diagonal, stores v there, and reflects the later columns.
     * Leaves −tau·vᵀ·(column j) in {@code dots[j]}, for each j but k.
     *
     * @return tau
     */
    private double reflect(int k) {
        double[] entries = a.array();
        int diagonal = a.index(k, k);
        formDots(k);
        double unit = 1;
        if (Householder.isTiny(entries[diagonal], dots[k])) {
            unit = 1 / Householder.MAGNIFIER;
            Reflections.scale(a, k, Householder.MAGNIFIER, k, a.rows());
            formDots(k);
        }
        Householder reflection = Householder.of(entries[diagonal], dots[k]);
        entries[diagonal] = reflection.beta() * unit;
        for (int j = 0, at = a.index(k, 0); j < dots.length; j++, at += a.columnStride()) {
            dots[j] = -reflection.tau() * (entries[at] + reflection.scale() * dots[j]);
            if (j > k) {
                entries[at] += dots[j];
            }
        }
        update(k, reflection.scale());
        return reflection.tau();
    }

    private void formDots(int k) {
        int pieces = (a.rows() - 1) / pieceRows + 1;
        if (pieces == 1) {
            Reflections.dots(a, k, k + 1, a.rows(), dots);
            return;
        }
        double[][] shares = new double[pieces][dots.length];
        Task.forRange(
                k + 1,
                a.rows(),
                pieceRows,
                (from, to) -> Reflections.dots(a, k, from, to, shares[(from - k - 1) / pieceRows]));
        Arrays.fill(dots, 0);
        for (double[] share : shares) {
            for (int j = 0; j < dots.length; j++) {
                dots[j] += share[j];
            }
        }
    }

    private void update(int k, double scale) {
        if (a.rows() <= pieceRows) {
            Reflections.update(a, k, scale, dots, k + 1, a.rows());
        } else {
            Task.forRange(k + 1, a.rows(), pieceRows, (from, to) -> Reflections.update(a, k, scale, dots, from, to));
        }
    }
}
