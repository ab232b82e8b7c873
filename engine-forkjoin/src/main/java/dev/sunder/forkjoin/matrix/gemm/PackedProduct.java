package dev.sunder.forkjoin.matrix.gemm;

import static dev.sunder.forkjoin.kernel.matrix.PackingKernel.LEFT_STRIDE;
import static dev.sunder.forkjoin.matrix.operand.Partitioning.pieces;
import static dev.sunder.forkjoin.matrix.operand.Partitioning.roundUp;

import dev.sunder.forkjoin.kernel.CacheLine;
import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.PackingKernel;
import dev.sunder.forkjoin.kernel.matrix.PackingKernel.BlockSizes;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.matrix.operand.Product;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import org.jspecify.annotations.Nullable;

/**
 * The loops round a vector kernel's tile, for one panel product with one target, or for a trapezoid of it.
 *
 * <p>They are BLIS's, with the factors' roles exchanged. A task packs a block of columns of the right factor, which then
 * stays in cache. One tile's rows of the left factor stay in the first-level cache while the tiles walk
 * along those rows of the result. Java cannot prefetch, and this is the order in which the hardware does.
 *
 * <p>A deep left factor that meets many blocks is packed once, and shared. Otherwise each task packs its rows as it
 * comes to them.
 */
final class PackedProduct<A> {
    /** A block this wide gives runs along the result that the hardware prefetches well, so a wider one gains nothing. */
    private static final int MOST_BLOCK_COLUMNS = 512;

    /** A block that is cut narrower, to give each thread its own, keeps at least this many columns. */
    private static final int LEAST_BLOCK_COLUMNS = 64;

    /** A factor is packed in pieces of about this many entries, which stay in cache while a sum of blocks is formed. */
    private static final int PIECE_ENTRIES = 4096;

    /** The tiles' worth of rows that are packed at once from a column-major left factor, to use its cache lines in full. */
    private static final int TRANSPOSED_TILES = 4;

    /** Where the micro-panels of one block of the right factor lie. */
    private record Panels<A>(A array, int start) {}

    private final Product<A> product;
    private final Trapezoid wanted;
    private final PackingKernel<A> kernel;
    private final MatrixCutoffs cutoffs;
    private final BlockSizes tile;
    private final boolean forks;
    private final int blockColumns;
    private final int blocks;
    private final int panelStride;
    private final int alignedStart;

    /**
     * The packed left factor, if it is shared. The blocks of the right factor then follow it in its array, since only a
     * large array has a known alignment.
     */
    private final @Nullable Block<A> sharedLeft;

    private PackedProduct(
            Product<A> product, Trapezoid wanted, PackingKernel<A> kernel, MatrixCutoffs cutoffs, Scratch scratch) {
        this.product = product;
        this.wanted = wanted;
        this.kernel = kernel;
        this.cutoffs = cutoffs;
        this.tile = kernel.sizes();
        this.forks = Partitioning.isWorthSplitting(product, cutoffs);
        this.blockColumns = chooseBlockColumns();
        this.blocks = pieces(product.columns(), blockColumns);
        // An odd number of rows keeps the micro-panels from all falling on the same sets of the cache.
        this.panelStride = (product.depth() | 1) * tile.columns();
        this.alignedStart = CacheLine.firstAligned(product.precision().bytes);
        boolean shares = product.leftHasContiguousRows()
                ? blocks > 2 && 2 * product.depth() > cutoffs.panelDepth()
                : blocks > 1 && 4 * product.depth() > cutoffs.panelDepth();
        this.sharedLeft = shares ? borrowLeft(scratch, product.rows(), blocks * blockLength()) : null;
    }

    /** Tells whether packing pays: not if a packed entry of the left factor, or a row of tiles, would do little work. */
    static boolean suits(Product<?> product, MatrixCutoffs cutoffs) {
        int side = cutoffs.unpackedSide();
        if ((long) product.depth() * product.columns() < side) {
            return false;
        }
        // So few rows of the result would read each packed entry of the right factor only a few times.
        boolean low = Math.max(product.rows(), product.depth()) <= 3 * side / 4 && product.rightHasContiguousRows();
        boolean flat = product.columns() <= side || product.depth() < side / 8 || low;
        return !(flat && product.leftHasContiguousRows() && product.targetHasContiguousRows());
    }

