package dev.sunder.forkjoin.integer.cutoff;

import dev.sunder.forkjoin.kernel.Platform;
import java.math.BigInteger;

/**
 * Says which work {@code AUTO} leaves to {@code BigInteger}, which needs no conversion and multiplies limb by limb in
 * machine code. Sizes are in bits, and each bound is where the times cross in the benchmarks of {@code
 * dev.sunder.bench.integers}.
 *
 * <p>Each rule tries its smallest case first, which spares a small call the loading of the transform's classes.
 *
 * @param cutoff the bits from which a balanced product is ours, on the widest kernel; 0 leaves {@code BigInteger} nothing
 */
public record JdkThresholds(long cutoff) {
    /** Below this factor {@code BigInteger} uses long multiplication. Its other methods are poor on lopsided factors. */
    private static final int THIN_FACTOR = 79 * Integer.SIZE + 1;

    /** With a factor below this, {@code BigInteger}'s product takes no longer than converting the other factor. */
    private static final int NEGLIGIBLE_FACTOR = 512;

    /** {@code BigInteger}'s long division is faster than ours, at any length, with a divisor below this. */
    private static final int THIN_DIVISOR = 640;

    /** Like {@link #THIN_DIVISOR}, for a quotient. */
    private static final int THIN_QUOTIENT = 256;

    /** Like {@link #NEGLIGIBLE_FACTOR}, for a divisor or a quotient. */
    private static final int NEGLIGIBLE_IN_DIVISION = 128;

    /** {@code BigInteger} cannot be interrupted, so the product of its factors' bit lengths stays below this: 50 ms. */
    private static final long MAX_MULTIPLICATION_WORK = 1L << 38;

    /** The product of the bit lengths of divisor and quotient at which long division takes some 50 ms. */
    private static final long MAX_DIVISION_WORK = MAX_MULTIPLICATION_WORK / 4;

    /** Below this, {@code BigInteger} converts to or from text in less time than our scheduler needs to start a call. */
    private static final int SHORT_NUMERAL = 384;

    /** Like {@link #SHORT_NUMERAL}, for a greatest common divisor or an inverse. */
    private static final int SHORT_GCD = 257;

    private static final int MAX_MONTGOMERY_BITS = 16_384;

    public boolean takesProduct(long aBits, long bBits) {
        long shorter = Math.min(aBits, bBits);
        long longer = Math.max(aBits, bBits);
        return 2 * longer + shorter < 3 * cutoff
                || isThinProduct(shorter, longer)
                || (2 * longer < 5 * shorter && longer < IntegerCutoffs.jdkOnThisKernel(cutoff));
    }

    /** {@code BigInteger} saves more on a square than the transform does, so this bound is higher. */
    public boolean takesSquare(long bits) {
        return 5 * bits < 8 * cutoff || 5 * bits < 8 * IntegerCutoffs.jdkOnThisKernel(cutoff);
    }

    /** Gauss's trick saves a product of four, and so pays from the cutoff on with any kernel. */
    public boolean takesGaussianProduct(long aBits, long bBits) {
        long longer = Math.max(aBits, bBits);
        return longer < cutoff || isThinProduct(Math.min(aBits, bBits), longer);
    }

    /** A power ends in a square of half its size. Factors of two are only a shift. */
    public boolean takesPower(BigInteger base, int exponent) {
        if ((base.bitLength() + 1L) * exponent < cutoff) {
            return true; // The logarithm below would add a sixth to so short a call.
        }
        int twos = Math.max(0, base.getLowestSetBit());
        int whole = Math.max(0, base.abs().bitLength() - twos - 1);
        // In a short base, the fraction of a bit counts.
        double bits = whole > 0 && whole < Byte.SIZE
                ? Math.log(Math.abs(base.shiftRight(twos).intValue())) / Math.log(2)
                : whole;
        return takesSquare((long) (bits * exponent / 2));
    }

    /** A tree of products ends in one of two halves. */
    public boolean takesTree(long bits) {
        return takesProduct(bits / 2, bits / 2);
    }

    /** A plain tree of all the factors keeps ahead of sieving for the primes, up to about 1500!. */
    public boolean takesFactorial(int n) {
        return 4L * n < cutoff;
    }

    public boolean takesDivision(long dividendBits, long divisorBits) {
        long quotientBits = Math.max(0, dividendBits - divisorBits);
        long work = quotientBits * divisorBits;
        boolean thin = isBelow(divisorBits, THIN_DIVISOR) || isBelow(quotientBits, THIN_QUOTIENT);
        return work < cutoff * cutoff / 2
                || (thin && work <= MAX_DIVISION_WORK)
                || isBelow(Math.min(quotientBits, divisorBits), NEGLIGIBLE_IN_DIVISION);
    }

    /** JDK 25's square root keeps ahead of ours to about 30,000 bits. JDK 17's divides at full length in every step. */
    public boolean takesRoot(long bits) {
        return Platform.jdk() >= 25 ? bits < 5 * cutoff : isBelow(bits, 4 * Long.SIZE);
    }

    public boolean takesGcd(long bits) {
        return isBelow(bits, SHORT_GCD);
    }

    /** HotSpot has machine code for Montgomery's product up to 16,384 bits, and is twice as slow beyond that. */
    public boolean takesModularPower(long modulusBits) {
        return 3 * modulusBits <= 4 * cutoff
                || (modulusBits <= MAX_MONTGOMERY_BITS
                        && 3 * modulusBits <= 4 * IntegerCutoffs.jdkOnThisKernel(cutoff));
    }

    /** Returns the bits of the longest exponent for one call of {@code modPow}: some 50 ms. */
    public static int maxExponentBits(int modulusBits) {
        long bits = Math.max(modulusBits, 1024); // below this, a product's time no longer falls with its square
        return (int) (MAX_MULTIPLICATION_WORK / 2 / (bits * bits));
    }

    public boolean takesNumeral(long bits) {
        return isBelow(bits, SHORT_NUMERAL);
    }

    /** Whether a faster kernel might take over a product whose shorter factor has so many bits. */
    public boolean dependsOnKernel(long bits) {
        return cutoff > 0 && bits >= cutoff && bits < 8 * cutoff;
    }

    /** Roughly what {@code BigInteger} takes for a balanced product near the cutoff. */
    public static long productNanos(long bits) {
        return (bits * bits) >> 11;
    }

    private boolean isThinProduct(long shorter, long longer) {
        return isBelow(shorter, NEGLIGIBLE_FACTOR)
                || (isBelow(shorter, THIN_FACTOR) && shorter * longer <= MAX_MULTIPLICATION_WORK);
    }

    /** A lowered cutoff lowers the fixed bounds with it. */
    private boolean isBelow(long bits, int bound) {
        return bits < Math.min(bound, cutoff);
    }
}
