package dev.sunder.forkjoin.polynomial;

/** The integers modulo 2^64, which is plain {@code long} arithmetic. */
final class WrappingRing implements Ring<long[]> {
    @Override
    public Slice<long[]> zeros(int length) {
        return new Slice<>(new long[length], 0, length);
    }

    @Override
    public void add(Slice<long[]> total, Slice<long[]> terms) {
        addMultiple(total.array(), total.offset(), terms, 1);
    }

    @Override
    public void subtract(Slice<long[]> total, Slice<long[]> terms) {
        addMultiple(total.array(), total.offset(), terms, -1);
    }

    @Override
    public void addProduct(Slice<long[]> total, Slice<long[]> a, Slice<long[]> b) {
        for (int j = 0; j < b.length(); j++) {
            addMultiple(total.array(), total.offset() + j, a, b.array()[b.offset() + j]);
        }
    }

    private static void addMultiple(long[] total, int at, Slice<long[]> terms, long factor) {
        long[] source = terms.array();
        for (int i = 0; i < terms.length(); i++) {
            total[at + i] += source[terms.offset() + i] * factor;
        }
    }
}