    static <A> void multiply(Product<A> product, Trapezoid wanted, PackingKernel<A> kernel, MatrixCutoffs cutoffs) {
        try (Scratch scratch = Task.scratch()) {
            PackedProduct<A> loops = new PackedProduct<>(product, wanted, kernel, cutoffs, scratch);
            if (loops.sharedLeft != null) {
                loops.packSharedLeft(loops.sharedLeft);
            }
            Task.forEachIf(loops.forks, loops.blocks, loops::multiplyBlock);
        }
    }

    /** The bits do not depend on this, so it may follow the number of threads. */
    private int chooseBlockColumns() {
        int most =
                Math.min(MOST_BLOCK_COLUMNS, Math.min(tile.blockEntries(), cutoffs.blockEntries()) / product.depth());
        int count = pieces(product.columns(), Math.max(most, tile.columns()));
        if (forks) {
            count = Math.max(
                    count, Math.min(roundUp(count, Task.parallelism()), product.columns() / LEAST_BLOCK_COLUMNS));
        }
        return roundUp(pieces(product.columns(), count), tile.columns());
    }

    private int blockLength() {
        return blockColumns / tile.columns() * panelStride;
    }

    private int endOfLeft(int rows) {
        return alignedStart + roundUp(rows, tile.rows()) * LEFT_STRIDE;
    }

    private Block<A> borrowLeft(Scratch scratch, int rows, int extra) {
        A array = product.precision().borrow(scratch, endOfLeft(rows) + extra);
        return new Block<>(array, alignedStart, rows, product.depth(), LEFT_STRIDE, 1);
    }

    private void packSharedLeft(Block<A> packed) {
        int rows = packed.rows();
        int depth = packed.columns();
        // A piece is long in the direction in which the factor lies in memory.
        int pieceRows = roundUp(product.left().isColumnMajor() ? 256 : pieces(PIECE_ENTRIES, depth), tile.rows());
        Partitioning.forLines(pieces(rows, pieceRows), pieceRows * depth, cutoffs, (from, to) -> {
            for (int row = from * pieceRows; row < Math.min(rows, to * pieceRows); row += pieceRows) {
                packLeft(row, packed.clip(row, 0, pieceRows, depth));
            }
        });
    }

    private void packLeft(int row, Block<A> packed) {
        kernel.add(product.left().terms(), row, 0, packed);
        // The last tile's spare rows are never written back, but subnormals left in them would slow some CPUs.
        int spare = roundUp(packed.rows(), tile.rows()) - packed.rows();
        if (spare > 0) {
            kernel.clear(new Block<>(
                    packed.array(), packed.index(packed.rows(), 0), spare, packed.columns(), LEFT_STRIDE, 1));
        }
    }

    private void multiplyBlock(int block) {
        int column = block * blockColumns;
        int columns = Math.min(blockColumns, product.columns() - column);
        try (Scratch scratch = Task.scratch()) {
            Panels<A> panels = sharedLeft != null
                    ? new Panels<>(sharedLeft.array(), endOfLeft(product.rows()) + block * blockLength())
                    : new Panels<>(product.precision().borrow(scratch, alignedStart + blockLength()), alignedStart);
            packRight(column, columns, panels);
            // These are parallel too, so that threads which run out of blocks help with the last ones.
            int grain = Partitioning.rows(product, columns, TRANSPOSED_TILES * tile.rows(), cutoffs);
            int rows = wanted.rowsWithin(product.rows(), column + columns);
            Task.forRangeIf(forks, 0, rows, grain, (from, to) -> multiplyRows(from, to, column, columns, panels));
        }
    }

