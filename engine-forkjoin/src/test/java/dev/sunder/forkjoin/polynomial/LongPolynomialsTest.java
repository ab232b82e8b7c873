package dev.sunder.forkjoin.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sunder.api.PolynomialChecks;
import dev.sunder.api.Polynomials;
import dev.sunder.forkjoin.testing.Setups;
import dev.sunder.sequential.SequentialEngine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polynomials long enough for the fork/join engine to split at its real cutoffs. */
class LongPolynomialsTest {
    private final Random random = new Random(8);
    private final Polynomials reference = SequentialEngine.create().polynomials();
    private final Polynomials tuned = new ForkJoinPolynomials(Setups.scheduler(3));

    @ParameterizedTest
    @EnumSource(Polynomials.Algorithm.class)
    void agreeWithTheReference(Polynomials.Algorithm algorithm) {
        long[] a = random.longs(4_500, -(1 << 25), 1 << 25).toArray();
        long[] b = random.longs(700, -(1 << 29), 1 << 29).toArray();
        assertThat(tuned.using(algorithm).multiply(a, b)).isEqualTo(reference.multiply(a, b));
        assertThat(tuned.using(algorithm).multiplyMod(a, b, Long.MAX_VALUE))
                .isEqualTo(reference.multiplyMod(a, b, Long.MAX_VALUE));
    }

    /** Primes with too few roots, just enough, and plenty; a composite that looks like one; and a prime that is too large. */
    @ParameterizedTest
    @Tag("kernel")
    @ValueSource(
            longs = {
                17,
                257,
                7_681,
                12_289,
                998_244_353,
                2_013_265_921,
                206_158_430_209L,
                281_474_975_662_081L,
                (1L << 32) + 1,
                0x3_FFF3_0000_0001L
            })
    void moduliWithRootsOfUnityAgreeWithTheSchoolbookMethod(long modulus) {
        for (int[] lengths : new int[][] {{9, 8}, {128, 129}, {129, 129}, {700, 1_300}, {13_000, 30}}) {
            long[] a = random.longs(lengths[0]).toArray();
            long[] b = new long[lengths[1]];
            Arrays.setAll(b, i -> i % 3 == 0 ? modulus / 2 : modulus - 1);
            assertThat(tuned.using(Polynomials.Algorithm.NTT).multiplyMod(a, b, modulus))
                    .isEqualTo(tuned.using(Polynomials.Algorithm.SCHOOLBOOK).multiplyMod(a, b, modulus));
        }
    }

    @Test
    void onlyAPrimeWithEnoughRootsIsItsOwnTransformModulus() {
        assertThat(TransformPrimes.fieldOf(257, 128, 129)).isNotNull();
        assertThat(TransformPrimes.fieldOf(257, 129, 129)).isNull();
        assertThat(TransformPrimes.fieldOf(12_289, 1_000_000, 30))
                .as("windows are short")
                .isNotNull();
        assertThat(TransformPrimes.fieldOf(281_474_975_662_081L, 100, 100)).isNotNull();
        assertThat(TransformPrimes.fieldOf((1L << 32) + 1, 100, 100)).isNull();
    }

    @Test
    void bigCoefficientsAgreeWithTheReference() {
        BigInteger offset = BigInteger.ONE.shiftLeft(299);
        BigInteger[] a = Stream.generate(() -> new BigInteger(300, random).subtract(offset))
                .limit(900)
                .toArray(BigInteger[]::new);
        assertThat(tuned.multiply(a, a)).isEqualTo(reference.multiply(a, a));
    }

    @ParameterizedTest
    @EnumSource(Polynomials.Algorithm.class)
    void lopsidedProductsAgreeWithTheReference(Polynomials.Algorithm algorithm) {
        // The windows of the transform advance by 3,584 coefficients, or by 7,168 once the short factor passes 512.
        for (int[] lengths : new int[][] {{12_288, 1}, {14_336, 2}, {14_300, 37}, {14_300, 512}, {24_576, 513}}) {
            long[] a = random.longs(lengths[0], -(1 << 25), 1 << 25).toArray();
            long[] b = random.longs(lengths[1], -(1 << 27), 1 << 27).toArray();
            long[] expected = reference.multiply(a, b);
            assertThat(tuned.using(algorithm).multiply(b, a)).isEqualTo(expected);
            assertThat(tuned.using(algorithm).multiplyMod(a, b, 1L << 40))
                    .isEqualTo(Arrays.stream(expected)
                            .map(c -> c & ((1L << 40) - 1))
                            .toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Polynomials.Algorithm.class)
    void lowestOverflowOfAThinProductIsReported(Polynomials.Algorithm algorithm) {
        long[] a = new long[90_000];
        Arrays.fill(a, 40_000, a.length, 1L << 62);
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> tuned.using(algorithm).multiply(a, new long[] {1, 1}))
                .withMessageContaining("x^40001 ");
    }

    @Test
    void whatWrapsRoundAWindowIsNoOverflow() {
        // Differences of neighbours fit, but a window's end and its start differ by more.
        long[] ramp = new long[20_000];
        Arrays.setAll(ramp, i -> Math.min(i, ramp.length - 1 - i) * (1L << 30));
        long[] difference = {1L << 30, -(1L << 30)};
        Polynomials ntt = tuned.using(Polynomials.Algorithm.NTT);
        assertThat(ntt.multiply(ramp, difference)).isEqualTo(reference.multiply(ramp, difference));

        ramp[15_000] = 0;
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> ntt.multiply(ramp, difference))
                .withMessageContaining("x^15000 ");
    }

    @ParameterizedTest
    @EnumSource(Polynomials.Algorithm.class)
    void wideCoefficientsMultiplyNarrowOnes(Polynomials.Algorithm algorithm) {
        BigInteger[] a = {new BigInteger(900_000, random).negate(), BigInteger.ZERO, BigInteger.TEN};
        BigInteger b = new BigInteger(3_000, random);
        assertThat(Arrays.equals(
                        tuned.using(algorithm).multiply(a, new BigInteger[] {b}),
                        Arrays.stream(a).map(b::multiply).toArray()))
                .isTrue();
    }

    @Test
    void lowestOverflowIsReportedWhicheverThreadFindsOne() {
        long[] a = new long[40_000];
        Arrays.fill(a, 1L << 24);
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> tuned.multiply(a, a))
                .withMessageContaining("x^32767 ");
    }

    @Test
    void productTooLongForTheTransformIsRefused() {
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> PolynomialChecks.checkLengths(Integer.MAX_VALUE, 3))
                .withMessageContaining("2147483649");
    }
}
