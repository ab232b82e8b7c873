package dev.sunder.forkjoin.linear;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.LinearAlgebraChecks;
import dev.sunder.forkjoin.kernel.linear.Columns;
import dev.sunder.forkjoin.kernel.linear.PowersOfTwo;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.linear.factor.Blocks;
import dev.sunder.forkjoin.matrix.operand.MatrixViews;
import java.util.Arrays;

/**
 * Divides entry (i, j) of a matrix by 2 to the power {@code rows[i] + columns[j]}. Exponents are added as integers, so
 * no scale overflows, and no digit is lost unless an entry underflows.
 */
final class Scaling {
    /**
     * The exponent of the largest entry in a scaled right-hand side. It leaves room above for the square of a condition
     * of 2⁵², and as much as possible below, for entries of very different sizes.
     */
    private static final int RIGHT_HAND_SIDE_EXPONENT = 800;

    /** The side of the squares in which a copy changes its layout. */
    private static final int TILE = 64;

    final int[] rows;
    final int[] columns;

    /** Whether the rows are left alone, and each column's scale is a normal number. */
    private final boolean isByColumns;

    Scaling(int[] rows, int[] columns) {
        this(rows, columns, false);
    }

    private Scaling(int[] rows, int[] columns, boolean isByColumns) {
        this.rows = rows;
        this.columns = columns;
        this.isByColumns = isByColumns;
    }

    /** Brings the largest entry of each row, and then of each column, into [1, 2), as LAPACK's dgeequb does. */
    static Scaling rowsFirst(DoubleMatrix a) {
        int[] rows = columnExponents("a", a, true, new int[a.columns()]);
        return new Scaling(rows, columnExponents("a", a, false, rows));
    }

    /** Like {@link #rowsFirst}, the other way round. */
    static Scaling columnsFirst(DoubleMatrix a) {
        int[] columns = columnExponents("a", a, false, new int[a.rows()]);
        return new Scaling(columnExponents("a", a, true, columns), columns);
    }

    /** Scales only the columns of a, or of its transpose, by powers of two that a double can hold. */
    static Scaling ofColumns(DoubleMatrix a, boolean transposed) {
        Block<double[]> block = MatrixViews.of(transposed ? a.transpose() : a);
        int[] rows = new int[block.rows()];
        boolean hasStrips = Columns.hasStrips(block);
        int[] columns = hasStrips ? biasedExponents(block) : columnExponents("a", a, transposed, rows);
        for (int j = 0; j < columns.length; j++) {
            int exponent = columns[j] - (hasStrips ? Double.MAX_EXPONENT : 0);
            if (exponent > Double.MAX_EXPONENT) {
                LinearAlgebraChecks.checkFinite("a", a);
            }
            columns[j] = Math.max(Double.MIN_EXPONENT, Math.min(-Double.MIN_EXPONENT, exponent));
        }
        return new Scaling(rows, columns, true);
    }

    /** Scales the rows of a right-hand side as given, and each column so that solving for it cannot overflow. */
    static Scaling ofRightHandSide(DoubleMatrix b, int[] rows) {
        int[] columns = columnExponents("b", b, false, rows);
        for (int j = 0; j < columns.length; j++) {
            columns[j] -= RIGHT_HAND_SIDE_EXPONENT;
        }
        return new Scaling(rows, columns);
    }

    /** Copies a block, scaled, into another of the same shape, and returns that. */
    Block<double[]> apply(Block<double[]> source, Block<double[]> target) {
        if (isByColumns && Columns.hasStrips(source)) {
            Blocks.forLines(
                    source.rows(),
                    source.columns(),
                    TILE,
                    (from, to) -> Columns.divide(source, from, to, columns, target));
        } else if (target.isColumnMajor()) {
            divide(source.transpose(), columns, rows, target.transpose());
        } else {
            divide(source, rows, columns, target);
        }
        return target;
    }

    /**
     * Turns the solution for a right-hand side that this scaled into the true one.
     *
     * @param unknowns the exponents by which the columns of the system's matrix were scaled
     */
    DoubleMatrix unscaleSolution(Block<double[]> solution, int[] unknowns) {
        return new Scaling(unknowns, negated(columns)).toMatrix(solution, "the solution");
    }

    /** Returns a scaled copy of a result, and refuses one that overflows. */
    DoubleMatrix toMatrix(Block<double[]> source, String name) {
        return finite(apply(source, Blocks.rowMajor(source.rows(), source.columns())), name);
    }

