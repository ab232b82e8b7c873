package dev.sunder.examples.tasks;

import static dev.sunder.examples.tasks.Blocks.minus;
import static dev.sunder.examples.tasks.Blocks.plus;

import dev.sunder.api.DoubleMatrix;
import java.util.List;

/** Strassen's method, which trades one product of quadrants for more sums: T(n) = 7T(n/2) + Θ(n²), so Θ(n^2.807). */
public final class SevenWayProduct implements BlockProduct {
    @Override
    public List<Pair> divide(Pair factors) {
        Blocks a = Blocks.of(factors.a());
        Blocks b = Blocks.of(factors.b());
        return List.of(
                new Pair(plus(a.nw(), a.se()), plus(b.nw(), b.se())),
                new Pair(plus(a.sw(), a.se()), b.nw()),
                new Pair(a.nw(), minus(b.ne(), b.se())),
                new Pair(a.se(), minus(b.sw(), b.nw())),
                new Pair(plus(a.nw(), a.ne()), b.se()),
                new Pair(minus(a.sw(), a.nw()), plus(b.nw(), b.ne())),
                new Pair(minus(a.ne(), a.se()), plus(b.sw(), b.se())));
    }

    @Override
    public DoubleMatrix combine(Pair factors, List<DoubleMatrix> m) {
        Blocks product = new Blocks(
                plus(minus(plus(m.get(0), m.get(3)), m.get(4)), m.get(6)),
                plus(m.get(2), m.get(4)),
                plus(m.get(1), m.get(3)),
                plus(plus(minus(m.get(0), m.get(1)), m.get(2)), m.get(5)));
        return product.join(factors.a().rows());
    }
}
