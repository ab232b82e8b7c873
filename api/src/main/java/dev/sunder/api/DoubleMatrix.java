package dev.sunder.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

// Twin: Double=Float double=float
// Twin: Double=Long double=long
/**
 * A matrix of {@code double} entries: a view of a flat array, in which entry (i, j) is
 * {@code array()[offset() + i * rowStride() + j * columnStride()]}.
 *
 * <p>Wrapping, {@link #transpose} and {@link #block} copy nothing, so a write through one view shows in all the others.
 */
public final class DoubleMatrix implements Matrix {
    private final double[] array;
    private final Layout layout;

    DoubleMatrix(double[] array, Layout layout) {
        this.array = array;
        this.layout = layout;
    }

    /**
     * Views an array that holds one row after another.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @param rowMajor the entries, which are not copied
     * @return a view of the array
     * @throws IllegalArgumentException if a dimension is negative, or the length is not {@code rows * columns}
     */
    public static DoubleMatrix wrap(int rows, int columns, double[] rowMajor) {
        return new DoubleMatrix(rowMajor, Layout.rowMajor(rows, columns).checkArrayLength(rowMajor.length, 1));
    }

    /**
     * Views an array that holds one column after another, as in Fortran.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @param columnMajor the entries, which are not copied
     * @return a view of the array
     * @throws IllegalArgumentException if a dimension is negative, or the length is not {@code rows * columns}
     */
    public static DoubleMatrix wrapColumnMajor(int rows, int columns, double[] columnMajor) {
        return new DoubleMatrix(columnMajor, Layout.columnMajor(rows, columns).checkArrayLength(columnMajor.length, 1));
    }

    /**
     * Creates a row-major matrix of zeros.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @return a new matrix
     * @throws IllegalArgumentException if a dimension is negative, or there are more entries than an array holds
     */
    public static DoubleMatrix zeros(int rows, int columns) {
        Layout layout = Layout.rowMajor(rows, columns);
        return new DoubleMatrix(new double[layout.size()], layout);
    }

    /**
     * Creates a row-major identity matrix.
     *
     * @param order the number of rows, and of columns
     * @return a new matrix
     * @throws IllegalArgumentException if the order is negative, or there are more entries than an array holds
     */
    public static DoubleMatrix identity(int order) {
        DoubleMatrix identity = zeros(order, order);
        for (int i = 0; i < order; i++) {
            identity.set(i, i, 1);
        }
        return identity;
    }

    /**
     * Copies an array of rows. With no rows, the result has no columns either.
     *
     * @param rows the rows, all of one length
     * @return a new row-major matrix
     * @throws IllegalArgumentException if the rows differ in length, or there are more entries than an array holds
     */
    public static DoubleMatrix copyOf(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new IllegalArgumentException(
                        "row " + i + " has " + rows[i].length + " entries, but row 0 has " + columns);
            }
        }
        DoubleMatrix copy = zeros(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, copy.array, i * columns, columns);
        }
        return copy;
    }

    @Override
    public int rows() {
        return layout.rows();
    }

    @Override
    public int columns() {
        return layout.columns();
    }

    /**
     * Reads an entry.
     *
     * @param row the entry's row
     * @param column the entry's column
     * @return the entry
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public double get(int row, int column) {
        return array[layout.index(row, column)];
    }

    /**
     * Writes an entry, through to the array.
     *
     * @param row the entry's row
     * @param column the entry's column
     * @param value the new entry
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public void set(int row, int column, double value) {
        array[layout.index(row, column)] = value;
    }

    @Override
    public DoubleMatrix transpose() {
        return new DoubleMatrix(array, layout.transpose());
    }

    @Override
    public DoubleMatrix block(int row, int column, int rows, int columns) {
        return new DoubleMatrix(array, layout.block(row, column, rows, columns));
    }

    /**
     * Copies the entries, one row after another.
     *
     * @return a new array
     */
    public double[] toArray() {
        double[] copy = new double[layout.size()];
        for (int i = 0; i * columns() < copy.length; i++) {
            copyRow(i, copy, i * columns());
        }
        return copy;
    }

    /**
     * Copies the entries, one column after another.
     *
     * @return a new array
     */
    public double[] toColumnMajorArray() {
        return transpose().toArray();
    }

    /**
     * Copies the entries into one array per row.
     *
     * @return new arrays
     */
    public double[][] toRows() {
        double[][] copy = new double[rows()][columns()];
        for (int i = 0; i < copy.length; i++) {
            copyRow(i, copy[i], 0);
        }
        return copy;
    }

    /**
     * Returns the array that this matrix views. It may hold other elements too.
     *
     * @return the array itself, not a copy
     */
    public double[] array() {
        return array;
    }

    /**
     * Returns where entry (0, 0) is in the array.
     *
     * @return an index, which means nothing if the matrix is empty
     */
    public int offset() {
        return layout.offset();
    }

    /**
     * Returns how far apart in the array an entry and the one below it are.
     *
     * @return a number of elements
     */
    public int rowStride() {
        return layout.rowStride();
    }

    /**
     * Returns how far apart in the array an entry and the one to its right are.
     *
     * @return a number of elements
     */
    public int columnStride() {
        return layout.columnStride();
    }

    /**
     * Compares shapes and entries, whatever the layouts, and copies nothing. Entries are compared as
     * {@link Double#equals} does it.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof DoubleMatrix that) || rows() != that.rows() || columns() != that.columns()) {
            return false;
        }
        if (layout.size() == 0) {
            return true;
        }
        return columnStride() <= rowStride() ? hasRowsOf(that) : transpose().hasRowsOf(that.transpose());
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i * columns() < layout.size(); i++) {
            for (int j = 0; j < columns(); j++) {
                hash = 31 * hash + Double.hashCode(get(i, j));
            }
        }
        return Objects.hash(rows(), columns(), hash);
    }

    /** Shows the shape and the first few rows and columns. The form may change. */
    @Override
    public String toString() {
        return layout.describe(index -> Double.toString(array[index]));
    }

    boolean overlaps(DoubleMatrix other) {
        return array == other.array && layout.overlaps(other.layout);
    }

    private boolean hasRowsOf(DoubleMatrix other) {
        for (int i = 0; i < rows(); i++) {
            if (!hasRowOf(other, i)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasRowOf(DoubleMatrix other, int row) {
        int start = offset() + row * rowStride();
        int otherStart = other.offset() + row * other.rowStride();
        int step = columnStride();
        int otherStep = other.columnStride();
        if (step == 1 && otherStep == 1) {
            return Arrays.equals(array, start, start + columns(), other.array, otherStart, otherStart + columns());
        }
        for (int j = 0; j < columns(); j++) {
            if (Double.compare(array[start + j * step], other.array[otherStart + j * otherStep]) != 0) {
                return false;
            }
        }
        return true;
    }

    private void copyRow(int row, double[] target, int at) {
        int start = offset() + row * rowStride();
        int step = columnStride();
        for (int j = 0; j < columns(); j++) {
            target[at + j] = array[start + j * step];
        }
    }
}
