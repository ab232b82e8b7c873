package dev.sunder.spark;

import dev.sunder.spark.FactorLayout.Side;
import java.io.Serializable;

/**
 * How both factors are cut into the partitions of one shuffle. Their panels are the same. The layout depends on the
 * shape alone, so each block is written once, whichever tasks come to read it.
 */
record ShuffleLayout(FactorLayout left, FactorLayout right) implements Serializable {
    /** Small blocks are grouped into shards of up to this size, since each partition that is read has a fixed cost. */
    private static final int SHARD_BYTES = 4 << 20;

    /** The rows or columns of entries in a strip of small blocks. A task reads whole strips, so they are narrow. */
    private static final int STRIP_LENGTH = 256;

    /** Each map task writes an index of all partitions. Shards grow past their size to keep to this number. */
    static final int MAX_PARTITIONS = 1 << 17;

    static ShuffleLayout of(ProductShape shape) {
        long height = Math.max(1, STRIP_LENGTH / shape.rows().perBlock());
        long width = Math.max(1, STRIP_LENGTH / shape.columns().perBlock());
        ShuffleLayout layout = of(shape, height, width, 1);
        double stepBytes = Math.max(
                layout.left.panelBytes(layout.left.perStrip()), layout.right.panelBytes(layout.right.perStrip()));
        long depth = Math.max(1, (long) (SHARD_BYTES / stepBytes));
        layout = of(shape, height, width, depth);
        while (layout.left.partitions() + layout.right.partitions() > MAX_PARTITIONS) {
            height *= 2;
            width *= 2;
            depth *= 2;
            layout = of(shape, height, width, depth);
        }
        return layout;
    }

    /** The layout whose strips of either factor, and whose panels, have at most the given numbers of blocks. */
    static ShuffleLayout of(ProductShape shape, long height, long width, long depth) {
        int perPanel = clamp(depth, shape.sliceDepth());
        FactorLayout left =
                new FactorLayout(shape, Side.LEFT, clamp(height, shape.rows().blocks()), perPanel, 0);
        return new ShuffleLayout(
                left,
                new FactorLayout(
                        shape, Side.RIGHT, clamp(width, shape.columns().blocks()), perPanel, (int) left.partitions()));
    }

    ProductShape shape() {
        return left.shape();
    }

    int partitions() {
        return Math.toIntExact(left.partitions() + right.partitions());
    }

    private static int clamp(long wanted, int most) {
        return (int) Math.max(1, Math.min(wanted, most));
    }
}
