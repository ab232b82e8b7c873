package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.linear.LinearKernel;
import dev.sunder.forkjoin.kernel.linear.Unblocked;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.warmup.Exercise;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** What a rehearsal runs. A factorization narrows step by step, so one takes the kernel's loops at every width. */
final class LinearExercises {
    /** Wider than a strip of the widest vectors. */
    private static final int ORDER = 39;

    /** The rows of one vector, at each width, and of many. */
    private static final int[] SWAPPED_WIDTHS = {2, 4, 8, 300};

    private LinearExercises() {}

    static List<Exercise<LinearKernel>> all() {
        int[] pivots = new int[ORDER];
        double[] taus = new double[ORDER];
        return List.of(
                factorization("LU", ORDER, 0, (kernel, a) -> Unblocked.lu(kernel, a, pivots)),
                factorization("Cholesky", ORDER, ORDER, Unblocked::cholesky),
                factorization("QR", ORDER, 0, (kernel, a) -> Unblocked.qr(kernel, a, taus)),
                factorization("a wide QR", 3, 0, (kernel, a) -> Unblocked.qr(kernel, a, taus)),
                rowExchanges());
    }

    /** Factors random entries, with {@code shift} added to the diagonal. */
    private static Exercise<LinearKernel> factorization(
            String name, int rows, double shift, BiConsumer<LinearKernel, Block<double[]>> factor) {
        double[] entries =
                new SplittableRandom(1).doubles(rows * (long) ORDER, -1, 1).toArray();
        Block<double[]> a = Blocks.rowMajor(rows, ORDER);
        for (int i = 0; i < rows; i++) {
            entries[a.index(i, i)] += shift;
        }
        return new Exercise<>(name, kernel -> {
            System.arraycopy(entries, 0, a.array(), 0, entries.length);
            factor.accept(kernel, a);
        });
    }

    private static Exercise<LinearKernel> rowExchanges() {
        int[] pivots = {3, 1, 3, 3};
        Block<double[]> a = Blocks.rowMajor(pivots.length, 300);
        return new Exercise<>("row exchanges", kernel -> {
            for (int width : SWAPPED_WIDTHS) {
                kernel.swapRows(a.clip(0, 0, a.rows(), width), pivots, 0, pivots.length);
            }
        });
    }
}
