package dev.sunder.spark;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import java.io.Serializable;
import org.apache.spark.mllib.linalg.Matrix;

/**
 * Where the blocks of one factor lie in the shuffle. A block's <i>step</i> is its position along the shared dimension,
 * and its <i>index</i> the other: its row in the left factor, and its column in the right one.
 *
 * <p>Consecutive indices form a <i>strip</i>, and consecutive steps of one slice a <i>panel</i>. The blocks of one strip
 * and one panel are a <i>shard</i>, which is one partition of the shuffle. Each strip has one more partition, its
 * <i>directory</i>, with the positions of its blocks.
 */
record FactorLayout(ProductShape shape, Side side, int perStrip, int perPanel, int firstPartition)
        implements Serializable {
    enum Side {
        LEFT,
        RIGHT
    }

    /** The dimension that this factor gives to the result. */
    BlockedDimension outer() {
        return side == Side.LEFT ? shape.rows() : shape.columns();
    }

    int indexOf(PlacedBlock block) {
        return side == Side.LEFT ? block.row() : block.column();
    }

    int stepOf(PlacedBlock block) {
        return side == Side.LEFT ? block.column() : block.row();
    }

    int stripOf(PlacedBlock block) {
        return indexOf(block) / perStrip;
    }

    int panelOf(PlacedBlock block) {
        int depth = shape.sliceDepth();
        return stepOf(block) / depth * panelsPerSlice() + stepOf(block) % depth / perPanel;
    }

    BlockRange stripsOver(BlockRange indices) {
        return new BlockRange(indices.from() / perStrip, IntMath.divide(indices.to(), perStrip, CEILING));
    }

    BlockRange panelsOf(int slice) {
        return new BlockRange(slice * panelsPerSlice(), (slice + 1) * panelsPerSlice());
    }

    int directory(int strip) {
        return firstPartition + strip * (int) partitionsPerStrip();
    }

    int shard(int strip, int panel) {
        return directory(strip) + 1 + panel;
    }

    long partitions() {
        return IntMath.divide(outer().blocks(), perStrip, CEILING) * partitionsPerStrip();
    }

    /** The heap that one panel of so many indices takes, if its blocks are all there and dense. */
    double panelBytes(int indices) {
        return (double) indices * perPanel * outer().blockBytes(shape.shared());
    }

    void checkFits(PlacedBlock block) {
        BlockedDimension rows = side == Side.LEFT ? shape.rows() : shape.shared();
        BlockedDimension columns = side == Side.LEFT ? shape.shared() : shape.columns();
        int roomDown = rows.lengthOf(block.row());
        int roomAcross = columns.lengthOf(block.column());
        if (roomDown == 0 || roomAcross == 0) {
            throw refusal(block, "is outside its grid of " + rows.blocks() + "×" + columns.blocks() + " blocks");
        }
        Matrix matrix = block.matrix();
        if (matrix.numRows() > roomDown || matrix.numCols() > roomAcross) {
            throw refusal(
                    block,
                    "is " + matrix.numRows() + "×" + matrix.numCols() + ", but its place is " + roomDown + "×"
                            + roomAcross);
        }
    }

    IllegalArgumentException refusal(PlacedBlock block, String fault) {
        return new IllegalArgumentException("block (" + block.row() + "," + block.column() + ") of the "
                + (side == Side.LEFT ? "left" : "right") + " factor " + fault);
    }

    private int panelsPerSlice() {
        return IntMath.divide(shape.sliceDepth(), perPanel, CEILING);
    }

    private long partitionsPerStrip() {
        return 1 + (long) shape.slices() * panelsPerSlice();
    }
}
