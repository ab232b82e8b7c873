package dev.sunder.forkjoin.integer.radix;

import dev.sunder.forkjoin.integer.multiply.IntegerMultiplier;
import dev.sunder.forkjoin.integer.number.Natural;

/** A power of a radix, as factor·B^zeroLimbs. In decimal, the zeros are 30% of it, and no product needs them. */
record RadixPower(Natural factor, int zeroLimbs) {
    static RadixPower of(Natural power) {
        return new RadixPower(power.high(power.zeroLimbs()), power.zeroLimbs());
    }

    RadixPower squared(IntegerMultiplier multiplier) {
        RadixPower square = of(multiplier.square(factor));
        return new RadixPower(square.factor, 2 * zeroLimbs + square.zeroLimbs);
    }

    Natural value() {
        return factor.shiftedPlus(zeroLimbs, Natural.ZERO);
    }

    int length() {
        return factor.length() + zeroLimbs;
    }

    long bitLength() {
        return factor.bitLength() + (long) Long.SIZE * zeroLimbs;
    }
}
