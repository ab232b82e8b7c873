package dev.sunder.forkjoin.polynomial;

/** Arithmetic on ranges of coefficients, held in arrays of type {@code A}. Each operation works in place on a total. */
interface Ring<A> {
    Slice<A> zeros(int length);

    void add(Slice<A> total, Slice<A> terms);

    void subtract(Slice<A> total, Slice<A> terms);

    /** Adds the schoolbook product of a and b. It is fastest if a is the longer. */
    void addProduct(Slice<A> total, Slice<A> a, Slice<A> b);
}
