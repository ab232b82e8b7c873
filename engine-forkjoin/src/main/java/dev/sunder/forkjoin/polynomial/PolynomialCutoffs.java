package dev.sunder.forkjoin.polynomial;

/**
 * Where the polynomial algorithms switch, in coefficients of the shorter factor unless stated. The first two are where
 * the pinned algorithms' times cross on 512-bit vectors, for lengths from 8 to 512.
 *
 * @param karatsuba from here Karatsuba's saved product outweighs its additions; at least 2
 * @param ntt from here {@code AUTO} takes the transform, for coefficients of one word
 * @param fork from here the parts of a product take 5 µs or more, and so may run on other threads; at least 2
 * @param packedWords the longest convolution for {@code BigInteger} coefficients, which bounds its memory
 */
public record PolynomialCutoffs(int karatsuba, int ntt, int fork, int packedWords) {
    public static final PolynomialCutoffs TUNED = new PolynomialCutoffs(48, 48, 256, 1 << 24);
}
