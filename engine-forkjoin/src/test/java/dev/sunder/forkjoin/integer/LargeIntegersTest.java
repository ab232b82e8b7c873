package dev.sunder.forkjoin.integer;

import static dev.sunder.forkjoin.integer.IntegerSetups.awkward;
import static dev.sunder.forkjoin.integer.IntegerSetups.ones;
import static dev.sunder.forkjoin.integer.IntegerSetups.tuned;
import static dev.sunder.forkjoin.integer.IntegerSetups.uniform;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.Integers;
import dev.sunder.api.Integers.Algorithm;
import dev.sunder.forkjoin.testing.Setups;
import dev.sunder.forkjoin.transform.TransformPlan;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The fork/join engine across its real cutoffs. Results are compared with {@code equals}, to keep failures readable. */
class LargeIntegersTest {
    private static final String THREADS = "dev.sunder.forkjoin.testing.Setups#THREAD_COUNTS";
    private static final BigInteger MODULUS = new BigInteger("1000000000000000003");

    private final Random random = new Random(9);

    /** All ones give the largest columns and the longest carries. */
    private static void assertMultipliesOnes(Integers integers, int m, int n) {
        BigInteger expected = ONE.shiftLeft(m + n).subtract(ONE.shiftLeft(m)).subtract(ones(n));
        assertThat(integers.multiply(ones(m), ones(n)).equals(expected))
                .as("ones of %d and %d bits", m, n)
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void squaresOnesAtEveryLengthPastTheLastCutoff(Algorithm algorithm) {
        Integers integers = tuned(3).using(algorithm);
        for (int limbs = 1; limbs <= 420; limbs++) {
            assertMultipliesOnes(integers, 64 * limbs, 64 * limbs);
            assertMultipliesOnes(integers, 64 * limbs + 1, 64 * limbs);
        }
    }

    @Test
    @Tag("kernel")
    void squaresOnesBesideEveryTransformLength() {
        Integers integers = tuned(2).using(Algorithm.NTT);
        for (int limbs = 8; limbs <= 1 << 17; limbs *= 2) {
            assertMultipliesOnes(integers, 64 * limbs, 64 * limbs);
            assertMultipliesOnes(integers, 64 * limbs + 1, 64 * limbs);
            assertMultipliesOnes(integers, 64 * limbs + 1, 64 * limbs + 1);
        }
    }

    @Test
    void squaresOnesAtTheLimitOfThreePrimes() {
        int last = IntStream.range(3_960_000, 1 << 22)
                .filter(limbs -> TransformPlan.primesFor(limbs + 1, 2 * Long.SIZE, false) == 4)
                .findFirst()
                .orElseThrow();
        assertMultipliesOnes(tuned(2), 64 * last, 64 * last);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void agreesWithTheReferenceAndTheJdk(Algorithm algorithm) {
        BigInteger a = uniform(150_001, random);
        for (int bits : new int[] {70, 3_000, 40_000, 140_000}) {
            BigInteger b = uniform(bits, random).negate();
            BigInteger expected = a.multiply(b);
            assertThat(IntegerSetups.reference().using(algorithm).multiply(a, b).equals(expected))
                    .isTrue();
            for (int threads : Setups.THREAD_COUNTS) {
                assertThat(tuned(threads).using(algorithm).multiply(a, b).equals(expected))
                        .as("%d bits on %d threads", bits, threads)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @FieldSource(THREADS)
    void multipliesLongAndLopsidedFactors(int threads) {
        for (int shorter : new int[] {100, 5_000, 300_000, 6_000_000}) {
            BigInteger a = awkward(6_000_000, random);
            BigInteger b = awkward(shorter, random);
            assertThat(tuned(threads).multiply(a, b).mod(MODULUS))
                    .isEqualTo(a.mod(MODULUS).multiply(b.mod(MODULUS)).mod(MODULUS));
        }
    }

    @ParameterizedTest
    @FieldSource(THREADS)
    void divisionAndSquareRootUndoMultiplication(int threads) {
        Integers integers = tuned(threads);
        for (int i = 0; i < 12; i++) {
            BigInteger divisor = awkward(i % 3 == 0 ? 9_000 : 900_000, random).abs();
            BigInteger quotient = awkward(i % 4 == 1 ? 9_000 : 900_000, random).abs();
            BigInteger remainder = i % 2 == 0 ? divisor.subtract(ONE) : BigInteger.ZERO;
            BigInteger[] division = integers.divideAndRemainder(
                    integers.multiply(quotient, divisor).add(remainder), divisor);
            assertThat(division[0].equals(quotient) && division[1].equals(remainder))
                    .as("division %d", i)
                    .isTrue();
            assertThat(integers.sqrt(integers.square(divisor).subtract(ONE)).equals(divisor.subtract(ONE)))
                    .as("square root %d", i)
                    .isTrue();
        }
    }

    /** There a remainder is found from a cyclic transform and a short product together. */
    @Test
    void dividesByLengthsJustPastAPowerOfTwo() {
        Integers integers = tuned(2).using(Algorithm.NTT);
        for (int limbs : new int[] {14, 15, 16, 17, 30, 31, 32, 34, 62, 63, 64, 65, 71, 72, 73, 255, 256, 270, 291}) {
            for (BigInteger divisor : List.of(ones(64 * limbs), uniform(64 * limbs, random))) {
                BigInteger quotient = ones(64 * limbs * (1 + random.nextInt(9)));
                BigInteger cyclicZero = ones(64 * Integer.highestOneBit(limbs)).mod(divisor);
                for (BigInteger remainder : List.of(BigInteger.ZERO, cyclicZero, divisor.subtract(ONE))) {
                    assertThat(integers.divideAndRemainder(
                                    quotient.multiply(divisor).add(remainder), divisor))
                            .as("%d limbs", limbs)
                            .containsExactly(quotient, remainder);
                }
            }
        }
    }

    @Test
    void factorialOfAMillionHasItsKnownDigits() {
        Integers integers = tuned(2);
        BigInteger factorial = integers.factorial(1_000_000);
        String text = integers.format(factorial);
        assertThat(text.length()).isEqualTo(5_565_709);
        assertThat(text.substring(0, 10)).isEqualTo("8263931688");
        assertThat(text.endsWith("0".repeat(249_998))).isTrue();
        assertThat(text.endsWith("0".repeat(249_999))).isFalse();
        assertThat(integers.parse(text).equals(factorial)).isTrue();
    }

    @Test
    void convertsTheDigitsOfPi() throws IOException {
        String digits = Files.readString(Setups.corpus("bigint/pi.txt")).strip().replace(".", "");
        BigInteger pi = new BigInteger(digits);
        for (Integers integers : new Integers[] {tuned(3), IntegerSetups.reference()}) {
            assertThat(integers.parse(digits).equals(pi)).isTrue();
            assertThat(integers.format(pi).equals(digits)).isTrue();
        }
    }

    @Test
    void regroupsBitsAcrossTasks() {
        BigInteger a = uniform(200_003, random);
        for (int radix : new int[] {2, 8, 32}) {
            String text = a.toString(radix);
            assertThat(tuned(3).format(a, radix).equals(text)).isTrue();
            assertThat(tuned(3).parse(text, radix).equals(a)).isTrue();
        }
    }
}
