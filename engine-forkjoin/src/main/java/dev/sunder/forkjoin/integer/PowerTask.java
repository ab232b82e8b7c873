package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;

/** A power by repeated squaring: T(n) = T(n/2) + Θ(M(n)). Base and exponent are positive. */
final class PowerTask extends Task<Natural> {
    private final Multiplier multiplier;
    private final BigInteger base;
    private final Natural baseLimbs;
    private final int exponent;

    PowerTask(Multiplier multiplier, BigInteger base, Natural baseLimbs, int exponent) {
        this.multiplier = multiplier;
        this.base = base;
        this.baseLimbs = baseLimbs;
        this.exponent = exponent;
    }

    @Override
    protected long size() {
        return baseLimbs.bitLength() * exponent;
    }

    @Override
    protected Natural solve() {
        if (exponent == 1) {
            return baseLimbs;
        }
        if (multiplier.handover().takesPower(base, exponent)) {
            return Conversion.magnitude(base.pow(exponent));
        }
        Natural square = multiplier.square(run(new PowerTask(multiplier, base, baseLimbs, exponent / 2)));
        return exponent % 2 == 0 ? square : multiplier.multiply(square, baseLimbs);
    }
}
