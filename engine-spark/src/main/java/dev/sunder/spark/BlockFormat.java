package dev.sunder.spark;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.SparseMatrix;

/**
 * A block as bytes: its position and kind, then its shape and MLlib's arrays. Arrays are little-endian, so that on the
 * usual CPUs they are copied without conversion.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated here, and starts where its array does.
final class BlockFormat {
    private static final int POSITION_ONLY = 0;
    private static final int DENSE = 1;
    private static final int SPARSE = 2;

    /** An array passes through a buffer of this many elements, which stays in cache. */
    private static final int CHUNK_LENGTH = 4096;

    /** Copies elements [from, from + count) of an array to or from the start of a buffer. */
    private interface Copy {
        void run(ByteBuffer buffer, int from, int count);
    }

    private BlockFormat() {}

    static void write(PlacedBlock block, DataOutputStream out) throws IOException {
        out.writeInt(block.row());
        out.writeInt(block.column());
        Matrix matrix = block.contents();
        if (matrix == null) {
            out.writeByte(POSITION_ONLY);
            return;
        }
        out.writeByte(matrix instanceof SparseMatrix ? SPARSE : DENSE);
        out.writeInt(matrix.numRows());
        out.writeInt(matrix.numCols());
        out.writeBoolean(matrix.isTransposed());
        if (matrix instanceof SparseMatrix sparse) {
            writeInts(sparse.colPtrs(), out);
            writeInts(sparse.rowIndices(), out);
            writeDoubles(sparse.values(), out);
        } else {
            writeDoubles(((DenseMatrix) matrix).values(), out);
        }
    }

    static PlacedBlock read(DataInputStream in) throws IOException {
        int row = in.readInt();
        int column = in.readInt();
        int kind = in.readByte();
        if (kind == POSITION_ONLY) {
            return new PlacedBlock(row, column, null);
        }
        int rows = in.readInt();
        int columns = in.readInt();
        boolean transposed = in.readBoolean();
        Matrix matrix = switch (kind) {
            case DENSE -> new DenseMatrix(rows, columns, readDoubles(in), transposed);
            case SPARSE -> new SparseMatrix(rows, columns, readInts(in), readInts(in), readDoubles(in), transposed);
            default -> throw new StreamCorruptedException("a shuffled block is of the unknown kind " + kind);
        };
        return new PlacedBlock(row, column, matrix);
    }

    private static void writeInts(int[] array, DataOutputStream out) throws IOException {
        writeArray(
                array.length,
                Integer.BYTES,
                out,
                (buffer, from, count) -> buffer.asIntBuffer().put(array, from, count));
    }

    private static void writeDoubles(double[] array, DataOutputStream out) throws IOException {
        writeArray(
                array.length,
                Double.BYTES,
                out,
                (buffer, from, count) -> buffer.asDoubleBuffer().put(array, from, count));
    }

    private static int[] readInts(DataInputStream in) throws IOException {
        int[] array = new int[in.readInt()];
        readArray(
                array.length,
                Integer.BYTES,
                in,
                (buffer, from, count) -> buffer.asIntBuffer().get(array, from, count));
        return array;
    }

    private static double[] readDoubles(DataInputStream in) throws IOException {
        double[] array = new double[in.readInt()];
        readArray(
                array.length,
                Double.BYTES,
                in,
                (buffer, from, count) -> buffer.asDoubleBuffer().get(array, from, count));
        return array;
    }

    private static void writeArray(int length, int elementBytes, DataOutputStream out, Copy toBuffer)
            throws IOException {
        out.writeInt(length);
        ByteBuffer buffer = bufferFor(length, elementBytes);
        for (int from = 0; from < length; ) {
            int count = Math.min(CHUNK_LENGTH, length - from);
            toBuffer.run(buffer, from, count);
            out.write(buffer.array(), 0, count * elementBytes);
            from += count;
        }
    }

    private static void readArray(int length, int elementBytes, DataInputStream in, Copy fromBuffer)
            throws IOException {
        ByteBuffer buffer = bufferFor(length, elementBytes);
        for (int from = 0; from < length; ) {
            int count = Math.min(CHUNK_LENGTH, length - from);
            in.readFully(buffer.array(), 0, count * elementBytes);
            fromBuffer.run(buffer, from, count);
            from += count;
        }
    }

    private static ByteBuffer bufferFor(int length, int elementBytes) {
        return ByteBuffer.allocate(Math.min(CHUNK_LENGTH, length) * elementBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
