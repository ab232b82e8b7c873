package dev.sunder.forkjoin.matrix;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.FloatMatrix;
import dev.sunder.api.LongMatrix;
import dev.sunder.forkjoin.kernel.matrix.Block;

/** Views the public matrix types as the blocks that the kernels take. */
final class Blocks {
    private Blocks() {}

    static Block<double[]> of(DoubleMatrix m) {
        return new Block<>(m.array(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride());
    }

    static Block<float[]> of(FloatMatrix m) {
        return new Block<>(m.array(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride());
    }

    static Block<long[]> of(LongMatrix m) {
        return new Block<>(m.array(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride());
    }
}
