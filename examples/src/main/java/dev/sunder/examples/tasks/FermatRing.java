package dev.sunder.examples.tasks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integers modulo 2^bits + 1. Here 2^bits = −1, so 2 is a root of unity of order 2·bits, and a Fourier transform
 * needs only shifts and additions.
 */
record FermatRing(int bits) {
    BigInteger modulus() {
        return BigInteger.ONE.shiftLeft(bits).add(BigInteger.ONE);
    }

    /** The residue from 0 to 2^bits, found without a division: high·2^bits + low = low − high. */
    BigInteger reduce(BigInteger x) {
        BigInteger folded = x;
        while (folded.bitLength() > bits) {
            BigInteger high = folded.shiftRight(bits);
            folded = folded.subtract(high.shiftLeft(bits)).subtract(high);
        }
        return folded.signum() < 0 ? folded.add(modulus()) : folded;
    }

    /** The residue of least magnitude. */
    BigInteger signed(BigInteger residue) {
        return residue.bitLength() >= bits ? residue.subtract(modulus()) : residue;
    }

    /** Multiplies by 2^exponent. The exponent may be negative. */
    BigInteger shift(BigInteger x, int exponent) {
        return reduce(x.shiftLeft(Math.floorMod(exponent, 2 * bits)));
    }

    /** Cooley–Tukey at the root of unity 2^exponent, whose order must be the number of values, a power of two. */
    List<BigInteger> transform(List<BigInteger> values, int exponent) {
        int half = values.size() / 2;
        if (half == 0) {
            return values;
        }
        List<BigInteger> even = transform(everyOther(values, 0), 2 * exponent);
        List<BigInteger> odd = transform(everyOther(values, 1), 2 * exponent);
        List<BigInteger> spectrum = new ArrayList<>(values);
        for (int i = 0; i < half; i++) {
            BigInteger turned = shift(odd.get(i), i * exponent);
            spectrum.set(i, reduce(even.get(i).add(turned)));
            spectrum.set(half + i, reduce(even.get(i).subtract(turned)));
        }
        return spectrum;
    }

    private static List<BigInteger> everyOther(List<BigInteger> values, int first) {
        return IntStream.range(0, values.size() / 2)
                .mapToObj(i -> values.get(first + 2 * i))
                .toList();
    }
}
