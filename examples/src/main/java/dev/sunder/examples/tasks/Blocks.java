package dev.sunder.examples.tasks;

import dev.sunder.api.DoubleMatrix;

/** A square matrix as its four quadrants. An odd order is padded with a row and a column of zeros. */
record Blocks(DoubleMatrix nw, DoubleMatrix ne, DoubleMatrix sw, DoubleMatrix se) {
    private interface Entries {
        double at(int row, int column);
    }

    static Blocks of(DoubleMatrix matrix) {
        int half = (matrix.rows() + 1) / 2;
        return new Blocks(
                quadrant(matrix, 0, 0),
                quadrant(matrix, 0, half),
                quadrant(matrix, half, 0),
                quadrant(matrix, half, half));
    }

    /** Puts the quadrants together, less any padding. */
    DoubleMatrix join(int order) {
        int half = nw.rows();
        return square(order, (i, j) -> {
            DoubleMatrix quadrant = i < half ? (j < half ? nw : ne) : (j < half ? sw : se);
            return quadrant.get(i % half, j % half);
        });
    }

    static DoubleMatrix plus(DoubleMatrix a, DoubleMatrix b) {
        return square(a.rows(), (i, j) -> a.get(i, j) + b.get(i, j));
    }

    static DoubleMatrix minus(DoubleMatrix a, DoubleMatrix b) {
        return square(a.rows(), (i, j) -> a.get(i, j) - b.get(i, j));
    }

    private static DoubleMatrix quadrant(DoubleMatrix matrix, int top, int left) {
        int order = matrix.rows();
        return square(
                (order + 1) / 2, (i, j) -> top + i < order && left + j < order ? matrix.get(top + i, left + j) : 0);
    }

    private static DoubleMatrix square(int order, Entries entries) {
        double[] rowMajor = new double[order * order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                rowMajor[i * order + j] = entries.at(i, j);
            }
        }
        return DoubleMatrix.wrap(order, order, rowMajor);
    }
}
