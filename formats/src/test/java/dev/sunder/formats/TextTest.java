package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.gzip;
import static dev.sunder.formats.Fixtures.refusal;
import static dev.sunder.formats.Fixtures.show;
import static dev.sunder.formats.Fixtures.source;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.formats.FormatException.Setting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void findsTheEncoding(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\ufeff" : "";
        byte[] table = (mark + "Größe;x\r\n1\u00a0234,5;a\r\n2;b\r\n").getBytes(charset);
        assertThat(show(READER.readColumn(source(table), "GRÖSSE"))).isEqualTo("[1234.5, 2.0]");
        assertThat(show(READER.readColumn(source((mark + "3\n4\n").getBytes(charset)))))
                .isEqualTo("[3, 4]");
    }

    @Test
    void anotherCodePageMattersOnlyForNames() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] table = "имя,вес\nа,1\nб,2\n".getBytes(cyrillic);
        assertThat(show(READER.readColumn(source(table), "2"))).isEqualTo("[1, 2]");
        assertThat(refusal(() -> READER.readColumn(source(table), "вес")).setting())
                .contains(Setting.ENCODING);
        assertThat(show(READER.withEncoding(cyrillic).readColumn(source(table), "Вес")))
                .isEqualTo("[1, 2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesWithAnyEnding(String end) throws IOException {
        String text = String.join(end, "# note", "", "value", "1", "", "2", "");
        assertThat(show(READER.readColumn(source(text)))).isEqualTo("[1, 2]");
        assertThat(refusal(() -> READER.readColumn(source(text + "x" + end))).line())
                .isEqualTo(7);
    }

    @Test
    void readsEveryMemberOfAGzipStreamThatArrivesInParts() throws IOException {
        SequenceInputStream parts = new SequenceInputStream(
                new ByteArrayInputStream(gzip("1\n2\n".getBytes(UTF_8))),
                new ByteArrayInputStream(gzip("3\n".getBytes(UTF_8))));
        assertThat(show(READER.readColumn(Source.of("pipe", parts)))).isEqualTo("[1, 2, 3]");
    }

    @Test
    void refusesGzipThatIsCutShortOrDamaged() throws IOException {
        byte[] packed = gzip("1,2,3\n".repeat(50_000).getBytes(UTF_8));
        assertThat(refusal(() -> READER.readMatrix(source(Arrays.copyOf(packed, packed.length - 20)))))
                .hasMessageContaining("cut short");
        packed[packed.length - 6] ^= 1;
        assertThat(refusal(() -> READER.readMatrix(source(packed)))).hasMessageContaining("damaged");
    }

    @Test
    void namesWhatAFileIsInstead(@TempDir Path folder) throws IOException {
        assertThat(refusal(() -> READER.readMatrix(source("PK\3\4rest".getBytes(ISO_8859_1)))))
                .hasMessageContaining(".xlsx");
        assertThat(refusal(() -> READER.readMatrix(source(new byte[100])))).hasMessageContaining("binary");
        assertThat(refusal(() -> READER.readMatrix(Source.of(folder)))).hasMessageContaining("folder");
        Path bare = Files.writeString(folder.resolve("a.MTX"), "% no banner\n2 2 1\n1 1 5\n");
        assertThat(refusal(() -> READER.readMatrix(Source.of(bare))))
                .hasMessageContaining("line 2: expected a %%MatrixMarket banner");
    }

    @Test
    void quotesInputWithoutItsControlCodes() {
        assertThat(refusal(() -> READER.readColumn(source("1\n2\nx\33[2J" + "y".repeat(500))))
                        .getMessage())
                .contains("'x\\u001b[2J")
                .hasSizeLessThan(100);
    }
}
