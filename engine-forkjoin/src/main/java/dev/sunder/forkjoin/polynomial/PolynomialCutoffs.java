package dev.sunder.forkjoin.polynomial;

import dev.sunder.forkjoin.kernel.Platform;

/**
 * Where the polynomial algorithms switch, in coefficients of the shorter factor unless stated. The first two are where
 * the pinned algorithms' times cross in {@code PolynomialBenchmark}.
 *
 * @param karatsuba from here Karatsuba's saved product outweighs its additions; at least 2
 * @param ntt from this harmonic mean of the lengths {@code AUTO} takes the transform: for a plain product that needs one
 *     prime, on the widest kernel
 * @param fork from here the parts of a product take 5 µs or more, and so may run on other threads; at least 2
 * @param packedWords the longest convolution for {@code BigInteger} coefficients, which bounds its memory
 */
public record PolynomialCutoffs(int karatsuba, int ntt, int fork, int packedWords) {
    public static final PolynomialCutoffs TUNED = new PolynomialCutoffs(48, 44, 256, 1 << 24);

    /**
     * Whether the transform beats another method on this JVM's kernel, given its cost on the widest. The first test
     * spares a small call the start-up of {@link Platform}.
     */
    static boolean transformWins(double transformCost, double otherCost) {
        return transformCost <= otherCost && transformCost * slowdown() <= otherCost;
    }

    /** Set by lopsided products, where the crossover moves furthest. */
    private static double slowdown() {
        return switch (Platform.vectorBits()) {
            case 512 -> 1;
            case 256 -> 1.35;
            case 128 -> 2.8;
            default -> 3;
        };
    }
}
