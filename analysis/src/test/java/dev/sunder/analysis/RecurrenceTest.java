package dev.sunder.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2T(n/2) + n          | 1 | 1 | 1  | 0
            125T(n/5) + n        | 1 | 3 | 0  | 0
            2T(n/2) + n/log n    | 1 | 1 | 0  | 1
            4T(n/2) + n^3/log n  | 1 | 3 | -1 | 0
            T(n/2) + 1/n         | 1 | 0 | 0  | 0
            3T(n-1) + n          | 3 | 0 | 0  | 0
            4T(n-2) + n          | 2 | 0 | 0  | 0
            """)
    void wholeNumbersInABoundAreExact(String text, double base, double exponent, double logs, double logLogs) {
        assertThat(Recurrence.parse(text).orderOfGrowth()).isEqualTo(new OrderOfGrowth(base, exponent, logs, logLogs));
    }

    @Test
    void otherNumbersInABoundKeepTheirDigits() {
        double goldenRatio = (1 + Math.sqrt(5)) / 2;
        assertThat(Recurrence.parse("3T(n/2) + n").orderOfGrowth().exponent())
                .isCloseTo(Math.log(3) / Math.log(2), within(1e-12));
        assertThat(Recurrence.parse("T(n/2) + T(n/4) + 1").orderOfGrowth().exponent())
                .isCloseTo(Math.log(goldenRatio) / Math.log(2), within(1e-12));
        assertThat(Recurrence.parse("3T(n-2) + n").orderOfGrowth().base()).isCloseTo(Math.sqrt(3), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2T(n/2) + n              | Θ(n log n)
            3T(n/3) + n              | Θ(n log n)
            4T(n/2) + n              | Θ(n^2)
            3T(n/2) + n              | Θ(n^1.585)
            5T(n/3) + n              | Θ(n^1.465)
            8T(n/2) + n^2            | Θ(n^3)
            7T(n/2) + n^2            | Θ(n^2.807)
            2T(n/2) + cn^2           | Θ(n^2)
            T(n/2) + n               | Θ(n)
            T(n/2) + O(1)            | Θ(log n)
            T(n/5) + T(7n/10) + n    | Θ(n)
            T(3n/10) + T(7n/10) + n  | Θ(n log n)
            T(n-1) + n               | Θ(n^2)
            2T(n/2) + n log n        | Θ(n log^2 n)
            2T(n/2) + n/log n        | Θ(n log log n)
            2T(n/2) + n/log^2 n      | Θ(n)
            4T(n/2) + n^3/log n      | Θ(n^3 / log n)
            2T(n/4) + sqrt(n)        | Θ(n^0.5 log n)
            3T(n/4) + n lg n         | Θ(n log n)
            9T(n/3) + n(n-1)/2       | Θ(n^2 log n)
            T(n/2) + T(n/4) + 1      | Θ(n^0.694)
            T(n/2) + 1/n             | Θ(1)
            2T(n/2)                  | Θ(n)
            T(n-1) + T(0) + Θ(n)     | Θ(n^2)
            T(n-1) + 2T(1)           | Θ(n)
            2T(n/2) + n^1/2          | Θ(n)
            T(n/2) + n^2/2           | Θ(n^2)
            T(n-1) + 1               | Θ(n)
            T(n-1) + n - 1           | Θ(n^2)
            T(n-2) + log n           | Θ(n log n)
            T(n-1) + 1/n             | Θ(log n)
            T(n-1) + n^-2            | Θ(1)
            T(n-1) + 1/(n log n)     | Θ(log log n)
            2T(n-1) + 1              | Θ(2^n)
            T(n-1) + T(n-1) + n^5    | Θ(2^n)
            3T(n-2) + n              | Θ(3^(n/2))
            4T(n-2) + n              | Θ(2^n)
            1.5T(n-1) + n            | Θ(1.5^n)
            T(n-1)/2 + n             | Θ(n)
            """)
    void solves(String rightSide, String bound) {
        Recurrence recurrence = Recurrence.parse("T(n) = " + rightSide);
        assertThat(recurrence.bound()).isEqualTo(bound);
        assertThat(Recurrence.parse(recurrence.toString()).bound()).isEqualTo(bound);
        assertThat(recurrence.check(bound).verdict()).isEqualTo(GuessCheck.Verdict.TIGHT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2T(n/2)+cn",
                "T(n) = 2*T(n/2) + O(n)",
                "t(N) <= 2 t(N / 2) + THETA(N)",
                "T(n) ≤ T(⌊n/2⌋) + T(⌈n/2⌉) + Θ(n)",
                "T(n) = T(floor(n/2)) + T(ceil(n/2)) + n - 1",
                "T(n) = T(floor(n/2)) + T(n - floor(n/2)) + c1*n + c_2",
                "T(n) = n + 2·T(0.5n + 17)",
                "T(n) = 2(T((n+1)/2) + n), T(1) = 1",
                "W[m] = 2W[m/2] + 3m + log₂ m",
                "T(n) \\le 2 \\cdot T(n/2) + \\Theta(n^{1})",
                "T(n) = 2T(n/2) + √n √n + (log n)^2 + ln(n)**3 + log² n",
                "T(n) = 2T(n/2) + n²/n + lg2n",
                "T(n) = 2T(n//2) + n.",
                "T(n) = 2T(n/2) + n for n > 1, with T(1) = 0.5.",
                "T(n) = 2T(n/2) + n if n >= 2 and T(1) = O(1)",
                "T(0) = 0; T(1) = 1; T(n) = 2T(n/2) + n, n ≥ 2",
                "$T(n) = 2\\,T\\left(\\frac{n}{2}\\right) + \\Theta(n)$",
                "T\\left(\\lfloor n/2 \\rfloor\\right) + T(\\lceil n/2 \\rceil) + n",
            })
    void readsMergesortHoweverItIsTyped(String text) {
        assertThat(Recurrence.parse(text).bound()).isEqualTo("Θ(n log n)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m log m", "m ln m", "n log n", "W(m) = O(m lg m)", "T(n) <= c n log n"})
    void readsAGuessInEitherVariableOrAsAWholeClaim(String guess) {
        assertThat(Recurrence.parse("W(m) = 2W(m/2) + m").check(guess).verdict())
                .isEqualTo(GuessCheck.Verdict.TIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nlogn       | Θ(n log n)
            cnlgn       | Θ(n log n)
            n log n^2   | Θ(n log n)
            n log(n)^2  | Θ(n log^2 n)
            n log 2n    | Θ(n log n)
            n^2log n    | Θ(n^2 log n)
            n^(3/2)     | Θ(n^1.5)
            n sqrt n    | Θ(n^1.5)
            n¹⁰         | Θ(n^10)
            (n+1)^2-n^2 | Θ(n)
            """)
    void bindsOperatorsAsMathematiciansDo(String cost, String bound) {
        assertThat(Recurrence.parse("T(n/2) + " + cost).bound()).isEqualTo(bound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T(n) = 2T(n) + 1               | 2T(n)       | never shrinks
            T(n) = T(n/2) + T(3n/2) + n    | T(3n/2)     | never shrinks
            T(n) = T(n+1) + 1              | T(n+1)      | never shrinks
            T(n) = T(n/1) + 1              | T(n/1)      | never shrinks
            T(n) = T(n/0) + 1              | T(n/0)      | divides by zero
            T(n) = 2T(sqrt(n)) + 1         | 2T(sqrt(n)) | fraction of n
            T(n) = aT(n/b) + n             | aT(n/b)     | fraction of n
            T(n) = nT(n/2) + 1             | nT(n/2)     | must be a number
            T(n) = T(n/2)^2 + 1            | T(n/2)^2    | must be a number
            T(n) = 2T(n/2) - T(n/4)        | - T(n/4)    | must be positive
            T(n) = T(n-1) + T(n-2)         | T(n-2)      | the same number
            T(n) = T(n-1) + T(n/2) + n     | T(n/2)      | the same number
            T(n) = 2T(n/2) + 2^n           | 2^n         | n^k log^j n
            T(n) = 2T(n/2) + n log log n   | n log log n | n^k log^j n
            T(n) = 2T(n/2) + n^k           | n^k         | must be a number
            T(n) = 2T(n/2) + n2            | n2          | out of place
            T(n) = 2T(n/2) + n!            | n!          | out of place
            T(n) = 2T(n/2) + sin(n)        | sin(n)      | not a known name
            T(n) = 2T(n/2) + f(n)          | f(n)        | not a known name
            T(n) = 2T(n/2) + n - n^2 + 1   | - n^2       | must be positive
            T(n) = 2T(n/2) + cn - n        | - n         | must be positive
            T(n) = 2T(n/2) + 1e999         | 1e999       | not a finite number
            T(n) = 2T(n/2 + n              | 2T(n/2 + n  | is missing
            T(n) = 2T(n/2) +               | +           | ends too early
            T(2n) = T(n) + 1               | T(2n)       | like T(n)
            T(n) = n^2                     | T(n) = n^2  | no recursive call
            T(n) =                         | T(n) =      | no terms
            """)
    void refusalQuotesTheTermAtFault(String text, String term, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recurrence.parse(text))
                .withMessageContainingAll("'" + term + "'", reason);
    }

    @Test
    void anIrrationalExponentCanTieWithTheLeaves() {
        assertThat(Recurrence.parse("3T(n/2) + n^log2(3)").bound()).isEqualTo("Θ(n^1.585 log n)");
    }

    @Test
    void anExponentNearAWholeNumberIsNotTakenForIt() {
        Recurrence recurrence = Recurrence.parse("4.0001T(n/2) + n^2");
        assertThat(recurrence.bound()).isEqualTo("Θ(n^2.000)");
        assertThat(recurrence.check("n^2 log n").verdict()).isEqualTo(GuessCheck.Verdict.TOO_LOW);
    }

    @Test
    void refusesWhatWouldExhaustTheStackOrTheClock() {
        for (String cost : List.of("(".repeat(100_000), "((((n+log n+1)^8)^8)^8)^8", "((((n^8)^8)^8+1)^8)^1e308")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Recurrence.parse("T(n/2) + " + cost));
        }
    }

    @Test
    void reasoningNamesTheCaseAndCostsEachLevel() {
        assertThat(Recurrence.parse("3T(n/2) + n").reasoning()).isEqualTo("""
                T(n) = 3T(n/2) + n
                Master theorem, case 1: a = 3, b = 2 and log_b a = 1.585, so the tree has Θ(n^1.585) leaves.
                f(n) = Θ(n) grows more slowly, so the leaves dominate.

                  level  problems   size  cost of the level
                      0         1      n                  n
                      1         3    n/2               1.5n
                      2         9    n/4              2.25n
                      3        27    n/8             3.375n
                      i       3^i  n/2^i            1.5^i n
                """);
        assertThat(Recurrence.parse("2T(n/2) + n log n").reasoning()).contains("case 2", "n log(n/4)");
        assertThat(Recurrence.parse("T(n) <= T(n/5) + T(7n/10) + n").reasoning())
                .contains("Akra–Bazzi", "case 3", "n/25 to 49n/100", "0.81n", "only O(n)");
        assertThat(Recurrence.parse("T(n-2) + n^2").reasoning()).contains("n/2 levels", "(n - 4)^2", "n - 2i");
    }

    @Test
    void spellingIgnoresTheLocale() {
        Locale before = Locale.getDefault();
        String expected = Recurrence.parse("3T(N/2) + CEIL(N)").reasoning();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Recurrence.parse("3T(N/2) + CEIL(N)").reasoning()).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void exponentOfAnUnevenSplitMatchesDirectEvaluation() {
        double[] t = new double[1 << 22];
        for (int n = 1; n < t.length; n++) {
            t[n] = 2 * t[n / 3] + t[(int) (3L * n / 5)] + 1;
        }
        double measured = Math.log(t[t.length - 1] / t[t.length >> 10]) / Math.log(1024);
        String bound = Recurrence.parse("2T(n/3) + T(3n/5) + 1").bound();
        assertThat(Double.parseDouble(bound.replaceAll("[^0-9.]", ""))).isCloseTo(measured, within(0.01));
    }

    @Property(tries = 5000, seed = "8")
    void anyTextIsSolvedOrRefusedWithAReason(@ForAll("jumbles") String jumble) {
        for (String text : List.of("T(n/2) + " + jumble, "2T(" + jumble + ") + n", jumble + "T(n-1) + 1")) {
            try {
                Recurrence recurrence = Recurrence.parse(text);
                assertThat(recurrence.bound() + recurrence.reasoning()).doesNotContain("NaN");
                assertThat(recurrence.check(jumble).reasoning()).doesNotContain("NaN");
            } catch (IllegalArgumentException invalid) {
                assertThat(invalid).hasMessageStartingWith("cannot use the ");
            }
        }
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of("n n n 0 1 2 .5 1e300 c + - * / / ^ ^ ( ) ² log sqrt O( T( (n/2) (n-1) =".split(" ", -1))
                .list()
                .ofMaxSize(6)
                .map(tokens -> String.join("", tokens));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T(0.999999n) + 1", "1.00001T(n - 1) + 1", "T(n - 1.00001) + 2.99999n"})
    void numberThatIsNearlyWholeIsNotShownAsWhole(String text) {
        assertThat(Recurrence.parse(text)).hasToString("T(n) = " + text);
    }

    @Test
    void baseThatIsNearlyOneIsNotShownAsOne() {
        assertThat(Recurrence.parse("1.00001T(n - 1) + 1").bound()).isEqualTo("Θ(1.00001^n)");
        assertThat(Recurrence.parse("T(0.999999n) + 1").reasoning()).contains("b = 1.000001", "0.999999^i n");
    }
}
