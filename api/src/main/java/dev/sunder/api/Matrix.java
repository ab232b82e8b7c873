package dev.sunder.api;

/**
 * A dense matrix of any kind of entry. Rows and columns count from 0, and either dimension may be 0.
 *
 * <p>A matrix is a view of a flat array, which it shares with its transposes, its blocks and whoever wrapped the array.
 * Any number of threads may read one, as long as none writes to it.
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
}