    /** Wraps a result that fills its array row by row, and refuses one that has overflowed. */
    static DoubleMatrix finite(Block<double[]> result, String name) {
        double[] entries = result.array();
        Blocks.forLines(entries.length, 1, 1, (from, to) -> {
            for (int at = from; at < to; at++) {
                if (!Double.isFinite(entries[at])) {
                    throw new ArithmeticException(name + " overflows a double");
                }
                entries[at] += 0.0; // Drops the sign of a zero, which only tells of a pivot's.
            }
        });
        return DoubleMatrix.wrap(result.rows(), result.columns(), entries);
    }

    /** Refuses a right-hand side that holds NaN or infinity, in parallel if it is large. */
    static void checkFinite(DoubleMatrix b) {
        var unused = columnExponents("b", b, false, new int[b.rows()]);
    }

    /** Returns a checked copy with contiguous rows, not scaled. */
    static Block<double[]> copyOfRightHandSide(DoubleMatrix b) {
        checkFinite(b);
        return new Scaling(new int[b.rows()], new int[b.columns()])
                .apply(MatrixViews.of(b), Blocks.rowMajor(b.rows(), b.columns()));
    }

    static int[] negated(int[] exponents) {
        int[] negated = new int[exponents.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -exponents[i];
        }
        return negated;
    }

    /** Returns the greatest biased exponent in each column of a block that has strips. */
    private static int[] biasedExponents(Block<double[]> a) {
        int[] largest = new int[a.columns()];
        if (a.rows() <= TILE) {
            Columns.raiseExponents(a, 0, a.rows(), largest);
            return largest;
        }
        Blocks.forLines(a.rows(), a.columns(), TILE, (from, to) -> {
            int[] share = new int[largest.length];
            Columns.raiseExponents(a, from, to, share);
            raiseTo(share, largest);
        });
        return largest;
    }

    /** The target's rows are contiguous. The pieces are cut across the longer side. */
    private static void divide(Block<double[]> source, int[] rows, int[] columns, Block<double[]> target) {
        int height = source.rows();
        int width = source.columns();
        boolean tall = height >= width;
        int run = source.isColumnMajor() ? TILE : Integer.MAX_VALUE;
        Blocks.forLines(Math.max(height, width), Math.min(height, width), TILE, (from, to) -> {
            int right = tall ? width : to;
            for (int left = tall ? 0 : from; left < right; ) {
                int end = left + Math.min(run, right - left);
                for (int i = tall ? from : 0; i < (tall ? to : height); i++) {
                    PowersOfTwo.divideRow(source, i, rows[i], columns, target, left, end);
                }
                left = end;
            }
        });
    }

    /**
     * Returns the exponent of the largest entry in each column of an operand or its transpose, once the rows are scaled,
     * or 0 for a column of zeros. Refuses NaN and infinity.
     */
    private static int[] columnExponents(String name, DoubleMatrix operand, boolean transposed, int[] rows) {
        Block<double[]> a = MatrixViews.of(transposed ? operand.transpose() : operand);
        int[] largest = new int[a.columns()];
        if (a.isColumnMajor()) {
            Block<double[]> lines = a.transpose();
            Blocks.forLines(a.columns(), a.rows(), 1, (from, to) -> {
                for (int j = from; j < to; j++) {
                    largest[j] = PowersOfTwo.largestInRow(lines, j, rows);
                }
            });
        } else {
            Arrays.fill(largest, PowersOfTwo.OF_ZERO);
            Blocks.forLines(a.rows(), a.columns(), TILE, (from, to) -> raise(a, from, to, rows, largest));
        }
        for (int j = 0; j < largest.length; j++) {
            if (largest[j] > -PowersOfTwo.OF_ZERO / 2) {
                LinearAlgebraChecks.checkFinite(name, operand);
            } else if (largest[j] < PowersOfTwo.OF_ZERO / 2) {
                largest[j] = 0;
            }
        }
        return largest;
    }

    private static void raise(Block<double[]> a, int from, int to, int[] rows, int[] largest) {
        boolean whole = to - from == a.rows();
        int[] share = whole ? largest : new int[largest.length];
        Arrays.fill(share, PowersOfTwo.OF_ZERO);
        for (int i = from; i < to; i++) {
            PowersOfTwo.raise(a, i, rows[i], share);
        }
        if (!whole) {
            raiseTo(share, largest);
        }
    }

    private static void raiseTo(int[] share, int[] largest) {
        synchronized (largest) {
            for (int j = 0; j < share.length; j++) {
                largest[j] = Math.max(largest[j], share[j]);
            }
        }
    }
}
