package dev.sunder.examples.tasks;

import dev.sunder.api.DivideAndConquer;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Raises anything with an associative product to the power n, which is the problem: T(n) = T(n/2) + Θ(1) products, so
 * Θ(log n).
 */
public record PoweringBySquaring<T>(T base, T one, BinaryOperator<T> times) implements DivideAndConquer<Long, T> {
    @Override
    public boolean isBase(Long exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent must not be negative, but is " + exponent);
        }
        return exponent <= 1;
    }

    @Override
    public T solveBase(Long exponent) {
        return exponent == 0 ? one : base;
    }

    @Override
    public List<Long> divide(Long exponent) {
        return List.of(exponent / 2);
    }

    @Override
    public T combine(Long exponent, List<T> root) {
        T square = times.apply(root.get(0), root.get(0));
        return exponent % 2 == 0 ? square : times.apply(square, base);
    }

    @Override
    public long size(Long exponent) {
        return exponent;
    }
}
