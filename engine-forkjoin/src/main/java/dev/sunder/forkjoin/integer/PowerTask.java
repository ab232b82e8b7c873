package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.schedule.Task;

/** A power by repeated squaring: T(n) = T(n/2) + Θ(M(n)). The base is not zero, and the exponent is positive. */
final class PowerTask extends Task<Natural> {
    private final Multiplier multiplier;
    private final Natural base;
    private final int exponent;

    PowerTask(Multiplier multiplier, Natural base, int exponent) {
        this.multiplier = multiplier;
        this.base = base;
        this.exponent = exponent;
    }

    @Override
    protected long size() {
        return base.bitLength() * exponent;
    }

    @Override
    protected Natural solve() {
        if (exponent == 1) {
            return base;
        }
        Natural square = multiplier.square(run(new PowerTask(multiplier, base, exponent / 2)));
        return exponent % 2 == 0 ? square : multiplier.multiply(square, base);
    }
}
