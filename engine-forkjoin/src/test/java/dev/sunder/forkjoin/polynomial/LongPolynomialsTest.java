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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

    @Test
    void bigCoefficientsAgreeWithTheReference() {
        BigInteger offset = BigInteger.ONE.shiftLeft(299);
        BigInteger[] a = Stream.generate(() -> new BigInteger(300, random).subtract(offset))
                .limit(900)
                .toArray(BigInteger[]::new);
        assertThat(tuned.multiply(a, a)).isEqualTo(reference.multiply(a, a));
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
