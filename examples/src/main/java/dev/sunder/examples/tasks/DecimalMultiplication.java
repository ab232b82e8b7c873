package dev.sunder.examples.tasks;

import dev.sunder.api.DivideAndConquer;

/** What the four-way split and Karatsuba's method share: the size is the number of digits, and they stop at one. */
interface DecimalMultiplication extends DivideAndConquer<Decimal.Pair, Decimal> {
    @Override
    default boolean isBase(Decimal.Pair factors) {
        return factors.length() <= 1;
    }

    @Override
    default Decimal solveBase(Decimal.Pair factors) {
        return factors.digitProduct();
    }

    @Override
    default long size(Decimal.Pair factors) {
        return factors.length();
    }
}