    private void packRight(int column, int columns, Panels<A> panels) {
        int depth = product.depth();
        int width = tile.columns();
        int whole = product.right().isColumnMajor() ? 0 : columns - columns % width;
        if (whole > 0 && product.rightHasContiguousRows()) {
            kernel.packPanels(
                    product.right().first().block().clip(0, column, depth, whole),
                    panels.array,
                    panels.start,
                    panelStride);
        } else if (whole > 0) {
            packSumOfRight(column, whole, panels);
        }
        // A micro-panel is itself a block, which takes any layout and is padded with zeros past the factor's edge.
        for (int j = whole; j < columns; j += width) {
            Block<A> panel = Block.rowMajor(panels.array, panels.start + j / width * panelStride, depth, width);
            kernel.add(product.right().terms(), 0, column + j, panel);
        }
    }

    private void packSumOfRight(int column, int columns, Panels<A> panels) {
        int pieceRows = roundUp(pieces(PIECE_ENTRIES / 2, columns), 4);
        try (Scratch scratch = Task.scratch()) {
            A array = product.precision().borrow(scratch, pieceRows * columns);
            for (int row = 0; row < product.depth(); row += pieceRows) {
                Block<A> piece = Block.rowMajor(array, Math.min(pieceRows, product.depth() - row), columns);
                kernel.add(product.right().terms(), row, column, piece);
                kernel.packPanels(piece, panels.array, panels.start + row * tile.columns(), panelStride);
            }
        }
    }

    private void multiplyRows(int from, int to, int column, int columns, Panels<A> panels) {
        int step = product.left().isColumnMajor() ? TRANSPOSED_TILES * tile.rows() : tile.rows();
        try (Scratch scratch = Task.scratch()) {
            Block<A> left = sharedLeft != null ? sharedLeft : borrowLeft(scratch, step, 0);
            boolean hasEdge = (to - from) % tile.rows() != 0
                    || wanted.firstColumn(to - 1) > column
                    || columns % tile.columns() != 0
                    || !product.targetHasContiguousRows();
            A spare = product.precision().borrow(scratch, hasEdge ? tile.rows() * blockColumns : 0);
            for (int row = from; row < to; row += tile.rows()) {
                int packedRow = sharedLeft != null ? row : (row - from) % step;
                if (sharedLeft == null && packedRow == 0) {
                    packLeft(row, left.clip(0, 0, to - row, product.depth()));
                }
                Block<A> target =
                        product.targets().first().block().clip(row, column, Math.min(tile.rows(), to - row), columns);
                multiplyTiles(left.array(), left.index(packedRow, 0), panels, target, wanted.from(row, column), spare);
            }
        }
    }

    /**
     * Updates one row of tiles. Those that the target cannot take whole, at the diagonal and at its edges, are formed in
     * {@code spare}.
     */
    private void multiplyTiles(A left, int leftAt, Panels<A> panels, Block<A> target, Trapezoid entries, A spare) {
        int width = tile.columns();
        int columns = target.columns();
        Axpby axpby = product.targets().first().axpby();
        int start = Math.min(columns, roundUp(entries.firstColumn(target.rows() - 1), width));
        if (start > 0) {
            int first = entries.firstColumn(0) / width * width;
            Block<A> sums = Block.rowMajor(spare, tile.rows(), roundUp(start - first, width));
            multiplyFrom(first, left, leftAt, panels, sums, Axpby.OVERWRITE);
            entries.from(0, first).write(kernel, sums, target.clip(0, first, tile.rows(), start - first), axpby);
        }
        boolean takesTiles = target.rows() == tile.rows() && target.columnStride() == 1;
        int end = takesTiles ? Math.max(start, columns - columns % width) : start;
        multiplyFrom(start, left, leftAt, panels, target.clip(0, start, tile.rows(), end - start), axpby);
        int rest = columns - end;
        if (rest > 0) {
            Block<A> sums = Block.rowMajor(spare, tile.rows(), roundUp(rest, width));
            multiplyFrom(end, left, leftAt, panels, sums, Axpby.OVERWRITE);
            kernel.axpby(sums.clip(0, 0, target.rows(), rest), target.clip(0, end, target.rows(), rest), axpby);
        }
    }

    private void multiplyFrom(int column, A left, int leftAt, Panels<A> panels, Block<A> target, Axpby axpby) {
        int panelsAt = panels.start + column / tile.columns() * panelStride;
        kernel.multiplyPacked(product.depth(), left, leftAt, panels.array, panelsAt, panelStride, target, axpby);
    }
}
