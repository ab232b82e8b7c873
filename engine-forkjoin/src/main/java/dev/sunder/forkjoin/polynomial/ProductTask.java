package dev.sunder.forkjoin.polynomial;

import dev.sunder.forkjoin.schedule.Task;

/** The product of two polynomials over a ring, as a new array. Neither factor is empty. */
abstract class ProductTask<A> extends Task<Slice<A>> {
    final Ring<A> ring;

    /** The longer factor. */
    final Slice<A> a;

    final Slice<A> b;
    final PolynomialCutoffs cutoffs;

    ProductTask(Ring<A> ring, Slice<A> x, Slice<A> y, PolynomialCutoffs cutoffs) {
        this.ring = ring;
        this.a = x.length() >= y.length() ? x : y;
        this.b = x.length() >= y.length() ? y : x;
        this.cutoffs = cutoffs;
    }

    /** Returns the same algorithm's task for other factors. */
    abstract ProductTask<A> on(Slice<A> x, Slice<A> y);

    @Override
    protected final long size() {
        return a.length();
    }

    final int productLength() {
        return a.length() + b.length() - 1;
    }

    /** Whether the product has as many terms as a balanced one that forks. */
    final boolean isWorthForking() {
        return (long) a.length() * b.length() >= (long) cutoffs.fork() * cutoffs.fork();
    }

    final void runAll(Task<?>... parts) {
        if (isWorthForking()) {
            all(parts);
        } else {
            for (Task<?> part : parts) {
                run(part);
            }
        }
    }

    /** Multiplies each half of the longer factor by the shorter. */
    final Slice<A> halveLonger() {
        int half = a.length() / 2;
        ProductTask<A> low = on(a.first(half), b);
        ProductTask<A> high = on(a.from(half), b);
        runAll(low, high);
        Slice<A> product = ring.zeros(productLength());
        ring.add(product, low.result());
        ring.add(product.from(half), high.result());
        return product;
    }
}
