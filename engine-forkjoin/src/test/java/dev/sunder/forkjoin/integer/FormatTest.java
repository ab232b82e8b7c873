package dev.sunder.forkjoin.integer;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.Integers;
import dev.sunder.forkjoin.testing.Setups;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Digits are read off rounded fractions, so these numerals put what follows a split as near to 0, 1/2 and 1 as can be. */
class FormatTest {
    private final Random random = new Random(19);
    private final List<Integers> setups =
            List.of(IntegerSetups.tuned(2), new ForkJoinIntegers(Setups.scheduler(2), IntegerSetups.LOWERED));

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 10, 24, 36})
    void runsOfEqualDigitsCrossEverySplit(int radix) {
        for (int length = 30; length < 30_000; length += 1 + length / 3) {
            StringBuilder text = new StringBuilder("1");
            while (text.length() < length) {
                int digit = new int[] {0, 0, radix - 1, radix - 1, radix / 2, random.nextInt(radix)}[random.nextInt(6)];
                int run = 1 + random.nextInt(random.nextBoolean() ? 2 : length / 3);
                text.append(Integer.toString(digit, radix).repeat(run));
            }
            assertFormats(new BigInteger(text.toString(), radix), radix, text.toString());
        }
    }

    /** The decimal levels have 85·2^n digits, and a number is divided into three or four pieces of one level. */
    @ParameterizedTest
    @ValueSource(ints = {85, 170, 1_360, 5_440})
    void powersOfTenAndTheirNeighboursAtTheEndsOfPieces(int piece) {
        for (int pieces = 1; pieces <= 4; pieces++) {
            for (int zeros = pieces * piece - 3; zeros <= pieces * piece + 1; zeros++) {
                BigInteger power = BigInteger.TEN.pow(zeros);
                assertFormats(power.negate(), 10, "-1" + "0".repeat(zeros));
                assertFormats(power.subtract(ONE), 10, "9".repeat(zeros));
                assertFormats(power.add(ONE), 10, "1" + "0".repeat(zeros - 1) + "1");
            }
        }
    }

    private void assertFormats(BigInteger number, int radix, String expected) {
        for (Integers integers : setups) {
            assertThat(integers.format(number, radix).equals(expected))
                    .as("%d characters in radix %d", expected.length(), radix)
                    .isTrue();
        }
    }
}
