package dev.sunder.forkjoin.polynomial;

/** A range of an array of coefficients, of type {@code A}. */
record Slice<A>(A array, int offset, int length) {
    Slice<A> first(int count) {
        return new Slice<>(array, offset, count);
    }

    Slice<A> from(int index) {
        return new Slice<>(array, offset + index, length - index);
    }
}
