package dev.sunder.examples.tasks;

import static dev.sunder.examples.tasks.Blocks.plus;

import dev.sunder.api.DoubleMatrix;
import java.util.List;

/**
 * Multiplies quadrants as if they were numbers: T(n) = 8T(n/2) + Θ(n²), so Θ(n³), the same as three loops. Compare
 * {@link SevenWayProduct}.
 */
public final class EightWayProduct implements BlockProduct {
    @Override
    public List<Pair> divide(Pair factors) {
        Blocks a = Blocks.of(factors.a());
        Blocks b = Blocks.of(factors.b());
        return List.of(
                new Pair(a.nw(), b.nw()), new Pair(a.ne(), b.sw()),
                new Pair(a.nw(), b.ne()), new Pair(a.ne(), b.se()),
                new Pair(a.sw(), b.nw()), new Pair(a.se(), b.sw()),
                new Pair(a.sw(), b.ne()), new Pair(a.se(), b.se()));
    }

    @Override
    public DoubleMatrix combine(Pair factors, List<DoubleMatrix> m) {
        Blocks product = new Blocks(
                plus(m.get(0), m.get(1)), plus(m.get(2), m.get(3)), plus(m.get(4), m.get(5)), plus(m.get(6), m.get(7)));
        return product.join(factors.a().rows());
    }
}
