package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.lines;
import static dev.sunder.formats.Fixtures.refusal;
import static dev.sunder.formats.Fixtures.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.formats.FormatException.Setting;
import java.io.IOException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest {
    private static Source file(String rest) {
        return lines("%%MatrixMarket matrix " + rest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            array real general¶2 2¶1¶2¶3¶4                         | [[1.0, 3.0], [2.0, 4.0]]
            ARRAY Real General¶% note¶¶ 1→2 ¶1.25D-02 .45          | [[0.0125, 0.45]]
            array integer symmetric¶2 2¶1¶2¶3                      | [[1, 2], [2, 3]]
            array integer skew-symmetric¶3 3¶1¶2¶3                 | [[0, -1, -2], [1, 0, -3], [2, 3, 0]]
            array complex hermitian¶2 2¶1 0¶2 3¶4 0                | [[1.0, 2.0], [2.0, 4.0]] + i[[0.0, -3.0], [3.0, 0.0]]
            coordinate complex symmetric¶2 2 1¶2 1 2 3             | [[0.0, 2.0], [2.0, 0.0]] + i[[0.0, 3.0], [3.0, 0.0]]
            coordinate complex skew-symmetric¶2 2 1¶2 1 2 3        | [[0.0, -2.0], [2.0, 0.0]] + i[[0.0, -3.0], [3.0, 0.0]]
            coordinate real symmetric¶2 2 3¶1 2 1¶1 2 2¶2 2 -0.0   | [[0.0, 3.0], [3.0, -0.0]]
            coordinate pattern symmetric¶2 2 2¶2 1¶1 1             | [[1, 1], [1, 0]]
            coordinate integer general¶1 2 2¶1 1 9007199254740993¶1 2 3.0e2 | [[9007199254740993, 300]]
            coordinate real general¶1 1 0                          | [[0.0]]
            array real general¶2 0                                 | [[], []]
            """)
    void readsEveryLayoutFieldAndSymmetry(String text, String expected) throws IOException {
        assertThat(show(READER.readMatrix(file(text)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            coordinate real general¶2 2 3¶1 1 1              | promises 3 entries, but the file has 1
            coordinate real general¶2 2 1¶1 1 1¶2 2 1        | promises 1 entries, but the file has 2
            array real general¶1 2¶1¶2¶3                     | promises 2 entries, but the file has 3
            coordinate real general¶2 2 1¶0 1 1              | line 3: '0 1 1' lies outside the 2 x 2 matrix
            coordinate real general¶2 2 1¶1 3 1              | lies outside
            coordinate real general¶2 2 1¶1 1 1,5            | line 3: '1,5' is not a number
            coordinate real general¶2 2 1¶1 1 1 2            | has 4 fields
            coordinate integer general¶2 2 1¶1 1 1.5         | '1.5' is not a whole number
            coordinate integer general¶2 2 1¶1 1 1e999999999 | is not a whole number
            coordinate integer general¶1 1 2¶1 1 9223372036854775807¶1 1 1 | line 4
            coordinate integer skew-symmetric¶2 2 1¶2 1 -9223372036854775808 | beyond the range
            coordinate real symmetric¶2 2 2¶2 1 5¶1 2 5      | mirrors an earlier entry
            coordinate real skew-symmetric¶2 2 1¶1 1 5       | diagonal of a skew-symmetric
            coordinate complex hermitian¶2 2 1¶1 1 5 1       | diagonal of a hermitian
            coordinate real symmetric¶2 3 0                  | must be square, not 2 x 3
            coordinate real general¶-2 2 0                   | '-2' is negative
            coordinate real general¶65536 65536 0            | 65536 x 65536 matrix is beyond the limit
            coordinate real general¶0 99999999999 0          | beyond the limit
            coordinate real general¶2 2                      | rows, columns and entries
            coordinate real general                          | the end of the file
            coordinate quaternion general¶1 1 0              | 'quaternion' is not one of real, integer
            array pattern general¶1 1                        | needs the coordinate layout
            """)
    void refusesWhatItCannotReadFaithfully(String text, String cause) {
        assertThat(refusal(() -> READER.readMatrix(file(text)))).hasMessageContaining(cause);
    }

    @Test
    void checksAClaimedSizeAgainstTheHeap() {
        Assumptions.assumeTrue(Runtime.getRuntime().maxMemory() < 16L * 46_000 * 46_000);
        assertThat(refusal(() -> READER.readMatrix(file("coordinate complex general¶46000 46000 0")))
                        .setting())
                .contains(Setting.HEAP);
    }

    @Test
    void givesOneColumnByItsPosition() throws IOException {
        String text = "array integer general¶2 2¶1¶2¶3¶4";
        assertThat(show(READER.readColumn(file(text), "2"))).isEqualTo("[3, 4]");
        assertThat(refusal(() -> READER.readColumn(file(text))).setting()).contains(Setting.COLUMN);
        assertThat(refusal(() -> READER.readColumn(file(text), "3"))).hasMessageContaining("no column '3'");
        assertThat(refusal(() -> READER.readColumn(file("array complex general¶1 1¶1 2"))))
                .hasMessageContaining("no order");
    }
}
