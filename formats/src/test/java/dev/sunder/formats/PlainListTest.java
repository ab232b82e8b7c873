package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.refusal;
import static dev.sunder.formats.Fixtures.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.sequential.SequentialEngine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of many pieces and batches, against the JDK's parsers. */
class PlainListTest {
    private static final NumberReader IN_PIECES = READER.withSolver(SequentialEngine.create());

    private final Random random = new Random(7);

    @Test
    void readsLongsOfEveryLength() throws IOException {
        long[] values = random.longs(100_000).map(v -> v >> random.nextInt(64)).toArray();
        values[5] = Long.MIN_VALUE;
        values[6] = Long.MAX_VALUE;
        String text = Arrays.stream(values).mapToObj(Long::toString).collect(Collectors.joining("\r\n"));
        assertThat(((Column.OfLong) IN_PIECES.readColumn(source(text))).values())
                .isEqualTo(values);
    }

    @Test
    void roundsEveryDecimalAsTheJdkDoes() throws IOException {
        List<String> lines = Stream.generate(() -> {
                    BigDecimal value =
                            BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 1 + random.nextInt(30));
                    return random.nextBoolean() ? value.toPlainString() : value.toString();
                })
                .limit(100_000)
                .toList();
        Column column = IN_PIECES.readColumn(source(String.join("\n", lines)));
        assertThat(((Column.OfDouble) column).values())
                .isEqualTo(lines.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 16_383, 16_384, 16_385, 49_152, 100_000})
    void handsOverToTheGeneralReaderAtAnyLine(int before) throws IOException {
        String plain = "123\n".repeat(before);
        Column column = IN_PIECES.readColumn(source(plain + "NA\n\n−4.5\n" + plain));
        double[] expected = new double[2 * before + 1];
        Arrays.fill(expected, 123);
        expected[before] = -4.5;
        assertThat(((Column.OfDouble) column).values()).isEqualTo(expected);
        assertThat(column.missing()).isEqualTo(1);
        assertThat(refusal(() -> IN_PIECES.readColumn(source(plain + "\n1 2\n" + plain)))
                        .line())
                .isEqualTo(before + 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "18446744073709551617",
                "9223372036854775808",
                "-9223372036854775809",
                "1e",
                "1e+",
                "-",
                ".",
                "1-2",
                "NAB",
                "1f",
                "0x1p3"
            })
    void takesNothingThatTheGeneralReaderRefuses(String line) {
        assertThat(refusal(() -> READER.readColumn(source("1\n".repeat(300) + line + "\n2\n")))
                        .line())
                .isEqualTo(301);
    }
}
