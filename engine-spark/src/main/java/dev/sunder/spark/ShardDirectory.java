package dev.sunder.spark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Which of a factor's shards hold any block, among those that one tile could need. */
final class ShardDirectory {
    private final FactorLayout factor;
    private final BlockRange strips;

    /** For each strip, the panels in which it has a block. */
    private final List<BitSet> panels = new ArrayList<>();

    /** Reads the directories of the strips that cover the indices, and refuses a block that is listed twice. */
    ShardDirectory(FactorLayout factor, BlockRange indices, int slice, ShuffleInput input) {
        this.factor = factor;
        strips = factor.stripsOver(indices);
        input.openInTurn(IntStream.range(strips.from(), strips.to())
                        .mapToObj(factor::directory)
                        .toList())
                .forEachRemaining(positions -> panels.add(panelsOf(positions, factor.panelsOf(slice))));
    }

    /** The panels in which any strip that covers the indices has a block. */
    BitSet panelsOver(BlockRange indices) {
        BitSet union = new BitSet();
        stripsOver(indices).forEach(strip -> union.or(panels.get(strip - strips.from())));
        return union;
    }

    /** The partitions of the panel's shards that cover the indices and are not empty. */
    IntStream shardsOver(BlockRange indices, int panel) {
        return stripsOver(indices)
                .filter(strip -> panels.get(strip - strips.from()).get(panel))
                .map(strip -> factor.shard(strip, panel));
    }

    private IntStream stripsOver(BlockRange indices) {
        BlockRange covering = factor.stripsOver(indices);
        return IntStream.range(covering.from(), covering.to());
    }

    private BitSet panelsOf(Iterator<PlacedBlock> positions, BlockRange wanted) {
        BitSet found = new BitSet();
        Set<PlacedBlock> seen = new HashSet<>();
        positions.forEachRemaining(position -> {
            int panel = factor.panelOf(position);
            if (wanted.contains(panel)) {
                if (!seen.add(position)) {
                    throw factor.refusal(position, "occurs more than once");
                }
                found.set(panel);
            }
        });
        return found;
    }
}
