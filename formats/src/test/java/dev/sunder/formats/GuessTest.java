package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.lines;
import static dev.sunder.formats.Fixtures.refusal;
import static dev.sunder.formats.Fixtures.show;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that invite a wrong guess. Each is read rightly, refused, or read with a note that names the guess. */
class GuessTest {
    private final List<String> notes = new ArrayList<>();
    private final NumberReader reader = READER.withNotes(notes::add);

    private void assertNoted(String note) {
        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).singleElement().asString().contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '║', quoteCharacter = '`', textBlock = """
            5,NA,2,,4                        ║          ║ [5, 2, 4]  ║
            Ann,5                            ║          ║ [5]        ║
            id,price¶1,$5¶2,$7               ║          ║ [1, 2]     ║ took column 'id', the only one of numbers
            k,v¶# of cars,5¶b,3¶% up,4       ║ v        ║ [3]        ║ line 2: skipped 2 rows that start like a comment
            k,v¶a,1¶# b,2¶# a remark, no row ║ v        ║ [1]        ║ line 3: skipped a row that starts like a comment
            k,v¶"# of cars",5¶b,3            ║ v        ║ [5, 3]     ║
            % change,y¶1,2¶3,4               ║ % change ║ [1, 3]     ║
            ,0,1¶0,5,6¶1,7,8                 ║ 1        ║ [0, 1]     ║ the column with that header is at 3
            "a" "b"¶"x" 5 6¶"y" 7 8          ║ a        ║ [5, 7]     ║
            18446744073709551616¶0.5         ║          ║ [1.8446744073709552E19, 0.5] ║
            """)
    void readsAColumn(String text, String column, String values, String note) throws IOException {
        Column read = column == null ? reader.readColumn(lines(text)) : reader.readColumn(lines(text), column);
        assertThat(show(read)).isEqualTo(values);
        assertNoted(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '║', textBlock = """
            [3, 1, 2]                ║ '[3' is not a number
            c(3, 1, 2)               ║ 'c(3' is not a number
            12345678901234567891¶0.5 ║ '12345678901234567891' would be rounded
            """, quoteCharacter = '`')
    void refusesRatherThanReadsAPart(String text, String cause) {
        assertThat(refusal(() -> reader.readColumn(lines(text)))).hasMessageContaining(cause);
    }

    @Test
    void countsTheMissingCellsOfARow() throws IOException {
        assertThat(reader.readColumn(lines("5,NA,2,,4")).missing()).isEqualTo(2);
    }

    @Test
    void readsTheMatrixThatRWrites() throws IOException {
        assertThat(show(reader.readMatrix(lines("\"V1\" \"V2\"¶\"1\" 5 6¶\"2\" 7 8"))))
                .isEqualTo("[[5, 6], [7, 8]]");
        assertNoted("row labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '║', textBlock = """
            12¶34¶56                   ║ took 3 groups of digits for one integer
            100→200                    ║ took 2 groups of digits for one integer
            1234\\¶5678                ║
            1,234,¶567                 ║
            123456789012345678901234¶5 ║
            """)
    void saysWhenAnIntegerMightBeAList(String text, String note) throws IOException {
        assertThat(reader.readInteger(lines(text), IntegerReaderTest.INTEGERS)).hasToString(text.replaceAll("\\D", ""));
        assertNoted(note);
    }
}
