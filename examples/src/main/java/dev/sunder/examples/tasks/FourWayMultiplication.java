package dev.sunder.examples.tasks;

import dev.sunder.examples.tasks.Decimal.Pair;
import java.util.List;

/**
 * (a·10^h + b)(c·10^h + d) from the four products ac, ad, bc and bd: T(n) = 4T(n/2) + Θ(n), so Θ(n²). Every digit still
 * meets every other, and dividing has gained nothing. Compare {@link DecimalKaratsuba}.
 */
public final class FourWayMultiplication implements DecimalMultiplication {
    @Override
    public List<Pair> divide(Pair factors) {
        int h = factors.half();
        Decimal a = factors.x().high(h);
        Decimal b = factors.x().low(h);
        Decimal c = factors.y().high(h);
        Decimal d = factors.y().low(h);
        return List.of(new Pair(a, c), new Pair(a, d), new Pair(b, c), new Pair(b, d));
    }

    @Override
    public Decimal combine(Pair factors, List<Decimal> products) {
        int h = factors.half();
        Decimal middle = products.get(1).plus(products.get(2));
        return products.get(0).shifted(2 * h).plus(middle.shifted(h)).plus(products.get(3));
    }
}
