package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The product of many numbers: T(n) = 2T(n/2) + Θ(M(n)). The tree halves the factors' bits rather than their count, so
 * that each product is balanced even when the factors are not.
 */
final class ProductTreeTask extends Task<Natural> {
    /** Factors that are made on demand, and the bits before each of them. None is zero. */
    @SuppressWarnings("ArrayRecordComponent") // A view of arrays that others own; never compared.
    private record Factors(IntFunction<Natural> factor, long[] bitsBefore) {}

    private final Multiplier multiplier;
    private final Factors factors;
    private final int from;
    private final int to;

    private ProductTreeTask(Multiplier multiplier, Factors factors, int from, int to) {
        this.multiplier = multiplier;
        this.factors = factors;
        this.from = from;
        this.to = to;
    }

    static ProductTreeTask of(Multiplier multiplier, int count, IntFunction<Natural> factor, IntUnaryOperator bits) {
        long[] bitsBefore = new long[count + 1];
        for (int i = 0; i < count; i++) {
            bitsBefore[i + 1] = bitsBefore[i] + Math.max(1, bits.applyAsInt(i));
        }
        return new ProductTreeTask(multiplier, new Factors(factor, bitsBefore), 0, count);
    }

    @Override
    protected long size() {
        return factors.bitsBefore[to] - factors.bitsBefore[from];
    }

    @Override
    protected Natural solve() {
        if (to - from <= 1) {
            return to == from ? Natural.ONE : factors.factor.apply(from);
        }
        int middle = middle();
        ProductTreeTask lower = new ProductTreeTask(multiplier, factors, from, middle);
        ProductTreeTask upper = new ProductTreeTask(multiplier, factors, middle, to);
        if (!multiplier.forks((int) (size() / Long.SIZE))) {
            return multiplier.multiply(lower.solve(), upper.solve());
        }
        both(lower, upper);
        return multiplier.multiply(lower.result(), upper.result());
    }

    private int middle() {
        int found = Arrays.binarySearch(factors.bitsBefore, from + 1, to - 1, factors.bitsBefore[from] + size() / 2);
        return found >= 0 ? found : -found - 1;
    }
}
