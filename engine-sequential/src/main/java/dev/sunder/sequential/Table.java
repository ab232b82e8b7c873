package dev.sunder.sequential;

/** An immutable matrix over some ring, with what the matrix algorithms need of it. */
interface Table<T extends Table<T>> {
    int rows();

    int columns();

    /** Returns the rectangle whose corner is at (row, column), with zeros wherever it reaches past this table. */
    T window(int row, int column, int rows, int columns);

    T plus(T other);

    T minus(T other);

    /** Returns the classical product: entry (i, j) is the sum over p of this(i, p)·other(p, j). */
    T times(T other);
}
