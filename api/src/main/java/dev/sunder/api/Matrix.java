package dev.sunder.api;

/**
 * A dense matrix of any kind of entry. Rows and columns count from 0, and either dimension may be 0.
 *
 * <p>A matrix is a view of a flat array, which it shares with its transposes, its blocks and whoever wrapped the array.
 * Any number of threads may read one, as long as none writes to it. Later releases may add kinds.
 */
public sealed interface Matrix permits DoubleMatrix, FloatMatrix, LongMatrix, ComplexMatrix {
    /**
     * Returns the number of rows.
     *
     * @return 0 or more
     */
    int rows();

    /**
     * Returns the number of columns.
     *
     * @return 0 or more
     */
    int columns();

    /**
     * Views this matrix with rows and columns exchanged.
     *
     * @return a view of the same entries, of the same type
     */
    Matrix transpose();

    /**
     * Views a rectangle of this matrix.
     *
     * @param row the block's first row
     * @param column the block's first column
     * @param rows the block's number of rows
     * @param columns the block's number of columns
     * @return a view of the same entries, of the same type
     * @throws IndexOutOfBoundsException if an argument is negative, or the block does not fit
     */
    Matrix block(int row, int column, int rows, int columns);
}
