package dev.sunder.formats;

import static java.util.Objects.requireNonNull;

/**
 * A list of numbers, in the type that holds them exactly. A column shares its array with its maker and its reader, so
 * sorting {@code values()} in place sorts the column. Later releases may add kinds.
 */
public abstract sealed class Column {
    private final long missing;

    private Column(long missing) {
        this.missing = missing;
    }

    /**
     * Returns a column of longs.
     *
     * @param values the numbers, which are not copied
     * @return the column
     */
    public static OfLong of(long... values) {
        return new OfLong(requireNonNull(values, "values"), 0);
    }

    /**
     * Returns a column of floats.
     *
     * @param values the numbers, which are not copied
     * @return the column
     */
    public static OfFloat of(float... values) {
        return new OfFloat(requireNonNull(values, "values"), 0);
    }

    /**
     * Returns a column of doubles.
     *
     * @param values the numbers, which are not copied
     * @return the column
     */
    public static OfDouble of(double... values) {
        return new OfDouble(requireNonNull(values, "values"), 0);
    }

    /**
     * Returns the number of values.
     *
     * @return the length of {@code values()}
     */
    public abstract int size();

    /**
     * Returns how many cells of the table were empty or marked as missing. They are not among the values.
     *
     * @return the number of missing cells
     */
    public final long missing() {
        return missing;
    }

    /** Shows the type and the counts. The form may change. */
    @Override
    public final String toString() {
        return "Column." + getClass().getSimpleName() + " of size " + size() + ", with " + missing + " missing";
    }

    /** Whole numbers. */
    public static final class OfLong extends Column {
        private final long[] values;

        OfLong(long[] values, long missing) {
            super(missing);
            this.values = values;
        }

        /**
         * Returns the numbers.
         *
         * @return the column's own array
         */
        public long[] values() {
            return values;
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    /** Numbers that a NumPy array held in single or half precision. */
    public static final class OfFloat extends Column {
        private final float[] values;

        OfFloat(float[] values, long missing) {
            super(missing);
            this.values = values;
        }

        /**
         * Returns the numbers.
         *
         * @return the column's own array
         */
        public float[] values() {
            return values;
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    /** Numbers in double precision. */
    public static final class OfDouble extends Column {
        private final double[] values;

        OfDouble(double[] values, long missing) {
            super(missing);
            this.values = values;
        }

        /**
         * Returns the numbers.
         *
         * @return the column's own array
         */
        public double[] values() {
            return values;
        }

        @Override
        public int size() {
            return values.length;
        }
    }
}
