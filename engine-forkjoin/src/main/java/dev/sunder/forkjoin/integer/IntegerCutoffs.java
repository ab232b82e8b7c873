package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.kernel.Platform;

/**
 * Where the integer algorithms switch, in limbs of the shorter factor unless stated. The benchmarks in {@code
 * dev.sunder.bench.integers} set them.
 *
 * @param jdk below this {@code AUTO} leaves a product to {@code BigInteger}, which needs no conversion and has a
 *     machine-code inner loop; on the widest kernel
 * @param karatsuba from here Karatsuba's saved product outweighs its additions; at least 2
 * @param toomCook from here pinned Toom-Cook splits, instead of using long multiplication; at least 5
 * @param ntt from this harmonic mean of the lengths {@code AUTO} takes the transform, on the widest kernel
 * @param fork from here the parts of a product take 5 µs or more, and so may run on other threads; at least 2
 * @param radix up to this many limbs, a number is converted to or from text one limb at a time
 */
public record IntegerCutoffs(int jdk, int karatsuba, int toomCook, int ntt, int fork, int radix) {
    public static final IntegerCutoffs TUNED = new IntegerCutoffs(96, 56, 140, 56, 192, 16);

    /** Takes a crossover with the transform from the widest kernel to this JVM's, where it comes later. */
    static int onThisKernel(int limbs) {
        return switch (Platform.vectorBits()) {
            case 512 -> limbs;
            case 256 -> limbs * 3 / 2;
            default -> limbs * 4;
        };
    }
}
