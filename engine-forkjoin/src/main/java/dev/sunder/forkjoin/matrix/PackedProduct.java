package dev.sunder.forkjoin.matrix;

import static com.google.common.math.IntMath.divide;
import static java.math.RoundingMode.CEILING;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;

/**
 * The loops round the register tile, for one slab. The workers pack the right factor together and share it. Each then
 * packs blocks of rows of the left factor for itself, sums blocks of the result in its own cache over the slab's whole
 * depth, and only then writes them to the targets. So the tile never meets an edge, a stride or a weight.
 */
final class PackedProduct<A> {
    /** The depth of one pass of the tile: that much of a panel stays in the first-level cache for all the rows. */
    private static final int PASS_DEPTH = 256;

    /** The right factor is summed in pieces of this many entries, which stay in cache until they are cut up. */
    private static final int PIECE_ENTRIES = 4096;

    private static final int PIECE_WIDTH = 1024;
    private static final int LEAD = 6;

    private final Product<A> product;
    private final MatrixCutoffs cutoffs;
    private final MatrixKernel<A> kernel;
    private final int panelCount;
    private final int panelStride;
    private final A panels;

    private PackedProduct(Product<A> product, MatrixCutoffs cutoffs, Scratch scratch) {
        this.product = product;
        this.cutoffs = cutoffs;
        this.kernel = product.precision().kernel;
        this.panelCount = divide(product.columns(), kernel.tileColumns(), CEILING);
        // An odd number of rows keeps the panels from all falling on the same sets of the cache.
        this.panelStride = (product.depth() | 1) * kernel.tileColumns();
        this.panels = product.precision().borrow(scratch, LEAD + panelCount * panelStride);
    }

    static <A> void multiply(Product<A> product, MatrixCutoffs cutoffs) {
        try (Scratch scratch = Task.scratch()) {
            PackedProduct<A> slab = new PackedProduct<>(product, cutoffs, scratch);
            slab.packRight();
            Task.forRange(0, product.rows(), Grain.rows(product, cutoffs), slab::multiplyRows);
        }
    }

    private void packRight() {
        int tile = kernel.tileColumns();
        // A piece is long in the direction in which the factor lies in memory.
        int widest = product.right().first().block().isColumnMajor() ? 1 : PIECE_WIDTH / tile;
        int across = divide(panelCount, widest, CEILING);
        int piecePanels = divide(panelCount, across, CEILING);
        int pieceRows = Math.min(product.depth(), PIECE_ENTRIES / (piecePanels * tile));
        int pieces = across * divide(product.depth(), pieceRows, CEILING);
        Grain.forLines(pieces, pieceRows * piecePanels * tile, cutoffs, (from, to) -> {
            try (Scratch scratch = Task.scratch()) {
                A array = product.precision().borrow(scratch, PIECE_ENTRIES);
                for (int index = from; index < to; index++) {
                    int row = index / across * pieceRows;
                    int panel = index % across * piecePanels;
                    int rows = Math.min(pieceRows, product.depth() - row);
                    Block<A> piece = Block.rowMajor(array, rows, Math.min(piecePanels, panelCount - panel) * tile);
                    product.right().read(kernel, row, panel * tile, piece);
                    kernel.cutPanels(piece, panels, LEAD + panel * panelStride + row * tile, panelStride);
                }
            }
        });
    }

    private void multiplyRows(int from, int to) {
        int blockPanels = Math.max(1, cutoffs.blockColumns() / kernel.tileColumns());
        try (Scratch scratch = Task.scratch()) {
            A array = product.precision().borrow(scratch, wholeTiles(cutoffs.blockRows()) * MatrixKernel.LEFT_STRIDE);
            for (int first = from, rows; first < to; first += rows) {
                int row = first;
                rows = Math.min(cutoffs.blockRows(), to - row);
                Block<A> left = new Block<>(array, 0, rows, product.depth(), MatrixKernel.LEFT_STRIDE, 1);
                product.left().read(kernel, row, 0, left);
                // Left-over entries could be subnormal, which some CPUs multiply slowly.
                kernel.clear(new Block<>(
                        array,
                        left.index(rows, 0),
                        wholeTiles(rows) - rows,
                        product.depth(),
                        MatrixKernel.LEFT_STRIDE,
                        1));
                Task.forRange(0, panelCount, blockPanels, (lo, hi) -> multiplyBlock(left, row, lo, hi));
            }
        }
    }

    private void multiplyBlock(Block<A> left, int row, int fromPanel, int toPanel) {
        int tileRows = kernel.tileRows();
        int tileColumns = kernel.tileColumns();
        int rows = wholeTiles(left.rows());
        int stride = ((toPanel - fromPanel) | 1) * tileColumns;
        try (Scratch scratch = Task.scratch()) {
            A sums = product.precision().borrow(scratch, rows * stride);
            kernel.clear(Block.rowMajor(sums, 1, rows * stride));
            for (int panel = fromPanel; panel < toPanel; panel++) {
                for (int p = 0; p < product.depth(); p += PASS_DEPTH) {
                    int depth = Math.min(PASS_DEPTH, product.depth() - p);
                    int panelAt = LEAD + panel * panelStride + p * tileColumns;
                    for (int i = 0; i < rows; i += tileRows) {
                        int sumsAt = i * stride + (panel - fromPanel) * tileColumns;
                        kernel.multiplyTile(
                                depth, left.array(), left.index(i, p), panels, panelAt, sums, sumsAt, stride);
                    }
                }
            }
            Block<A> finished = new Block<>(sums, 0, left.rows(), (toPanel - fromPanel) * tileColumns, stride, 1);
            product.targets().write(kernel, row, fromPanel * tileColumns, finished);
        }
    }

    private int wholeTiles(int rows) {
        return rows + Math.floorMod(-rows, kernel.tileRows());
    }
}
