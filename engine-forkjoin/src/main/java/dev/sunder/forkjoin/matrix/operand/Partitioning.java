package dev.sunder.forkjoin.matrix.operand;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.schedule.Task.RangeBody;
import java.util.function.ObjIntConsumer;

/** How much of a product, or of a pass over a matrix, makes one task. */
public final class Partitioning {
    /** Cuts at multiples of this leave whole tiles and whole vectors, and so no ragged edge inside a matrix. */
    public static final int WHOLE_TILES = 64;

    /** Cuts at multiples of this leave whole vectors. */
    public static final int WHOLE_VECTORS = 16;

    /** Moving one entry through memory takes about as long as this many multiply-adds in a register tile. */
    private static final int ENTRY_COST = 32;

    private Partitioning() {}

    public static boolean isWorthSplitting(Product<?> product, MatrixCutoffs cutoffs) {
        return cost(product) > 2.0 * cutoffs.taskWork();
    }

    /** Returns how many rows make a task, in a strip of the result of the given width: a multiple of step, or all. */
    public static int rows(Product<?> product, int columns, int step, MatrixCutoffs cutoffs) {
        if (!isWorthSplitting(product, cutoffs)) {
            return product.rows();
        }
        double costOfRow = cost(product) * columns / product.columns() / product.rows();
        return (int) Math.min(product.rows(), Math.ceil(cutoffs.taskWork() / costOfRow / step) * step);
    }

    /** Returns the length of the fewest pieces, all about equal and none above {@code most}, that make up a length. */
    public static int evenPieceLength(int length, int most, int step) {
        if (length <= most) {
            return length;
        }
        int even = pieces(length, pieces(length, most));
        return Math.min(most, roundUp(even, step));
    }

    /** Returns a cut near the middle that leads to the fewest pieces, all of about one length. */
    public static int cut(int length, int mostLength, int step) {
        return evenPieceLength(length, mostLength, step) * (pieces(length, mostLength) / 2);
    }

    /** Returns how many pieces of the given length cover a length. Guava's division would slow a first call. */
    public static int pieces(int length, int pieceLength) {
        return length == 0 ? 0 : (length - 1) / pieceLength + 1;
    }

    public static int roundUp(int length, int step) {
        return length + Math.floorMod(-length, step);
    }

    /** Runs a pass over lines of the given number of entries each, in parallel if there are enough. */
    public static void forLines(int lines, int length, MatrixCutoffs cutoffs, RangeBody body) {
        int grain = Math.max(1, cutoffs.taskWork() / ENTRY_COST / Math.max(1, length));
        Task.forRangeIf((long) lines * length > 2L * (cutoffs.taskWork() / ENTRY_COST), 0, lines, grain, body);
    }

    /** Runs a pass over a block in parts, each given with its position in row-major order, in which it has no gaps. */
    public static <A> void forParts(Block<A> block, MatrixCutoffs cutoffs, ObjIntConsumer<Block<A>> body) {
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

    /** Returns the time that a product takes, in multiply-adds, whether its arithmetic or its memory sets it. */
    public static double cost(Product<?> product) {
        return (double) Math.max(product.work(), ENTRY_COST * product.entries());
    }
}
