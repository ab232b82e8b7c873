package dev.sunder.forkjoin.kernel.integer;

import java.util.Arrays;

/** A range of an array of 64-bit words: the limbs of a number or the coefficients of a polynomial, lowest first. */
@SuppressWarnings("ArrayRecordComponent") // A view of arrays that others own; never compared.
public record Words(long[] array, int offset, int length) {
    public static Words of(long[] array) {
        return new Words(array, 0, array.length);
    }

    public static Words zeros(int length) {
        return of(new long[length]);
    }

    public long get(int index) {
        return array[offset + index];
    }

    public void set(int index, long word) {
        array[offset + index] = word;
    }

    public Words range(int from, int count) {
        return new Words(array, offset + from, count);
    }

    public Words first(int count) {
        return range(0, count);
    }

    public Words from(int index) {
        return range(index, length - index);
    }

    /** Whether both are the same range of the same array, which makes a product a square. */
    public boolean isSameRange(Words other) {
        return array == other.array && offset == other.offset && length == other.length;
    }

    /** Returns this range without the zeros at its top. */
    public Words trimmed() {
        int count = length;
        while (count > 0 && get(count - 1) == 0) {
            count--;
        }
        return first(count);
    }

    public void clear() {
        Arrays.fill(array, offset, offset + length, 0);
    }

    /** Copies these words to the start of {@code target}. */
    public void copyTo(Words target) {
        System.arraycopy(array, offset, target.array, target.offset, length);
    }
}
