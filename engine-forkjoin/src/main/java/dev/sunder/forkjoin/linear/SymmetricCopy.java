package dev.sunder.forkjoin.linear;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebraChecks;
import dev.sunder.forkjoin.kernel.linear.Mirrors;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import java.util.concurrent.atomic.AtomicBoolean;

/** Checks that a matrix is finite and symmetric, and copies its lower triangle into the upper one of a new block. */
final class SymmetricCopy {
    /** The root of the tolerance of {@link LinearAlgebraChecks#checkSymmetric}, which has the last word. */
    private static final double ROOT_OF_ASYMMETRY = 0x1p-10;

    /** Up to this order, a copy is too brief to share out, or to leave out the triangle that is not needed. */
    private static final int SMALL_ORDER = 128;

    private SymmetricCopy() {}

    static Block<double[]> of(DoubleMatrix a) {
        Block<double[]> source = MatrixViews.of(a);
        int n = a.rows();
        if (n <= SMALL_ORDER) {
            Block<double[]> copy = Blocks.copyOf(source);
            if (!Mirrors.match(source, 0, n)) {
                copyNearlySymmetric(a, copy);
            }
            return copy;
        }
        AtomicBoolean isExact = new AtomicBoolean(true);
        Block<double[]> copy = Blocks.paddedDuring(
                n,
                () -> Blocks.forLines(n, n / 2, Mirrors.TILE, (from, to) -> {
                    if (isExact.get() && !Mirrors.match(source, from, to)) {
                        isExact.set(false);
                    }
                }));
        Block<double[]> rows = source.alongRows();
        if (isExact.get() && rows.columnStride() == 1) {
            Blocks.forLines(n, n / 2, 1, (from, to) -> {
                for (int i = from; i < to; i++) {
                    System.arraycopy(rows.array(), rows.index(i, i), copy.array(), copy.index(i, i), n - i);
                }
            });
        } else {
            copyNearlySymmetric(a, copy);
        }
        return copy;
    }

    private static void copyNearlySymmetric(DoubleMatrix a, Block<double[]> copy) {
        Block<double[]> source = MatrixViews.of(a);
        double[] tolerances = new double[a.rows()];
        for (int i = 0; i < tolerances.length; i++) {
            tolerances[i] = ROOT_OF_ASYMMETRY * Math.sqrt(Math.abs(Blocks.get(source, i, i)));
        }
        Blocks.forLines(a.rows(), a.rows(), Mirrors.TILE, (from, to) -> {
            if (!Mirrors.copyIfNear(source, tolerances, copy, from, to)) {
                LinearAlgebraChecks.checkFinite("a", a);
                LinearAlgebraChecks.checkSymmetric(a);
            }
        });
    }
}
