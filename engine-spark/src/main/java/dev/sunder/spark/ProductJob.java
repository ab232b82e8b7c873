package dev.sunder.spark;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.apache.spark.rdd.RDD;
import scala.Tuple2;

/**
 * The Spark stages of a product. One shuffle files each block of A and B once, and the task of each tile reads the ones
 * that it needs. A second shuffle, only if the shared dimension is sliced, adds up the slices.
 */
record ProductJob(Tiling tiling, ShuffleLayout layout, Budget budget) implements Serializable {
    /** Asked on the executor for the bytes that the current task may hold. */
    interface Budget extends Serializable {
        long bytes();
    }

    BlockMatrix multiply(BlockMatrix a, BlockMatrix b) {
        checkArgument(
                tiling.tasks() <= Integer.MAX_VALUE,
                "the product needs %s Spark tasks; use larger blocks",
                tiling.tasks());
        ProductShape shape = tiling.shape();
        RDD<Tuple2<Integer, PlacedBlock>> factors = keyByPartition(a, layout.left())
                .union(keyByPartition(b, layout.right()))
                .rdd();
        return new BlockMatrix(
                shape.slices() > 1 ? sumOfSlices(factors) : tiles(factors, (tile, block) -> block.toMllib()),
                shape.rows().perBlock(),
                shape.columns().perBlock(),
                shape.rows().length(),
                shape.columns().length());
    }

    private interface Output<K, V> extends Serializable {
        Tuple2<K, V> of(Tile tile, PlacedBlock block);
    }

    private static JavaPairRDD<Integer, PlacedBlock> keyByPartition(BlockMatrix matrix, FactorLayout factor) {
        return matrix.blocks().toJavaRDD().flatMapToPair(keyed -> {
            PlacedBlock block = PlacedBlock.of(keyed);
            factor.checkFits(block);
            int strip = factor.stripOf(block);
            return List.of(
                            new Tuple2<>(factor.directory(strip), block.positionOnly()),
                            new Tuple2<>(factor.shard(strip, factor.panelOf(block)), block))
                    .iterator();
        });
    }

    private <K, V> RDD<Tuple2<K, V>> tiles(RDD<Tuple2<Integer, PlacedBlock>> factors, Output<K, V> output) {
        return new ShuffleReadingRdd<>(factors, layout.partitions(), (int) tiling.tasks(), (task, input) -> {
            Tile tile = tiling.tileOf(task);
            PassSize size = PassSize.choose(layout, tile, budget.bytes());
            TileProduct product =
                    new TileProduct(tile, size, input, ExecutorEngine.get().matrices());
            return Iterators.transform(product.blocks(), block -> output.of(tile, block));
        });
    }

    /** Only a result of few blocks is sliced, so each slice of each block can have a partition to itself. */
    private RDD<Tuple2<Tuple2<Object, Object>, Matrix>> sumOfSlices(RDD<Tuple2<Integer, PlacedBlock>> factors) {
        int slices = tiling.shape().slices();
        int across = tiling.shape().columns().blocks();
        int blocks = tiling.shape().rows().blocks() * across;
        RDD<Tuple2<Integer, PlacedBlock>> partials = tiles(
                factors,
                (tile, block) -> new Tuple2<>((block.row() * across + block.column()) * slices + tile.slice(), block));
        return new ShuffleReadingRdd<>(partials, blocks * slices, blocks, (block, input) -> {
            List<Integer> partitions = IntStream.range(block * slices, (block + 1) * slices)
                    .boxed()
                    .toList();
            return sum(Iterators.concat(input.openInTurn(partitions)));
        });
    }

    private static Iterator<Tuple2<Tuple2<Object, Object>, Matrix>> sum(Iterator<PlacedBlock> slices) {
        if (!slices.hasNext()) {
            return Collections.emptyIterator();
        }
        PlacedBlock first = slices.next();
        double[] total = ((DenseMatrix) first.matrix()).values();
        slices.forEachRemaining(slice -> {
            double[] values = ((DenseMatrix) slice.matrix()).values();
            for (int i = 0; i < total.length; i++) {
                total[i] += values[i];
            }
        });
        return List.of(first.toMllib()).iterator();
    }
}
