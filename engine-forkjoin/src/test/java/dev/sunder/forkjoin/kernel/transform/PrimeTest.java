package dev.sunder.forkjoin.kernel.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrimeTest {
    private static final String PRIMES = "dev.sunder.forkjoin.kernel.transform.Prime#ALL";

    private static BigInteger exact(double x) {
        return BigInteger.valueOf((long) x);
    }

    @ParameterizedTest
    @FieldSource(PRIMES)
    void isPrimeAndHasRootsOfEveryOrder(Prime p) {
        BigInteger value = exact(p.value());
        BigInteger minusOne = value.subtract(BigInteger.ONE);
        assertThat(value.isProbablePrime(100)).isTrue();
        assertThat(minusOne.getLowestSetBit()).isGreaterThanOrEqualTo(32);
        assertThat(exact(p.nonResidue()).modPow(minusOne.shiftRight(1), value)).isEqualTo(minusOne);
    }

    /** The smallest and the largest that a modular product can bring, and two between. */
    static Stream<Prime> primesOfEverySize() {
        return Stream.concat(
                Prime.ALL.stream(),
                LongStream.of(17, 998_244_353, (1L << 47) + 5, Prime.MAX_SMALL - 59)
                        .mapToObj(Prime::ofSmall));
    }

    @ParameterizedTest
    @MethodSource("primesOfEverySize")
    void productsAtTheEdgeOfTheLemmaAreExactWithAndWithoutFma(Prime p) {
        Random random = new Random(2);
        BigInteger value = exact(p.value());
        double bound = Prime.productBound(p.value(), p.inverse());
        for (int i = 0; i < 3_000; i++) {
            double x = Math.floor(bound * (4 - random.nextDouble() / 64)) * (i % 2 == 0 ? 1 : -1);
            double w = Math.rint(p.value() * (0.5 - random.nextDouble() / 64));
            for (double product : new double[] {
                Prime.multiplyFused(x, w, p.bias(), p.inverse(), -p.value()),
                Prime.multiplyUnfused(x, w, p.inverse(), -p.value())
            }) {
                assertThat(Math.abs(product)).isLessThanOrEqualTo(bound).isLessThan(0x1p50);
                assertThat(exact(product).mod(value))
                        .isEqualTo(exact(x).multiply(exact(w)).mod(value));
            }
        }
    }

    @ParameterizedTest
    @FieldSource(PRIMES)
    void shortenedWordsKeepTheirClassWithinTheForwardBound(Prime p) {
        BigInteger value = exact(p.value());
        for (long top = 0; top < 1 << 14; top++) {
            for (long word : new long[] {top << 50, ((top + 1) << 50) - 1}) {
                for (boolean signed : new boolean[] {false, true}) {
                    BigInteger integer =
                            signed ? BigInteger.valueOf(word) : new BigInteger(Long.toUnsignedString(word));
                    double residue = Prime.shorten(word, signed, p.asLong(), p.wordReciprocal());
                    assertThat(Math.abs(residue) <= 2.1 * p.value()
                                    && exact(residue).mod(value).equals(integer.mod(value)))
                            .as("%s", integer)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void primeOutsideTheProofIsRefused() {
        double tooLarge = 0x1p50 + 55;
        assertThatIllegalArgumentException().isThrownBy(() -> new Prime(tooLarge, 1 / tooLarge, 3));
        double inexactInverse = (double) 0x3_FFF3_0000_0001L;
        assertThatIllegalArgumentException().isThrownBy(() -> new Prime(inexactInverse, 1 / inexactInverse, 5));
    }
}
