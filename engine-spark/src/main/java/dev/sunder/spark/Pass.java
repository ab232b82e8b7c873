package dev.sunder.spark;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.sunder.api.Matrices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.spark.mllib.linalg.DenseMatrix;

/**
 * One pass along the shared dimension, which accumulates a rectangle of the result in place. Each block of the result
 * takes its terms in the order of their steps, so neither the rectangle nor the order of arrival affects the bits.
 */
final class Pass {
    private record Held(int index, FactorBlock block) {}

    private record Position(int row, int column) {}

    private final ProductShape shape;
    private final Matrices kernels;
    private final boolean holdsLeft;
    private final FactorLayout heldFactor;
    private final FactorLayout streamedFactor;
    private final BlockRange heldIndices;
    private final BlockRange streamedIndices;
    private final Map<Position, DenseMatrix> results = new LinkedHashMap<>();
    private final ListMultimap<Integer, Held> heldByStep = ArrayListMultimap.create();
    private int heldPanel = -1;

    Pass(PassSize size, BlockRange rows, BlockRange columns, Matrices kernels) {
        ShuffleLayout layout = size.layout();
        this.kernels = kernels;
        shape = layout.shape();
        holdsLeft = size.holdsLeft();
        heldFactor = holdsLeft ? layout.left() : layout.right();
        streamedFactor = holdsLeft ? layout.right() : layout.left();
        heldIndices = holdsLeft ? rows : columns;
        streamedIndices = holdsLeft ? columns : rows;
    }

    /** Takes a shard of the held factor, and lets go of those of earlier panels. */
    void hold(int panel, Iterator<PlacedBlock> shard) {
        if (panel != heldPanel) {
            heldByStep.clear();
            heldPanel = panel;
        }
        shard.forEachRemaining(block -> {
            int index = heldFactor.indexOf(block);
            if (heldIndices.contains(index)) {
                heldByStep.put(heldFactor.stepOf(block), new Held(index, FactorBlock.of(block.matrix(), shape)));
            }
        });
    }

    /** Takes a shard of the other factor, from the panel that is held, and adds its products to the results. */
    void multiply(Iterator<PlacedBlock> shard) {
        List<PlacedBlock> blocks = new ArrayList<>();
        shard.forEachRemaining(block -> {
            if (streamedIndices.contains(streamedFactor.indexOf(block))
                    && heldByStep.containsKey(streamedFactor.stepOf(block))) {
                blocks.add(block);
            }
        });
        blocks.sort(Comparator.comparingInt(streamedFactor::stepOf));
        blocks.forEach(this::multiply);
    }

    /** Ends the pass. Each result is forgotten as it is taken, so that none is left when the next pass starts. */
    Iterator<PlacedBlock> results() {
        Queue<PlacedBlock> blocks = new ArrayDeque<>();
        results.forEach((position, sum) -> blocks.add(new PlacedBlock(position.row, position.column, sum)));
        return Iterables.consumingIterable(blocks).iterator();
    }

    private void multiply(PlacedBlock block) {
        int index = streamedFactor.indexOf(block);
        FactorBlock streamed = FactorBlock.of(block.matrix(), shape);
        for (Held held : heldByStep.get(streamedFactor.stepOf(block))) {
            if (holdsLeft) {
                FactorBlock.addProduct(held.block, streamed, resultAt(held.index, index), kernels);
            } else {
                FactorBlock.addProduct(streamed, held.block, resultAt(index, held.index), kernels);
            }
        }
    }

    private DenseMatrix resultAt(int row, int column) {
        return results.computeIfAbsent(
                new Position(row, column),
                absent -> DenseMatrix.zeros(
                        shape.rows().lengthOf(row), shape.columns().lengthOf(column)));
    }
}
