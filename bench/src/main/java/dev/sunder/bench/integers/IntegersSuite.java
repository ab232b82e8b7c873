package dev.sunder.bench.integers;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.bench.Case;
import dev.sunder.bench.integers.OperationBenchmark.Operation;
import java.util.List;
import java.util.stream.Stream;

/** The rows for integers and polynomials, with their targets. */
public final class IntegersSuite {
    /** Just past 2^18 limbs, where a transform that was not truncated would double its length. */
    private static final long PAST_A_POWER_OF_TWO = 16_800_000;

    private static final long TEN_MILLION = 10_000_000;

    private IntegersSuite() {}

    public static List<Case> cases() {
        return Stream.concat(jobs().stream(), crossovers().stream()).toList();
    }

    private static List<Case> jobs() {
        return List.of(
                multiply("Multiply, medium (bits)")
                        .sizes(1_000_000)
                        .againstSerial("gmp")
                        .target(1.5),
                headline("Multiply (bits)")
                        .sizes(TEN_MILLION, PAST_A_POWER_OF_TWO)
                        .inDefaultRun(TEN_MILLION),
                // A smaller heap would still be growing during the samples.
                headline("Multiply, large (bits)").sizes(100_000_000).jvmOptions("-Xms2g"),
                multiply("Multiply, on the JVM (bits)")
                        .sizes(1_000_000, TEN_MILLION)
                        .against("apfloat")
                        .against("parallelMultiply")
                        .allCoresOnly()
                        .inDefaultRun(TEN_MILLION),
                multiply("Multiply, small (bits)")
                        .sizes(512, 3_000, 6_100, 6_200, 20_000, 100_000)
                        .againstSerial("bigInteger")
                        .target(0.9)
                        .allCoresOnly(),
                multiply("Multiply, 100 to 1 (bits)")
                        .with("ratio", 100)
                        .sizes(TEN_MILLION)
                        .againstSerial("gmp")
                        .allCoresOnly(),
                multiply("Multiply, scalar kernels (bits)")
                        .scalarKernels()
                        .sizes(TEN_MILLION)
                        .against("parallelMultiply")
                        .target(8)
                        .allCoresOnly(),
                karatsuba("Karatsuba (bits)")
                        .sizes(100_000)
                        .againstSerial("bigInteger")
                        .target(1.2)
                        .allCoresOnly()
                        .inDefaultRun(100_000),
                karatsuba("Karatsuba, large (bits)")
                        .sizes(1_000_000)
                        .againstSerial("bigInteger")
                        .speedUp(1.7),
                besideGmp("Divide (digits)", Operation.DIVIDE, TEN_MILLION)
                        .target(1.5)
                        .inDefaultRun(TEN_MILLION),
                besideGmp("Format (digits)", Operation.FORMAT, TEN_MILLION).target(1.5),
                besideGmp("Parse (digits)", Operation.PARSE, TEN_MILLION).target(1.5),
                besideGmp("Square root (digits)", Operation.SQRT, TEN_MILLION),
                besideGmp("Factorial", Operation.FACTORIAL, 1_000_000),
                Case.of("Polynomials modulo 998244353", PolynomialBenchmark.class)
                        .sizes(30, 10_000)
                        .against("sunderKaratsuba")
                        .allCoresOnly());
    }

    /**
     * Sizes around the switches from {@code BigInteger} with 512-bit vectors, where {@code AUTO} is at its weakest.
     * Below a switch both sides run the same code, as the rows for small products show. {@code format} has a switch
     * of its own, to splitting.
     */
    private static List<Case> crossovers() {
        return List.of(
                crossover("Square, small (bits)", CrossoverBenchmark.Operation.SQUARE, 9_900),
                crossover("Power, small (bits)", CrossoverBenchmark.Operation.POW, 19_700),
                crossover("Divide, small (bits)", CrossoverBenchmark.Operation.DIVIDE, 3_100, 4_400),
                crossover("Square root, small (bits)", CrossoverBenchmark.Operation.SQRT, 15_400, 21_600),
                crossover("Format, small (bits)", CrossoverBenchmark.Operation.FORMAT, 3_800, 3_900));
    }

    private static Case crossover(String title, CrossoverBenchmark.Operation operation, long... sizes) {
        return Case.of(title, CrossoverBenchmark.class)
                .with("operation", operation)
                .sizes(sizes)
                .againstSerial("bigInteger")
                .target(0.9)
                .allCoresOnly();
    }

    /** Three transforms for each of three primes. A butterfly has three fused and five plain operations. */
    private static double transformFlops(long bits) {
        double length = 2.0 * bits / Long.SIZE;
        return 9 * (length / 2 * Math.log(length) / Math.log(2)) * 11;
    }

    private static Case multiply(String title) {
        return Case.of(title, MultiplyBenchmark.class);
    }

    private static Case headline(String title) {
        return multiply(title)
                .againstSerial("gmp")
                .target(3)
                .targetOnOneThread(1.8)
                .limitedBy(Case.Limit.DOUBLE_FLOPS, IntegersSuite::transformFlops);
    }

    private static Case karatsuba(String title) {
        return multiply(title).with("algorithm", Algorithm.KARATSUBA);
    }

    private static Case besideGmp(String title, Operation operation, long size) {
        return Case.of(title, OperationBenchmark.class)
                .with("operation", operation)
                .sizes(size)
                .slow()
                .allCoresOnly()
                .againstSerial("gmp");
    }
}
