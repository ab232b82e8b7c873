package dev.sunder.examples.tasks;

import dev.sunder.api.DivideAndConquer;
import java.math.BigInteger;
import java.util.List;

/**
 * Halves one factor and doubles the other: T(n) = T(n − 1) + Θ(n) for n bits, so Θ(n²). Each problem has one part, and
 * no number of cores helps.
 */
public final class EgyptianMultiplication implements DivideAndConquer<EgyptianMultiplication.Row, BigInteger> {
    /** A row of the scribe's table, standing for the product of its two columns. */
    public record Row(BigInteger halved, BigInteger doubled) {}

    /** Halving rounds down, so it ends at 0, or at −1 for a negative factor. */
    @Override
    public boolean isBase(Row row) {
        return row.halved().bitLength() == 0;
    }

    @Override
    public BigInteger solveBase(Row row) {
        return row.halved().signum() == 0 ? BigInteger.ZERO : row.doubled().negate();
    }

    @Override
    public List<Row> divide(Row row) {
        return List.of(new Row(row.halved().shiftRight(1), row.doubled().shiftLeft(1)));
    }

    /** Halving an odd number drops one copy of the other factor, which is put back here. */
    @Override
    public BigInteger combine(Row row, List<BigInteger> below) {
        return row.halved().testBit(0) ? below.get(0).add(row.doubled()) : below.get(0);
    }

    @Override
    public long size(Row row) {
        return row.halved().bitLength();
    }
}
