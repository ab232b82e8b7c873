package dev.sunder.bench.integers;

import dev.sunder.api.Integers.Algorithm;
import dev.sunder.bench.Case;
import dev.sunder.bench.integers.OperationBenchmark.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The rows for integers, decimals and polynomials, with their targets. */
public final class IntegersSuite {
    /** Just past 2^18 limbs, where a transform that was not truncated would double its length. */
    private static final long PAST_A_POWER_OF_TWO = 16_800_000;

    private static final long TEN_MILLION = 10_000_000;

    private IntegersSuite() {}

    public static List<Case> cases() {
        return Stream.of(jobs(), numberTheory(), decimals(), crossovers())
                .flatMap(List::stream)
                .toList();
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
                        .sizes(512, 3_000, 6_100, 6_200, 9_300, 20_000, 100_000)
                        .againstSerial("bigInteger")
                        .target(0.95)
                        .allCoresOnly(),
                multiply("Multiply, 100 to 1 (bits)")
                        .with("ratio", 100)
                        .sizes(TEN_MILLION)
                        .againstSerial("gmp")
                        .allCoresOnly(),
                multiply("Multiply, scalar kernels (bits)")
                        .scalarKernels()
                        .sizes(TEN_MILLION)
                        .againstSerial("gmp")
                        .target(2.2)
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
                        .allCoresOnly(),
                Case.of("Polynomials modulo 998244353, long", PolynomialBenchmark.class)
                        .sizes(500_000)
                        .allCoresOnly());
    }

    private static List<Case> numberTheory() {
        List<Case> cases = new ArrayList<>();
        for (var operation :
                List.of(NumberTheoryBenchmark.Operation.GCD, NumberTheoryBenchmark.Operation.MOD_INVERSE)) {
            String name = operation == NumberTheoryBenchmark.Operation.GCD ? "Gcd" : "Modular inverse";
            cases.add(numberTheory(name + " (bits)", operation, 1_000_000)
                    .againstSerial("gmp")
                    .target(1));
            cases.add(numberTheory(name + ", large (bits)", operation, TEN_MILLION)
                    .slow()
                    .againstSerial("gmp")
                    .target(2));
            cases.add(numberTheory(name + ", small (bits)", operation, 512)
                    .againstSerial("bigInteger")
                    .target(0.95));
        }
        var power = NumberTheoryBenchmark.Operation.MOD_POW;
        cases.add(numberTheory("Modular power (bits)", power, 300_000)
                .slow()
                .againstSerial("gmp")
                .target(3));
        cases.add(numberTheory("Modular power, small (bits)", power, 512, 12_300)
                .againstSerial("bigInteger")
                .target(0.95));
        return cases;
    }

    private static Case numberTheory(String title, NumberTheoryBenchmark.Operation operation, long... sizes) {
        return Case.of(title, NumberTheoryBenchmark.class)
                .with("operation", operation)
                .sizes(sizes)
                .allCoresOnly();
    }

    private static List<Case> decimals() {
        List<Case> cases = new ArrayList<>();
        for (DecimalBenchmark.Operation operation : DecimalBenchmark.Operation.values()) {
            String name = "Decimal " + operation.name().toLowerCase(Locale.ROOT);
            Case large = decimal(name + " (digits)", operation, 1_000_000).slow();
            cases.add(operation == DecimalBenchmark.Operation.MULTIPLY ? large : large.target(20));
            cases.add(decimal(name + ", small (digits)", operation, 155, 3_700).target(0.95));
        }
        return cases;
    }

    private static Case decimal(String title, DecimalBenchmark.Operation operation, long... sizes) {
        return Case.of(title, DecimalBenchmark.class)
                .with("operation", operation)
                .sizes(sizes)
                .allCoresOnly()
                .againstSerial("bigDecimal");
    }

    /**
     * Sizes around the switches from {@code BigInteger} with 512-bit vectors, where {@code AUTO} is at its weakest.
     * Below a switch both sides run the same code, as the rows for small products show. {@code format} has a switch
     * of its own, to splitting.
     */
    private static List<Case> crossovers() {
        return List.of(
                crossover("Square, small (bits)", CrossoverBenchmark.Operation.SQUARE, 9_900),
                crossover("Power, small (bits)", CrossoverBenchmark.Operation.POW, 512, 19_700),
                crossover("Divide, small (bits)", CrossoverBenchmark.Operation.DIVIDE, 3_100, 4_400),
                crossover("Square root, small (bits)", CrossoverBenchmark.Operation.SQRT, 512, 30_800),
                crossover("Format, small (bits)", CrossoverBenchmark.Operation.FORMAT, 5_700, 5_800),
                crossover("Parse, small (bits)", CrossoverBenchmark.Operation.PARSE, 512));
    }

    private static Case crossover(String title, CrossoverBenchmark.Operation operation, long... sizes) {
        return Case.of(title, CrossoverBenchmark.class)
                .with("operation", operation)
                .sizes(sizes)
                .againstSerial("bigInteger")
                .target(0.95)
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
