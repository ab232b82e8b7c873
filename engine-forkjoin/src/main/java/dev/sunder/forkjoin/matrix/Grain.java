package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.schedule.Task.RangeBody;
import java.util.function.ObjIntConsumer;

/** How much of a product, or of a pass over a matrix, makes one task. */
final class Grain {
    /** Moving one entry through memory takes about as long as this many multiply-adds in a register tile. */
    private static final int ENTRY_COST = 32;

    private Grain() {}

    static boolean isWorthSplitting(Product<?> product, MatrixCutoffs cutoffs) {
        return cost(product) > 2.0 * cutoffs.taskWork();
    }

    /** Returns how many of the given number of equal pieces of a product make a task. */
    static int pieces(int count, Product<?> product, MatrixCutoffs cutoffs) {
        return isWorthSplitting(product, cutoffs)
                ? (int) Math.ceil(count * (cutoffs.taskWork() / cost(product)))
                : count;
    }

    /** Returns how many rows of the result make a task: a multiple of the rows of any tile. */
    static int rows(Product<?> product, MatrixCutoffs cutoffs) {
        int rows = pieces(product.rows(), product, cutoffs);
        return rows >= product.rows() ? rows : rows + Math.floorMod(-rows, blockRows(product, cutoffs));
    }

    /** Returns how many rows of the left factor a worker packs at once. */
    static int blockRows(Product<?> product, MatrixCutoffs cutoffs) {
        return Math.min(cutoffs.blockRows(), product.precision().kernel.tile().blockRows());
    }

    /** Runs a pass over lines of the given number of entries each, in parallel if there are enough. */
    static void forLines(int lines, int length, MatrixCutoffs cutoffs, RangeBody body) {
        int grain = Math.max(1, cutoffs.taskWork() / ENTRY_COST / Math.max(1, length));
        Task.forRange(0, lines, lines <= 2L * grain && lines > 2 ? lines : grain, body);
    }

    /** Runs a pass over a block in parts, each given with its position in row-major order, in which it has no gaps. */
    static <A> void forParts(Block<A> block, MatrixCutoffs cutoffs, ObjIntConsumer<Block<A>> body) {
        int columns = block.columns();
        if (columns > cutoffs.taskWork()) {
            Task.forEach(
                    block.rows(),
                    row -> forLines(
                            columns,
                            1,
                            cutoffs,
                            (from, to) -> body.accept(block.clip(row, from, 1, to - from), row * columns + from)));
        } else if (columns > 0) {
            forLines(
                    block.rows(),
                    columns,
                    cutoffs,
                    (from, to) -> body.accept(block.clip(from, 0, to - from, columns), from * columns));
        }
    }

    private static double cost(Product<?> product) {
        double entries = (double) product.depth() * ((long) product.rows() + product.columns())
                + (double) product.rows() * product.columns();
        return Math.max((double) product.work(), ENTRY_COST * entries);
    }
}
