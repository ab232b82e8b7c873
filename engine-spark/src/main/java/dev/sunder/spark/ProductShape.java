package dev.sunder.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import java.io.Serializable;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;

/**
 * The three dimensions of a product: A is rows × shared, and B is shared × columns. The shared one is cut into slices of
 * {@code sliceDepth} blocks, which are summed apart and then added. That affects the bits, so it depends on the
 * dimensions alone and never on the cluster.
 */
record ProductShape(BlockedDimension rows, BlockedDimension shared, BlockedDimension columns, int sliceDepth)
        implements Serializable {
    /** A result with this many blocks fills a large cluster without slices. */
    private static final int ENOUGH_TASKS = 1024;

    /** One task adds up the slices of a block, so their number bounds a serial part of the job. */
    private static final int MAX_SLICES = 256;

    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    static ProductShape of(BlockMatrix a, BlockMatrix b) {
        checkArgument(
                a.numCols() == b.numRows(),
                "cannot multiply %s×%s by %s×%s: the left factor's columns must equal the right factor's rows",
                a.numRows(),
                a.numCols(),
                b.numRows(),
                b.numCols());
        checkArgument(
                a.colsPerBlock() == b.rowsPerBlock()
                        && Math.min(a.colsPerBlock(), Math.min(a.rowsPerBlock(), b.colsPerBlock())) > 0,
                "cannot multiply blocks of %s×%s by blocks of %s×%s: the sizes must be positive, and the inner two equal",
                a.rowsPerBlock(),
                a.colsPerBlock(),
                b.rowsPerBlock(),
                b.colsPerBlock());
        ProductShape shape = of(
                new BlockedDimension(a.numRows(), a.rowsPerBlock()),
                new BlockedDimension(a.numCols(), a.colsPerBlock()),
                new BlockedDimension(b.numCols(), b.colsPerBlock()));
        checkArgument(
                (long) shape.rows.lengthOf(0) * shape.columns.lengthOf(0) <= MAX_ARRAY_LENGTH,
                "a block of the product would be %s×%s, which is more than an array holds",
                shape.rows.lengthOf(0),
                shape.columns.lengthOf(0));
        return shape;
    }

    /** A slice is at least twice as deep as the result is long, so the partial results are small beside the factors. */
    static ProductShape of(BlockedDimension rows, BlockedDimension shared, BlockedDimension columns) {
        long longerSide = Math.max(rows.length(), columns.length());
        long resultBlocks = (long) rows.blocks() * columns.blocks();
        long slices = Math.min(
                shared.length() / Math.max(1, 2 * longerSide),
                Math.min(MAX_SLICES, ENOUGH_TASKS / Math.max(1, resultBlocks)));
        int depth = IntMath.divide(shared.blocks(), (int) Math.max(1, slices), CEILING);
        return new ProductShape(rows, shared, columns, Math.max(1, depth));
    }

    int slices() {
        return IntMath.divide(shared.blocks(), sliceDepth, CEILING);
    }
}
