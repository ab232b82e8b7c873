package dev.sunder.forkjoin.polynomial;

import dev.sunder.forkjoin.kernel.integer.Modulus;
import dev.sunder.forkjoin.kernel.integer.Words;

/** The integers modulo a word. Coefficients are always reduced. */
record ModularRing(Modulus modulus) implements Ring<long[]> {
    @Override
    public Slice<long[]> zeros(int length) {
        return new Slice<>(new long[length], 0, length);
    }

    @Override
    public void add(Slice<long[]> total, Slice<long[]> terms) {
        Words sums = words(total);
        for (int i = 0; i < terms.length(); i++) {
            sums.set(i, modulus.add(sums.get(i), terms.array()[terms.offset() + i]));
        }
    }

    @Override
    public void subtract(Slice<long[]> total, Slice<long[]> terms) {
        Words differences = words(total);
        for (int i = 0; i < terms.length(); i++) {
            differences.set(i, modulus.subtract(differences.get(i), terms.array()[terms.offset() + i]));
        }
    }

    @Override
    public void addProduct(Slice<long[]> total, Slice<long[]> a, Slice<long[]> b) {
        for (int j = 0; j < b.length(); j++) {
            modulus.addMultiple(words(total).from(j), words(a), b.array()[b.offset() + j]);
        }
    }

    private static Words words(Slice<long[]> slice) {
        return new Words(slice.array(), slice.offset(), slice.length());
    }
}
