package dev.sunder.forkjoin.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.kernel.transform.PrimeField;
import dev.sunder.forkjoin.kernel.transform.TransformKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.testing.Setups;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Convolutions modulo 2^64 against their definition, on each kernel that this JVM has. */
@Tag("kernel")
@ParameterizedClass
@MethodSource("kernels")
class ConvolutionTest {
    private final TransformKernel kernel;
    private final Random random = new Random(3);

    ConvolutionTest(TransformKernel kernel) {
        this.kernel = kernel;
    }

    static Stream<TransformKernel> kernels() {
        return Platform.vectorBits() == 0
                ? Stream.of(TransformKernel.PORTABLE)
                : Stream.of(TransformKernel.PORTABLE, TransformKernel.vector());
    }

    private TransformPlan plan(int primes, int rowLength, int rows) {
        return new TransformPlan(kernel, PrimeField.ALL.subList(0, primes), true, rowLength, rows);
    }

    private static long[] read(int count, Function<Scratch, ProductResidues> convolution) {
        return Setups.scheduler(3).run(new Task<long[]>() {
            @Override
            protected long[] solve() {
                long[] coefficients = new long[count];
                try (Scratch scratch = scratch()) {
                    convolution.apply(scratch).readInParallel(0, count, (from, length, block) -> {
                        for (int i = 0; i < length; i++) {
                            coefficients[from + i] = block.lowWord(i);
                        }
                    });
                }
                return coefficients;
            }
        });
    }

    private static long[] byDefinition(long[] a, long[] b) {
        long[] product = new long[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }

    private void assertConvolves(TransformPlan plan, int m, int bits) {
        long[] a = random.longs(m).map(x -> x >> (63 - bits)).toArray();
        long[] b =
                random.longs(plan.length() + 1L - m).map(x -> x >> (63 - bits)).toArray();
        long[] expected = byDefinition(a, b);
        assertThat(read(plan.length(), scratch -> ProductResidues.ofProduct(plan, Words.of(a), Words.of(b), scratch)))
                .as("%s, %d words", plan, m)
                .isEqualTo(expected);
        assertThat(read(plan.length(), scratch -> new Spectrum(plan, Words.of(b), scratch).times(Words.of(a), scratch)))
                .as("%s, %d words, from a spectrum", plan, m)
                .isEqualTo(expected);
        long[] c = random.longs(m).map(x -> x >> (63 - bits)).toArray();
        long[] sum = byDefinition(c, b);
        Arrays.setAll(sum, i -> sum[i] + expected[i]);
        assertThat(read(plan.length(), scratch -> {
                    Spectrum shared = new Spectrum(plan, Words.of(b), scratch);
                    return Spectrum.sumOfProducts(
                            new Spectrum(plan, Words.of(a), scratch),
                            shared,
                            shared,
                            new Spectrum(plan, Words.of(c), scratch),
                            scratch);
                }))
                .as("%s, %d words, a sum of products", plan, m)
                .isEqualTo(sum);
    }

    @Test
    void everyTruncationIsExact() {
        for (int treeRows = 1; treeRows <= 64; treeRows *= 2) {
            for (int rows = treeRows / 2 + 1; rows <= treeRows; rows++) {
                TransformPlan plan = plan(1, 16, rows);
                assertConvolves(plan, 1 + random.nextInt(plan.length()), 19);
            }
        }
    }

    @Test
    void everyNumberOfPrimesIsExact() {
        int[] bits = {19, 44, 63, 63};
        for (int primes = 1; primes <= 4; primes++) {
            assertConvolves(plan(primes, 128, 7), 400, bits[primes - 1]);
        }
    }

    @Test
    void gridsOfSeveralStripsAndRootsBeyondTheTableAreExact() {
        assertConvolves(plan(1, 1 << 13, 19), 40, 19);
        assertConvolves(plan(1, 1 << 9, 45), 40, 19);
        assertConvolves(plan(1, 1 << 18, 3), 5, 19);
    }

    @Test
    void anotherPrimeIsTakenBeforeACoefficientCanReachTheirProduct() {
        assertThat(TransformPlan.primesFor(1, 48, true)).isEqualTo(1);
        assertThat(TransformPlan.primesFor(1, 49, true)).isEqualTo(2);
        assertThat(TransformPlan.primesFor(3_966_000, 128, false)).isEqualTo(3);
        assertThat(TransformPlan.primesFor(3_967_000, 128, false)).isEqualTo(4);
        assertThat(TransformPlan.primesFor(1 << 30, 126, true)).isEqualTo(4);
    }
}
