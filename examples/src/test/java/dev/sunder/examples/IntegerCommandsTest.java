package dev.sunder.examples;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.sunder.api.Engine;
import dev.sunder.api.Integers;
import dev.sunder.examples.io.Progress;
import dev.sunder.examples.io.Streams;
import dev.sunder.examples.options.EnumChoices;
import dev.sunder.examples.pi.BinarySplitting;
import dev.sunder.examples.pi.PiDigits;
import dev.sunder.examples.pi.PiSeries;
import dev.sunder.forkjoin.ForkJoinEngine;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IntegerCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            multiply 1234 5678                              | 7006652
            multiply -45 63 --engine sequential --verify    | -2835
            multiply -0xff -1,000 --threads 3               | 255000
            multiply --algorithm TOOM_COOK −2 0 --verify    | 0
            power -3 5 --verify                             | -243
            power 0 0                                       | 1
            power -1 2147483647                             | -1
            factorial 20 --verify                           | 2432902008176640000
            factorial 0                                     | 1
            fibonacci 1e2 --verify                          | 354224848179261915075
            gcd 84 -36                                      | 12
            gcd 0 0 --verify                                | 0
            gcd 0 -0xff --verify --engine sequential        | 255
            gcd 35044177069905382418418007805201886 360536801130713810889074154374505 --verify --algorithm ntt | 72107360226142762177814830874901
            sqrt 2 30 --verify                              | 1.414213562373095048801688724209
            sqrt 99 0                                       | 9
            sqrt 144 2 --engine sequential                  | 12.00
            sqrt 0.0002 5 --verify                          | 0.01414
            sqrt 1e-999999999 3                             | 0.000
            sqrt 0 0 --verify                               | 0
            power 3 1e18 --modulus 1000000007               | 246336683
            power -2 1000000000000000000000000000007 --modulus 1e9 --verify | 249999872
            power 3 1e30 --modulus 1000000007               | 965115194
            power 3 -2.5e21 --modulus 1000000007 --verify   | 699133875
            power 10 29 --modulus 1e30                      | 100000000000000000000000000000
            power 3 -1 --modulus 10 --verify                | 7
            power 5 0 --modulus 1                           | 0
            fibonacci 1000000000000000000000000000007 --modulus 1000000007 --verify | 490332587
            fibonacci 1e2 --modulus 1000 --engine sequential | 75
            fibonacci 1 --modulus 1 --verify                | 0
            pi 0                                            | 3
            pi 4 --engine sequential                        | 3.1415
            pi 30 --verify                                  | 3.141592653589793238462643383279
            """)
    void printsTheNumberOnOneLine(String line, String expected) {
        assertThat(Run.of((Object[]) line.split(" ")).result()).isEqualTo(expected + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            multiply 12x 3                 | 'x' in '12x'
            multiply 1.5 3                 | '1.5' is not an integer
            multiply absent.txt 3          | absent.txt: no such file
            multiply 2024.txt 3            | 2024.txt: no such file
            multiply 2 --verfy 3           | '--verfy'
            multiply 2                     | 'B'
            multiply 2 3 4                 | '4'
            multiply 2 3 --algorithm fft   | auto, schoolbook, karatsuba, toom-cook, ntt
            multiply 2 3 --threads 0       | --threads must be at least 1
            multiply 2 3 --threads 2 --engine sequential | one thread
            power 2 -1                     | '-1' is not a whole number from 0
            power 2 3000000000             | at most 2147483647
            power 3 2147483647             | bits
            factorial -3                   | '-3'
            factorial 2e9                  | bits
            fibonacci 1e10                 | bits
            power 2 5 --modulus 0          | not positive: 0
            power 6 -1 --modulus 15        | common factor, 3
            power 2 99999999999999999999   | without --modulus
            fibonacci -1 --modulus 7       | must not be negative
            fibonacci 5 --modulus -7       | not positive: -7
            gcd 1.5 3                      | '1.5' is not an integer
            sqrt -2 3                      | negative number: -2
            sqrt -1e-99 3                  | negative number
            sqrt 2 1e9                     | at most 300000000
            sqrt 1e999999999 3             | bits
            pi 1e9                         | at most 150000000
            """)
    void refusesInOneLine(String line, String cause) {
        assertThat(Run.of((Object[]) line.split(" +")).refusal()).contains(cause);
    }

    @ParameterizedTest
    @EnumSource
    void multipliesAFileByStandardInput(Integers.Algorithm algorithm, @TempDir Path folder) throws IOException {
        Random random = new Random(2);
        BigInteger a = new BigInteger(30_000, random);
        BigInteger b = new BigInteger(20_000, random).negate();
        Path file = Files.writeString(folder.resolve("a.txt"), a.toString().replaceAll(".{70}", "$0\n"));
        Run run = Run.withInput(
                b.toString(), "multiply", file, "-", "--algorithm", EnumChoices.optionValue(algorithm), "--verify");
        assertThat(run.result()).isEqualTo(a.multiply(b) + "\n");
        assertThat(run.err()).contains("verified");
    }

    @Test
    void standardInputServesOnlyOnce() {
        assertThat(Run.withInput("2", "multiply", "-", "-").refusal()).contains("only one");
    }

    @Test
    void fibonacciNumbersAreSumsOfTheTwoBefore() {
        BigInteger current = ZERO;
        BigInteger next = ONE;
        for (int n = 0; n <= 10_001; n++) {
            if (n < 18 || n >= 9_999) {
                assertThat(Run.of("fibonacci", n, "--verify").result()).isEqualTo(current + "\n");
            }
            next = next.add(current);
            current = next.subtract(current);
        }
    }

    /** Six nines follow decimal 761, where the first guard digits cannot settle the truncation. */
    @ParameterizedTest
    @EnumSource
    void piIsTruncatedAtEveryLength(PiSeries series) {
        String expected = machinsPi(800);
        Streams quiet = new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()),
                false);
        try (Engine engine = ForkJoinEngine.create()) {
            PiDigits digits = new PiDigits(engine, engine.integers(), new Progress(quiet));
            for (int decimals = 1; decimals <= 790; decimals++) {
                assertThat(digits.compute(series, decimals)).isEqualTo(expected.substring(0, decimals + 2));
            }
        }
    }

    private static String machinsPi(int decimals) {
        BigInteger unit = BigInteger.TEN.pow(decimals);
        return "3."
                + arctanOfInverse(5, unit)
                        .shiftLeft(4)
                        .subtract(arctanOfInverse(239, unit).shiftLeft(2))
                        .toString()
                        .substring(1);
    }

    private static BigInteger arctanOfInverse(long x, BigInteger unit) {
        BigInteger sum = ZERO;
        BigInteger power = unit.divide(BigInteger.valueOf(x));
        for (long k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.divide(BigInteger.valueOf(-x * x));
        }
        return sum;
    }

    @Test
    void theSeriesReportsAllItsProgress() {
        LongAdder reported = new LongAdder();
        try (Engine engine = ForkJoinEngine.create()) {
            engine.solve(
                    new BinarySplitting(PiSeries.CHUDNOVSKY, engine.integers(), reported::add),
                    new BinarySplitting.Terms(0, 4095, true));
        }
        assertThat(reported.sum()).isPositive().isEqualTo(BinarySplitting.steps(4095));
    }

    @Test
    void piEqualsThePublishedDigits() throws IOException {
        String corpus = System.getProperty("sunder.corpus", "");
        assumeFalse(corpus.isEmpty(), "-Dsunder.corpus is not set");
        assertThat(Run.of("pi", 100_000).result()).isEqualTo(Files.readString(Path.of(corpus, "bigint", "pi.txt")));
    }
}
