package dev.sunder.forkjoin.integer;

import dev.sunder.forkjoin.kernel.Platform;

/**
 * Where the integer algorithms switch, in limbs of the shorter factor unless stated. The benchmarks in {@code
 * dev.sunder.bench.integers} set them.
 *
 * @param jdk below this {@code AUTO} leaves a balanced product to {@code BigInteger}, on the widest kernel; {@link
 *     Handover} derives the other operations' bounds from it
 * @param karatsuba from here Karatsuba's saved product outweighs its additions; at least 2
 * @param toomCook from here pinned Toom-Cook splits, instead of using long multiplication; at least 5
 * @param ntt from this harmonic mean of the lengths {@code AUTO} takes the transform, on the widest kernel
 * @param fork from here the parts of a product take 5 µs or more, and so may run on other threads; at least 2
 * @param format up to this many limbs, a part of a number is turned into text one limb at a time
 * @param parse up to this many limbs, a part of a number is read from text one limb at a time
 */
public record IntegerCutoffs(int jdk, int karatsuba, int toomCook, int ntt, int fork, int format, int parse) {
    public static final IntegerCutoffs TUNED = new IntegerCutoffs(96, 56, 140, 60, 192, 16, 24);

    /** Takes {@link #jdk}, in any unit, from the widest kernel to this JVM's, where the crossover comes later. */
    static long jdkOnThisKernel(long size) {
        return switch (Platform.vectorBits()) {
            case 512 -> size;
            case 256 -> size * 3 / 2;
            case 128 -> size * 5 / 2;
            default -> size * 5;
        };
    }

    /** The same for {@link #ntt}. Karatsuba forks earlier than the transform, which shows most against scalars. */
    static long nttOnThisKernel(long size) {
        return switch (Platform.vectorBits()) {
            case 512 -> size;
            case 256 -> size * 5 / 4;
            case 128 -> size * 5 / 2;
            default -> size * 7;
        };
    }
}
