package dev.sunder.spark;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Matrices;
import org.apache.spark.TaskContext;
import org.apache.spark.mllib.linalg.DenseMatrix;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.SparseMatrix;

/** A block of a factor, in the form in which it multiplies fastest. */
sealed interface FactorBlock {
    /** The dense kernel does about this many multiply-adds in the time that the sparse loop takes for one. */
    int SPARSE_COST = 64;

    interface EntryAction {
        void accept(int row, double value);
    }

    int rows();

    int columns();

    /** Visits the stored entries of a column, from the top. */
    void forEachIn(int column, EntryAction action);

    /** A dense block is viewed where it lies. */
    static FactorBlock of(Matrix block, ProductShape shape) {
        if (block instanceof SparseMatrix sparse) {
            return isWorthFillingIn(sparse, shape)
                    ? new Dense(viewOf(sparse.toDense()))
                    : new Sparse(sparse.asML().toSparseColMajor());
        }
        return new Dense(viewOf((DenseMatrix) block));
    }

    /**
     * A block stays sparse, however full it is, if filling it in would take much more heap than it or a block of the
     * result takes already. The choice affects the bits, so it must not depend on the heap that there is.
     */
    private static boolean isWorthFillingIn(SparseMatrix block, ProductShape shape) {
        long entries = (long) block.numRows() * block.numCols();
        long stored = block.numActives();
        long ofResult = (long) shape.rows().lengthOf(0) * shape.columns().lengthOf(0);
        long room = Math.min(Dense.MAX_FILLED_ENTRIES, Math.max(Dense.SMALL_ENTRIES, Math.max(ofResult, 2 * stored)));
        return stored * SPARSE_COST >= entries && entries <= room;
    }

    /** Adds a·b to the top left of c, which is column-major. Where a or b is short of its place, it counts as zero. */
    static void addProduct(FactorBlock a, FactorBlock b, DenseMatrix c, Matrices kernels) {
        int shared = Math.min(a.columns(), b.rows());
        if (a instanceof Dense left && b instanceof Dense right) {
            kernels.gemm(
                    1,
                    left.view().block(0, 0, a.rows(), shared),
                    right.view().block(0, 0, shared, b.columns()),
                    1,
                    viewOf(c).block(0, 0, a.rows(), b.columns()));
            return;
        }
        double[] sums = c.values();
        for (int column = 0; column < b.columns(); column++) {
            TaskContext.get().killTaskIfInterrupted();
            int top = column * c.numRows();
            b.forEachIn(column, (k, scale) -> {
                if (k < shared) {
                    a.forEachIn(k, (row, value) -> sums[top + row] += value * scale);
                }
            });
        }
    }

    private static DoubleMatrix viewOf(DenseMatrix block) {
        return block.isTransposed()
                ? DoubleMatrix.wrap(block.numRows(), block.numCols(), block.values())
                : DoubleMatrix.wrapColumnMajor(block.numRows(), block.numCols(), block.values());
    }

    record Dense(DoubleMatrix view) implements FactorBlock {
        /** There is always room to fill in a block of MLlib's default size. */
        static final long SMALL_ENTRIES = 1 << 20;

        static final long MAX_FILLED_ENTRIES = 1 << 24;

        @Override
        public int rows() {
            return view.rows();
        }

        @Override
        public int columns() {
            return view.columns();
        }

        @Override
        public void forEachIn(int column, EntryAction action) {
            for (int row = 0; row < view.rows(); row++) {
                action.accept(row, view.get(row, column));
            }
        }
    }

    record Sparse(org.apache.spark.ml.linalg.SparseMatrix byColumn) implements FactorBlock {
        @Override
        public int rows() {
            return byColumn.numRows();
        }

        @Override
        public int columns() {
            return byColumn.numCols();
        }

        @Override
        public void forEachIn(int column, EntryAction action) {
            for (int entry = byColumn.colPtrs()[column]; entry < byColumn.colPtrs()[column + 1]; entry++) {
                action.accept(byColumn.rowIndices()[entry], byColumn.values()[entry]);
            }
        }
    }
}
