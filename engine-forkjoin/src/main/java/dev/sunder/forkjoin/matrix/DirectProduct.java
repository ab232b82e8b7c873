package dev.sunder.forkjoin.matrix;

import static com.google.common.math.IntMath.divide;
import static java.math.RoundingMode.CEILING;

import dev.sunder.forkjoin.kernel.matrix.Blend;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.kernel.matrix.Term;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * A slab that uses each entry too seldom to repay packing: a small one, or one with a short side. The result is cut into
 * pieces, and the tiles run on the operands where they lie. A piece copies only what a tile cannot take, such as a sum
 * or a transposed view, and only for itself. So no thread reads what another has just written, which on a small product
 * would cost more than the second thread gains.
 */
final class DirectProduct<A> {
    /**
     * Padding a row to a vector's width takes as long as this many scalar multiply-adds. It must save more, and each step
     * on a vector takes as long as two.
     */
    private static final int PADDING_COST = 32;

    /** From this depth on, whole tiles gain more than it costs to blend their sums into the target afterwards. */
    private static final int BLEND_DEPTH = 40;

    /** The rows of a piece are a multiple of the rows of every tile. */
    private static final int ROW_STEP = 12;

    private final Product<A> product;
    private final MatrixKernel<A> kernel;
    private final int pieceRows;
    private final int pieceDepth;
    private final int pieceColumns;

    private DirectProduct(Product<A> product, MatrixCutoffs cutoffs) {
        this.product = product;
        this.kernel = product.precision().kernelFor(product, cutoffs);
        // A block of the right factor stays in the second-level cache. If it is wide, then each of its rows is on a
        // page of its own, and there must be no more of those than the prefetcher and the TLB can follow.
        int entries = cutoffs.directEntries();
        int widest = 2 * cutoffs.blockColumns();
        this.pieceDepth = Grain.evenly(product.depth(), entries / Math.min(product.columns(), widest), 1);
        this.pieceColumns = Grain.evenly(
                product.columns(),
                Math.max(widest / 4, Math.min(widest, entries / 2 / product.depth())),
                Grain.WHOLE_TILES);
        // Each piece fetches or copies its own part of the right factor, and needs enough rows to make up for that.
        boolean rightIsDear = !product.rightLiesInRows() || product.depth() * product.columns() > entries;
        int leastRows = rightIsDear ? Grain.evenly(product.rows(), cutoffs.blockRows(), ROW_STEP) : 1;
        this.pieceRows = Math.max(leastRows, Grain.rows(product, pieceColumns, ROW_STEP, cutoffs));
    }

    /** Tells whether the multiply-adds for each entry of the three matrices are few. */
    static boolean suits(Product<?> product, MatrixCutoffs cutoffs) {
        // Every piece makes its own copies, so a factor that needs them repays packing sooner.
        boolean copies = !product.leftLiesInRows() || !product.rightLiesInRows();
        return product.work() <= (copies ? cutoffs.directReuse() * 3 / 4 : cutoffs.directReuse()) * product.entries();
    }

    static <A> void multiply(Product<A> product, MatrixCutoffs cutoffs) {
        // Two calls, for a fault of JDK 25: docs/architecture.md.
        if (entriesAcrossRows(product) > product.entries() / 2) {
            multiplyInPieces(product.transpose(), cutoffs);
        } else {
            multiplyInPieces(product, cutoffs);
        }
    }

    private static <A> void multiplyInPieces(Product<A> product, MatrixCutoffs cutoffs) {
        DirectProduct<A> slab = new DirectProduct<>(product, cutoffs);
        int down = divide(product.rows(), slab.pieceRows, CEILING);
        int across = divide(product.columns(), slab.pieceColumns, CEILING);
        // A thief takes the later pieces, so this gives the threads different parts of the larger factor.
        if (product.rows() >= product.columns()) {
            Task.forEach(down * across, piece -> slab.multiplyPiece(piece / across, piece % across));
        } else {
            Task.forEach(down * across, piece -> slab.multiplyPiece(piece % down, piece / down));
        }
    }

    /** Counts the entries in column-major matrices, which would be copied one by one. */
    private static long entriesAcrossRows(Product<?> product) {
        return (product.left().isColumnMajor() ? (long) product.rows() * product.depth() : 0)
                + (product.right().isColumnMajor() ? (long) product.depth() * product.columns() : 0)
                + (product.targets().isColumnMajor() ? (long) product.rows() * product.columns() : 0);
    }

    private void multiplyPiece(int down, int across) {
        int row = down * pieceRows;
        int column = across * pieceColumns;
        int rows = Math.min(pieceRows, product.rows() - row);
        int columns = Math.min(pieceColumns, product.columns() - column);
        boolean padded = columns < kernel.lanes() && (columns - 2) * Math.min(rows, pieceDepth) > PADDING_COST;
        int width = padded ? kernel.lanes() : columns;
        boolean copiesLeft = !product.leftLiesInRows();
        boolean copiesRight = padded || !product.rightLiesInRows();
        boolean copiesResult = padded || !product.targets().liesInRows(product.rows(), product.columns());
        boolean blendsLater =
                pieceDepth >= BLEND_DEPTH && columns >= kernel.tile().columns();
        boolean blends = pieceDepth < product.depth()
                || !product.targets().first().blend().overwrites();

        // One loan holds the copy of the right factor, that of the left, and the sums, as far as each is needed.
        int leftAt = copiesRight ? pieceDepth * width : 0;
        int sumsAt = leftAt + (copiesLeft ? rows * pieceDepth : 0);
        int length = sumsAt + (copiesResult || (blendsLater && blends) ? rows * width : 0);
        try (Scratch scratch = Task.scratch()) {
            A copies = product.precision().borrow(scratch, length);
            Sum<A> targets = product.targets();
            for (int from = 0; from < product.depth(); from += pieceDepth) {
                if (from > 0) {
                    Task.checkpoint();
                    targets = targets.again();
                }
                int depth = Math.min(pieceDepth, product.depth() - from);
                Block<A> a = copiesLeft
                        ? copy(product.left(), row, from, Block.rowMajor(copies, leftAt, rows, depth))
                        : product.left().first().block().clip(row, from, rows, depth);
                Block<A> b = copiesRight
                        ? copy(product.right(), from, column, Block.rowMajor(copies, 0, depth, width))
                        : product.right().first().block().clip(from, column, depth, columns);
                Term<A> target = targets.first();
                if (copiesResult || (blendsLater && !target.blend().overwrites())) {
                    Block<A> sums = Block.rowMajor(copies, sumsAt, rows, width);
                    kernel.multiplyDirect(a, b, sums, Blend.OVERWRITE);
                    targets.write(kernel, row, column, sums);
                } else {
                    kernel.multiplyDirect(a, b, target.block().clip(row, column, rows, columns), target.blend());
                }
            }
        }
    }

    private Block<A> copy(Sum<A> factor, int row, int column, Block<A> copy) {
        kernel.add(factor.terms(), row, column, copy);
        return copy;
    }
}
