package dev.sunder.spark;

import com.google.common.collect.Iterators;
import dev.sunder.api.Matrices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** One Spark task of a product. It cuts its tile into passes that fit in memory, and feeds each its shards in order. */
final class TileProduct {
    /** A shard, by its partition, and whether it is of the factor whose panel the pass holds. */
    private record Read(int partition, int panel, boolean held) {}

    private final Tile tile;
    private final PassSize size;
    private final ShuffleInput input;
    private final Matrices kernels;
    private final ShardDirectory left;
    private final ShardDirectory right;

    TileProduct(Tile tile, PassSize size, ShuffleInput input, Matrices kernels) {
        this.tile = tile;
        this.size = size;
        this.input = input;
        this.kernels = kernels;
        left = new ShardDirectory(size.layout().left(), tile.rows(), tile.slice(), input);
        right = new ShardDirectory(size.layout().right(), tile.columns(), tile.slice(), input);
    }

    /** Returns the tile's blocks. A pass runs only when the blocks of the one before have been taken. */
    Iterator<PlacedBlock> blocks() {
        int across = size.passesAcross(tile);
        return Iterators.concat(Iterators.transform(
                IntStream.range(0, size.passesDown(tile) * across).iterator(),
                pass -> runPass(
                        tile.rows().piece(pass / across, size.height()),
                        tile.columns().piece(pass % across, size.width()))));
    }

    private Iterator<PlacedBlock> runPass(BlockRange rows, BlockRange columns) {
        List<Read> reads = readsFor(rows, columns);
        Iterator<Iterator<PlacedBlock>> shards =
                input.openInTurn(reads.stream().map(Read::partition).toList());
        Pass pass = new Pass(size, rows, columns, kernels);
        for (Read read : reads) {
            if (read.held) {
                pass.hold(read.panel, shards.next());
            } else {
                pass.multiply(shards.next());
            }
        }
        return pass.results();
    }

    /** Panel by panel, the held factor's shards and then the other's. A panel that either factor lacks is skipped. */
    private List<Read> readsFor(BlockRange rows, BlockRange columns) {
        BitSet panels = left.panelsOver(rows);
        panels.and(right.panelsOver(columns));
        List<Read> reads = new ArrayList<>();
        panels.stream().forEach(panel -> {
            IntStream ofLeft = left.shardsOver(rows, panel);
            IntStream ofRight = right.shardsOver(columns, panel);
            (size.holdsLeft() ? ofLeft : ofRight).forEach(shard -> reads.add(new Read(shard, panel, true)));
            (size.holdsLeft() ? ofRight : ofLeft).forEach(shard -> reads.add(new Read(shard, panel, false)));
        });
        return reads;
    }
}
