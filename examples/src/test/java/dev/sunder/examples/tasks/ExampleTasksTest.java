package dev.sunder.examples.tasks;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.Engine;
import dev.sunder.examples.tasks.SchonhageStrassen.Product;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.sequential.SequentialEngine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("engines")
class ExampleTasksTest {
    private final Engine engine;
    private final Random random = new Random(8);

    ExampleTasksTest(Engine engine) {
        this.engine = engine;
    }

    static Stream<Named<Engine>> engines() {
        return Stream.concat(
                Stream.of(Named.of("sequential", SequentialEngine.create())),
                Stream.of(1, 2, 3, 8)
                        .map(threads -> Named.of(
                                threads + " threads",
                                ForkJoinEngine.builder().parallelism(threads).build())));
    }

    @Test
    void workedProductsComeOutByEveryMethod() {
        long[][] cases = {{45, 63, 2835}, {76, 35, 2660}, {1234, 5678, 7006652}, {981, 1234, 1210554}, {0, 7, 0}};
        for (long[] row : cases) {
            assertEveryMethodGives(BigInteger.valueOf(row[0]), BigInteger.valueOf(row[1]), BigInteger.valueOf(row[2]));
        }
    }

    @Test
    void productsOfAnySignAndLengthMatchTheJdk() {
        for (int trial = 0; trial < 40; trial++) {
            BigInteger x = new BigInteger(random.nextInt(200), random);
            BigInteger y = new BigInteger(random.nextInt(200), random);
            x = random.nextBoolean() ? x : x.negate();
            y = random.nextBoolean() ? y : y.negate();
            assertEveryMethodGives(x, y, x.multiply(y));
        }
    }

    @Test
    void karatsubaSplitsAtAHundredIntoTheTextbookProducts() {
        DecimalKaratsuba task = new DecimalKaratsuba();
        assertThat(task.divide(digits(BigInteger.valueOf(981), BigInteger.valueOf(1234))))
                .map(part -> engine.solve(task, part).value().intValueExact())
                .containsExactly(108, 2754, 4140);
    }

    @Test
    void schonhageStrassenIsRightAtTheEdgesOfEveryRing() {
        for (int bits : new int[] {1, 64, 65, 66, 68, 72, 128, 1000, 1024, 4096}) {
            BigInteger modulus = ONE.shiftLeft(bits).add(ONE);
            List<BigInteger> values =
                    List.of(ONE, modulus.subtract(ONE), modulus.subtract(BigInteger.TWO), new BigInteger(bits, random));
            for (BigInteger x : values) {
                for (BigInteger y : values) {
                    assertThat(engine.solve(new SchonhageStrassen(), new Product(x, y, bits)))
                            .as("%d bits", bits)
                            .isEqualTo(x.multiply(y).mod(modulus));
                }
            }
        }
    }

    @Test
    void schonhageStrassenRecursesThroughSeveralRings() {
        BigInteger x = new BigInteger(40_000, random);
        BigInteger y = ONE.shiftLeft(30_001).subtract(ONE);
        assertThat(engine.solve(new SchonhageStrassen(), Product.of(x, y))).isEqualTo(x.multiply(y));
    }

    @Test
    void blockProductsMatchTheTripleLoop() {
        for (int order : new int[] {1, 2, 3, 4, 5, 7, 8, 13}) {
            double[] a =
                    random.ints((long) order * order, -9, 10).asDoubleStream().toArray();
            double[] b =
                    random.ints((long) order * order, -9, 10).asDoubleStream().toArray();
            double[] expected = new double[order * order];
            for (int entry = 0; entry < expected.length; entry++) {
                for (int k = 0; k < order; k++) {
                    expected[entry] += a[entry / order * order + k] * b[k * order + entry % order];
                }
            }
            var factors = new BlockProduct.Pair(DoubleMatrix.wrap(order, order, a), DoubleMatrix.wrap(order, order, b));
            for (BlockProduct task : List.of(new EightWayProduct(), new SevenWayProduct())) {
                assertThat(engine.solve(task, factors).toArray()).containsExactly(expected, within(0.0));
            }
        }
    }

    @Test
    void mergesortSortsForAnyKAndLeavesItsInputAlone() {
        long[] worked = {16, 12, 14, 20, 5, 3, 18, 19, 1};
        assertThat(engine.solve(new KWayMergesort(3), worked)).containsExactly(1, 3, 5, 12, 14, 16, 18, 19, 20);
        assertThat(worked).startsWith(16, 12, 14);
        for (int k : new int[] {2, 3, 7, 5000}) {
            for (int length : new int[] {0, 1, 2, 1000}) {
                long[] keys = random.longs(length, -300, 300).toArray();
                assertThat(engine.solve(new KWayMergesort(k), keys))
                        .isEqualTo(Arrays.stream(keys).sorted().toArray());
            }
        }
    }

    @Test
    void poweringMatchesTheJdk() {
        BigInteger base = BigInteger.valueOf(-3);
        var task = new PoweringBySquaring<>(base, ONE, BigInteger::multiply);
        for (int exponent = 0; exponent <= 70; exponent++) {
            assertThat(engine.solve(task, (long) exponent)).isEqualTo(base.pow(exponent));
        }
    }

    @Test
    void problemsThatWouldNotEndOrFitAreRefused() {
        DoubleMatrix wide = DoubleMatrix.wrap(1, 2, new double[2]);
        assertThatIllegalArgumentException().isThrownBy(() -> new KWayMergesort(1));
        assertThatIllegalArgumentException().isThrownBy(() -> new BlockProduct.Pair(wide, wide));
        assertThatIllegalArgumentException().isThrownBy(() -> new Product(ONE, ONE, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Product.of(ONE, ONE.negate()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.solve(new PoweringBySquaring<>(2, 1, Math::multiplyExact), -1L));
    }

    private void assertEveryMethodGives(BigInteger x, BigInteger y, BigInteger product) {
        assertThat(engine.solve(new EgyptianMultiplication(), new EgyptianMultiplication.Row(x, y)))
                .isEqualTo(product);
        assertThat(engine.solve(new FourWayMultiplication(), digits(x, y)).value())
                .isEqualTo(product);
        assertThat(engine.solve(new DecimalKaratsuba(), digits(x, y)).value()).isEqualTo(product);
        assertThat(engine.solve(new SchonhageStrassen(), Product.of(x.abs(), y.abs())))
                .isEqualTo(product.abs());
    }

    private static Decimal.Pair digits(BigInteger x, BigInteger y) {
        return new Decimal.Pair(Decimal.of(x), Decimal.of(y));
    }
}
