package dev.sunder.spark;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;

/**
 * The rectangle of result blocks that a task accumulates at once. A tile that does not fit in the task's memory takes
 * several passes over the shared dimension, each for one such rectangle.
 */
record PassSize(ShuffleLayout layout, int height, int width) {
    /** Returns the size within the budget that reads the least, or a single block if none is within it. */
    static PassSize choose(ShuffleLayout layout, Tile tile, long budget) {
        PassSize best = new PassSize(layout, 1, 1);
        for (int height = 1; height <= tile.rows().length(); height++) {
            for (int width = 1; width <= tile.columns().length(); width++) {
                PassSize size = new PassSize(layout, height, width);
                if (size.bytes() <= budget && size.traffic(tile) < best.traffic(tile)) {
                    best = size;
                }
            }
        }
        return best;
    }

    int passesDown(Tile tile) {
        return IntMath.divide(tile.rows().length(), height, CEILING);
    }

    int passesAcross(Tile tile) {
        return IntMath.divide(tile.columns().length(), width, CEILING);
    }

    /** A pass holds a panel of the factor that takes less room, while the other's shards go by one at a time. */
    boolean holdsLeft() {
        return layout.left().panelBytes(height) <= layout.right().panelBytes(width);
    }

    /**
     * The heap that a pass needs: its results, the held panel, and a shard. The shard counts twice, which leaves room to
     * fill in a sparse block, or for the kernels' scratch. The serializer holds nothing.
     */
    double bytes() {
        FactorLayout left = layout.left();
        FactorLayout right = layout.right();
        double results = (double) height * width * left.outer().blockBytes(right.outer());
        double shard = Math.max(
                left.panelBytes(Math.min(height, left.perStrip())),
                right.panelBytes(Math.min(width, right.perStrip())));
        return results + Math.min(left.panelBytes(height), right.panelBytes(width)) + 2 * shard;
    }

    /** The bytes that all passes over the tile read for each panel. */
    private double traffic(Tile tile) {
        return passesAcross(tile) * layout.left().panelBytes(tile.rows().length())
                + passesDown(tile) * layout.right().panelBytes(tile.columns().length());
    }
}
