package dev.sunder.examples.tasks;

import dev.sunder.examples.tasks.Decimal.Pair;
import java.util.List;

/**
 * (a·10^h + b)(c·10^h + d) from three products, since ad + bc = (a + b)(c + d) − ac − bd: T(n) = 3T(n/2) + Θ(n), so
 * Θ(n^1.585).
 */
public final class DecimalKaratsuba implements DecimalMultiplication {
    @Override
    public List<Pair> divide(Pair factors) {
        int h = factors.half();
        Pair high = new Pair(factors.x().high(h), factors.y().high(h));
        Pair low = new Pair(factors.x().low(h), factors.y().low(h));
        return List.of(high, low, new Pair(high.x().plus(low.x()), high.y().plus(low.y())));
    }

    @Override
    public Decimal combine(Pair factors, List<Decimal> products) {
        int h = factors.half();
        Decimal high = products.get(0);
        Decimal low = products.get(1);
        Decimal middle = products.get(2).minus(high).minus(low);
        return high.shifted(2 * h).plus(middle.shifted(h)).plus(low);
    }
}
