package dev.sunder.spark;

import static com.google.common.base.Preconditions.checkArgument;

import dev.sunder.api.Matrices;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import scala.Tuple2;

/** One Spark task of a product. It streams along the shared dimension, and accumulates its tile in place. */
final class Cell {
    private final ProductShape shape;
    private final Matrices kernels;
    private final Map<Tuple2<Object, Object>, DenseMatrix> tile = new LinkedHashMap<>();

    /** The left factor's blocks at the current step, by row. */
    private final Map<Integer, Operand> leftBlocks = new HashMap<>();

    Cell(ProductShape shape, Matrices kernels) {
        this.shape = shape;
        this.kernels = kernels;
    }

    /** Takes the cell's blocks in the order of their addresses, and returns the blocks of its tile. */
    Iterator<Tuple2<Tuple2<Object, Object>, Matrix>> multiply(Iterator<Tuple2<Address, Matrix>> blocks) {
        Address previous = null;
        while (blocks.hasNext()) {
            Tuple2<Address, Matrix> block = blocks.next();
            Address address = block._1();
            checkArgument(
                    !address.equals(previous),
                    "block (%s,%s) of the %s factor occurs more than once",
                    address.right ? address.step : address.index,
                    address.right ? address.index : address.step,
                    address.right ? "right" : "left");
            if (previous != null && address.step != previous.step) {
                leftBlocks.clear();
            }
            previous = address;
            Operand operand = Operand.of(block._2());
            if (address.right) {
                leftBlocks.forEach(
                        (row, left) -> Operand.addProduct(left, operand, resultAt(row, address.index), kernels));
            } else {
                leftBlocks.put(address.index, operand);
            }
        }
        return tile.entrySet().stream()
                .map(block -> new Tuple2<Tuple2<Object, Object>, Matrix>(block.getKey(), block.getValue()))
                .iterator();
    }

    private DenseMatrix resultAt(int row, int column) {
        int rows = shape.rows().lengthOf(row);
        int columns = shape.columns().lengthOf(column);
        return tile.computeIfAbsent(
                new Tuple2<>(row, column), position -> new DenseMatrix(rows, columns, new double[rows * columns]));
    }
}
