package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.Platform;
import java.util.List;

/**
 * A prime of at most 50 bits, and exact arithmetic modulo it on integers held in doubles. Residues have either sign and
 * are reduced only as far as the next step needs. One of magnitude at most p/2 + 1 is called <em>balanced</em>.
 *
 * <p><b>Lemma.</b> Let x be an integer with |x| ≤ 0.9999·2^51·p, and h the double nearest to x + 3·2^51·p. Let q be the
 * double nearest to h·inverse, and l the rounding error x + 3·2^51·p − h. Then (h − q·p) + l is computed exactly, is
 * congruent to x, and has a magnitude of at most B = p/2 + u + c·p. Here u is half the unit in the last place of 2^53·p,
 * and c·2^-53 is the relative error of the inverse.
 *
 * <p><b>Proof.</b> The bias 3·2^51·p puts h between 2^52·p and 2^53·p. So |l| ≤ u, and the bias less h is exact, from
 * which a fused multiply-add yields l. It also puts h·inverse between 2^52 and 2^53, where doubles are the integers. So q
 * is an integer within 1/2 + c of h/p. Then h − q·p is an integer below 2^53, so a fused multiply-add yields it exactly,
 * and adding l is exact too.
 *
 * <p>The constructor checks that the lemma covers a residue within 4B times a balanced one, which makes B less than 2^50.
 * The package's documentation shows that no residue grows larger.
 *
 * @param value the prime, which has roots of unity of every order that divides value − 1
 * @param inverse the double nearest to 1/value
 * @param nonResidue a number that is not a square modulo the prime, whose powers give those roots
 */
public record Prime(double value, double inverse, int nonResidue) {
    /** Adding this to a number below 2^51 leaves no bits for its fraction, so subtracting it again rounds. */
    static final double ROUND = 0x3p51;

    /** For an integer |n| &lt; 2^51, the bits of ROUND + n are these plus n. That converts faster than a cast. */
    static final long ROUND_BITS = Double.doubleToRawLongBits(ROUND);

    /** Any odd prime below this passes the constructor's check, since B is at most 5p/2. */
    public static final long MAX_SMALL = 1L << 48;

    /** The four largest primes that are 1 modulo 2^32 and pass the check, which needs an unusually exact inverse. */
    public static final List<Prime> ALL = List.of(
            of(0x3_F0E1_0000_0001L, 7),
            of(0x3_EC74_0000_0001L, 3),
            of(0x3_E9F1_0000_0001L, 5),
            of(0x3_E6E9_0000_0001L, 3));

    private static final boolean FUSED = Platform.hasFma();

    public Prime {
        if (4 * productBound(value, inverse) * (value / 2 + 1) > 0.9999 * 0x1p51 * value) {
            throw new IllegalArgumentException("the error bound does not hold modulo " + (long) value);
        }
    }

    /** Returns the B of the lemma. */
    static double productBound(double value, double inverse) {
        return value / 2 + Math.ulp(0x1p53 * value) / 2 + Math.abs(Math.fma(value, inverse, -1)) * 0x1p53 * value;
    }

    private static Prime of(long value, int nonResidue) {
        return new Prime((double) value, 1.0 / (double) value, nonResidue);
    }

    /** Takes an odd prime below {@link #MAX_SMALL}, and finds its least non-residue by Euler's criterion. */
    public static Prime ofSmall(long value) {
        Prime prime = of(value, 2);
        while (prime.power(prime.reduce(prime.nonResidue), value / 2) != -1) {
            prime = of(value, prime.nonResidue + 1);
        }
        return prime;
    }

    public long asLong() {
        return (long) value;
    }

    /** Returns the balanced product of a residue within 4B and a balanced one. */
    public double balancedProduct(double x, double w) {
        return reduce(multiply(x, w));
    }

    /** Returns a balanced power of a balanced residue. */
    public double power(double base, long exponent) {
        double power = 1;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            power = balancedProduct(power, power);
            power = (exponent & bit) == 0 ? power : balancedProduct(power, base);
        }
        return power;
    }

    /** Returns the balanced reciprocal of a residue within 7B. */
    public double reciprocal(double x) {
        return power(reduce(x), asLong() - 2);
    }

    /** Returns the balanced form of a residue within 7B. */
    double reduce(double x) {
        return reduce(x, inverse, -value);
    }

    /** Returns the product, within B, of a residue within 4B and a balanced one. */
    double multiply(double x, double w) {
        return multiply(x, w, bias(), inverse, -value);
    }

    /** The multiple of p that the lemma adds to a product. It has 52 significant bits, and so is exact. */
    double bias() {
        return ROUND * value;
    }

    /** The form of {@link #reduce(double)} for a loop that holds its invariants in local variables. */
    static double reduce(double x, double inverse, double minusP) {
        // Unfused, the quotient's product with p is below 2^53, and so is exact all the same.
        return FUSED ? reduceFused(x, inverse, minusP) : x + (x * inverse + ROUND - ROUND) * minusP;
    }

    /** The form of {@link #multiply(double, double)} for a loop that holds its invariants in local variables. */
    static double multiply(double x, double w, double bias, double inverse, double minusP) {
        return FUSED ? multiplyFused(x, w, bias, inverse, minusP) : multiplyUnfused(x, w, inverse, minusP);
    }

    static double multiplyFused(double x, double w, double bias, double inverse, double minusP) {
        double h = Math.fma(x, w, bias);
        return Math.fma(h * inverse, minusP, h) + Math.fma(x, w, bias - h);
    }

    private static double reduceFused(double x, double inverse, double minusP) {
        return Math.fma(Math.fma(x, inverse, ROUND) - ROUND, minusP, x);
    }

    /** The quotient is off by at most 2, so the remainder is small, and wrapping arithmetic finds it exactly. */
    static double multiplyUnfused(double x, double w, double inverse, double minusP) {
        long quotient = (long) (x * w * inverse);
        long remainder = ((long) x) * ((long) w) + quotient * (long) minusP;
        return reduce((double) remainder, inverse, minusP);
    }

    /** Returns 2^70/p, rounded down, for {@link #shorten}. */
    long wordReciprocal() {
        return (long) (0x1p70 * inverse);
    }

    /**
     * Returns a residue of a word, within 2.1p. The quotient loses less than 1.03 to the word's lower bits, 1 to its own
     * rounding and 2^-6 to the reciprocal's. For a small prime, the word is already from 0 to p − 1.
     */
    static double shorten(long word, boolean signed, long prime, long wordReciprocal) {
        long quotient = ((signed ? word >> 50 : word >>> 50) * wordReciprocal) >> 20;
        return (double) (word - quotient * prime);
    }
}
