package dev.sunder.forkjoin.kernel.integer;

/**
 * The schoolbook product of short numbers.
 *
 * <p>Java has no add-with-carry, and recovering each carry from the top bits costs three times as much as the product
 * itself. So the limbs are recut into digits of 56 bits, whose products are added into columns with 8 bits to spare, and
 * carried once at the end. A digit is stored times 2^4: the upper word of a product is then its upper digit, and the
 * lower word is its lower digit times 2^8.
 */
public final class LongMultiplication {
    private static final int DIGIT_BITS = 56;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    private static final int SPARE_BITS = Long.SIZE - DIGIT_BITS;
    private static final int STORED_SHIFT = SPARE_BITS / 2;

    /** A row adds under 3·2^56 to a column, so this many rows and a carried digit stay below 2^64. */
    private static final int ROWS_BETWEEN_CARRIES = 84;

    /** With fewer limbs than this in the shorter factor, recutting costs more than it saves. */
    private static final int MIN_RECUT = 5;

    private LongMultiplication() {}

    /** Writes a·b, where b is no longer than a, over the sum of their lengths. The product overlaps neither. */
    public static void multiply(Words product, Words a, Words b) {
        if (b.length() < MIN_RECUT) {
            product.set(a.length(), Limbs.multiplyByWord(product, a, b.get(0), 0));
            for (int j = 1; j < b.length(); j++) {
                product.set(a.length() + j, Limbs.addMultiple(product.from(j), a, b.get(j)));
            }
            return;
        }
        long[] x = toDigits(a);
        long[] y = a.isSameRange(b) ? x : toDigits(b);
        long[] columns = new long[x.length + y.length + 1];
        for (int row = 0; row < y.length; row += 2) {
            if (x == y) {
                addTwoRowsOfSquare(columns, x, row);
            } else {
                addTwoRows(columns, row, x, 0, y[row], y[row + 1]);
            }
            if ((row + 2) % ROWS_BETWEEN_CARRIES == 0) {
                carry(columns);
            }
        }
        toLimbs(columns, product.first(a.length() + b.length()));
    }

    /** Adds the digits of x from {@code from} on, times y0 + y1·2^56, to the columns {@code row} places further up. */
    private static void addTwoRows(long[] columns, int row, long[] x, int from, long y0, long y1) {
        long next = 0;
        long afterNext = 0;
        for (int i = from; i < x.length; i++) {
            long digit = x[i];
            columns[row + i] += next + ((digit * y0) >>> SPARE_BITS);
            next = afterNext + Math.multiplyHigh(digit, y0) + ((digit * y1) >>> SPARE_BITS);
            afterNext = Math.multiplyHigh(digit, y1);
        }
        columns[row + x.length] += next;
        columns[row + x.length + 1] += afterNext;
    }

    /** The products of different digits come in equal pairs, so those above the diagonal are taken twice. */
    private static void addTwoRowsOfSquare(long[] columns, long[] x, int row) {
        addProduct(columns, 2 * row, x[row], x[row]);
        addProduct(columns, 2 * row + 1, 2 * x[row], x[row + 1]);
        addProduct(columns, 2 * row + 2, x[row + 1], x[row + 1]);
        addTwoRows(columns, row, x, row + 2, 2 * x[row], 2 * x[row + 1]);
    }

    private static void addProduct(long[] columns, int at, long x, long y) {
        columns[at] += (x * y) >>> SPARE_BITS;
        columns[at + 1] += Math.multiplyHigh(x, y);
    }

    private static void carry(long[] columns) {
        for (int i = 0; i + 1 < columns.length; i++) {
            columns[i + 1] += columns[i] >>> DIGIT_BITS;
            columns[i] &= DIGIT_MASK;
        }
    }

    /** Returns an even number of digits. Seven limbs make eight. */
    private static long[] toDigits(Words limbs) {
        long[] digits = new long[(limbs.length() + (limbs.length() + 6) / 7 + 1) & -2];
        int count = 0;
        long rest = 0;
        int restBits = 0;
        for (int i = 0; i < limbs.length(); i++) {
            if (restBits == DIGIT_BITS) {
                digits[count++] = rest << STORED_SHIFT;
                rest = 0;
                restBits = 0;
            }
            long limb = limbs.get(i);
            digits[count++] = ((rest | limb << restBits) & DIGIT_MASK) << STORED_SHIFT;
            rest = limb >>> (DIGIT_BITS - restBits);
            restBits += SPARE_BITS;
        }
        digits[count] = rest << STORED_SHIFT;
        return digits;
    }

    private static void toLimbs(long[] columns, Words limbs) {
        int count = 0;
        long sum = 0;
        int usedBits = DIGIT_BITS;
        for (int i = 0; i < limbs.length(); i++) {
            if (usedBits == DIGIT_BITS) {
                sum = (sum >>> DIGIT_BITS) + columns[count++];
                usedBits = 0;
            }
            long low = (sum & DIGIT_MASK) >>> usedBits;
            sum = (sum >>> DIGIT_BITS) + columns[count++];
            limbs.set(i, low | sum << (DIGIT_BITS - usedBits));
            usedBits += SPARE_BITS;
        }
    }
}
