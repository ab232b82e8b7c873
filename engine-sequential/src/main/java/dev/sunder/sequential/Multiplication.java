package dev.sunder.sequential;

import dev.sunder.api.Integers;
import java.math.BigInteger;

/** A way to multiply integers. The algorithms see only numbers that are not negative; {@link #signed} adds the rest. */
@FunctionalInterface
interface Multiplication {
    /** Up to this many bits in the shorter factor, {@code AUTO} takes the schoolbook method. */
    int AUTO_SCHOOLBOOK_BITS = 4_096;

    /** From this many bits in the shorter factor, {@code AUTO} takes the transform. */
    int AUTO_TRANSFORM_BITS = 131_072;

    BigInteger multiply(BigInteger x, BigInteger y);

    /** Extends this multiplication of natural numbers to all integers. */
    default Multiplication signed() {
        return (x, y) -> {
            BigInteger magnitude = multiply(x.abs(), y.abs());
            return x.signum() == y.signum() ? magnitude : magnitude.negate();
        };
    }

    /** Returns the multiplication of integers, of either sign, by an algorithm. */
    static Multiplication by(Integers.Algorithm algorithm) {
        Multiplication ofNaturals = switch (algorithm) {
            case AUTO -> Multiplication::bySize;
            case SCHOOLBOOK -> SchoolbookMultiplication::multiply;
            case KARATSUBA -> KaratsubaMultiplication::multiply;
            case TOOM_COOK -> ToomCookMultiplication::multiply;
            case NTT -> TransformMultiplication::multiply;
        };
        return ofNaturals.signed();
    }

    private static BigInteger bySize(BigInteger x, BigInteger y) {
        int bits = Math.min(x.bitLength(), y.bitLength());
        if (bits <= AUTO_SCHOOLBOOK_BITS) {
            return SchoolbookMultiplication.multiply(x, y);
        }
        return bits < AUTO_TRANSFORM_BITS
                ? KaratsubaMultiplication.multiply(x, y)
                : TransformMultiplication.multiply(x, y);
    }
}
