package dev.sunder.forkjoin.polynomial;

/** Every coefficient by every other, in pieces of the longer factor that suit one thread: T(n) = 4T(n/2) + Θ(n). */
final class SchoolbookTask<A> extends ProductTask<A> {
    SchoolbookTask(Ring<A> ring, Slice<A> a, Slice<A> b, PolynomialCutoffs cutoffs) {
        super(ring, a, b, cutoffs);
    }

    @Override
    ProductTask<A> on(Slice<A> x, Slice<A> y) {
        return new SchoolbookTask<>(ring, x, y, cutoffs);
    }

    @Override
    protected Slice<A> solve() {
        if (isWorthForking()) {
            return splitLonger();
        }
        Slice<A> product = ring.zeros(productLength());
        ring.addProduct(product, a, b);
        return product;
    }
}
