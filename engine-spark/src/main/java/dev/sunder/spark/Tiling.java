package dev.sunder.spark;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.io.Serializable;

/**
 * How the driver shares out a product. The result is cut into tiles of {@code height} × {@code width} blocks, and each
 * Spark task computes one slice's contribution to one tile.
 *
 * <p>A block of A is read once for each tile across, and a block of B once for each tile down, so large tiles save
 * traffic, while small ones fill more slots. Tiles affect neither the bits nor the memory that a task needs, so a wrong
 * idea of the cluster costs only time.
 */
record Tiling(ProductShape shape, int height, int width) implements Serializable {
    /**
     * A larger tile saves little traffic beside its arithmetic, makes a lost task dearer, and leaves no work for
     * executors that join later. As doubles this is 1 GiB.
     */
    private static final long MAX_TILE_ENTRIES = 1 << 27;

    /** A core does about this many multiply-adds in the time that it takes to shuffle one number. */
    private static final double SHUFFLE_COST = 500;

    /** Bounds the search. Only tiny blocks would make a larger tile useful. */
    private static final int MAX_TILE_SIDE = 512;

    static Tiling choose(ProductShape shape, ClusterSize cluster) {
        Tiling best = new Tiling(shape, 1, 1);
        for (int height = 1; height <= Math.min(shape.rows().blocks(), MAX_TILE_SIDE); height++) {
            for (int width = 1; width <= Math.min(shape.columns().blocks(), MAX_TILE_SIDE); width++) {
                Tiling tiling = new Tiling(shape, height, width);
                if (tiling.tileRows() * tiling.tileColumns() <= MAX_TILE_ENTRIES
                        && tiling.time(cluster) < best.time(cluster)) {
                    best = tiling;
                }
            }
        }
        return best;
    }

    long tasks() {
        return (long) tilesDown() * tilesAcross() * shape.slices();
    }

    Tile tileOf(int task) {
        return new Tile(
                new BlockRange(0, shape.rows().blocks()).piece(task / tilesAcross() % tilesDown(), height),
                new BlockRange(0, shape.columns().blocks()).piece(task % tilesAcross(), width),
                task / tilesAcross() / tilesDown());
    }

    private int tilesDown() {
        return IntMath.divide(shape.rows().blocks(), height, CEILING);
    }

    private int tilesAcross() {
        return IntMath.divide(shape.columns().blocks(), width, CEILING);
    }

    /** In multiply-adds for each unit of the shared dimension: the waves of Spark tasks, times the cost of a full one. */
    private double time(ClusterSize cluster) {
        long waves = LongMath.divide(tasks(), cluster.slots(), CEILING);
        return waves
                * (tileRows() * tileColumns() / cluster.coresPerSlot() + SHUFFLE_COST * (tileRows() + tileColumns()));
    }

    private double tileRows() {
        return (double)
                Math.min(shape.rows().length(), (long) height * shape.rows().perBlock());
    }

    private double tileColumns() {
        return (double) Math.min(
                shape.columns().length(), (long) width * shape.columns().perBlock());
    }
}
