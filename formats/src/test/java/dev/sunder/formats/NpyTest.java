package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.npy;
import static dev.sunder.formats.Fixtures.npyHeader;
import static dev.sunder.formats.Fixtures.refusal;
import static dev.sunder.formats.Fixtures.show;
import static dev.sunder.formats.Fixtures.source;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyTest {
    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits == null ? "" : digits.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '║', quoteCharacter = '`', textBlock = """
            '|b1' ║ (2,)   ║ 01 00                             ║ [[1], [0]]
            '|i1' ║ (1, 2) ║ ff 7f                             ║ [[-1, 127]]
            '|u1' ║ ()     ║ ff                                ║ [[255]]
            '>i2' ║ (1,)   ║ fffe                              ║ [[-2]]
            '<u2' ║ (1L,)  ║ feff                              ║ [[65534]]
            '>u4' ║ (1,)   ║ ffffffff                          ║ [[4294967295]]
            '<i8' ║ (1,)   ║ 0100000000002000                  ║ [[9007199254740993]]
            '>u8' ║ (1,)   ║ 7fffffffffffffff                  ║ [[9223372036854775807]]
            '>f2' ║ (1, 6) ║ 3c00 c100 0001 7c00 7e00 8000     ║ [[1.0, -2.5, 5.9604645E-8, Infinity, NaN, -0.0]]
            '<f4' ║ (1,)   ║ cdcccc3d                          ║ [[0.1]]
            '>f8' ║ (1,)   ║ 3fb999999999999a                  ║ [[0.1]]
            '>c8' ║ (1,)   ║ 3f800000 c0000000                 ║ [[1.0]] + i[[-2.0]]
            '<f8' ║ (0, 3) ║                                   ║ []
            """)
    void readsEveryTypeInEveryVersion(String type, String shape, String data, String expected) throws IOException {
        for (int version = 1; version <= 3; version++) {
            assertThat(show(READER.readMatrix(source(npy(version, npyHeader(type, shape), hex(data))))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void readsFortranOrderWithTheKeysInAnyOrder() throws IOException {
        byte[] file = npy(1, "{\"shape\":(2,3),\"fortran_order\":True,\"descr\":\"|u1\"}", hex("010203040506"));
        assertThat(show(READER.readMatrix(source(file)))).isEqualTo("[[1, 3, 5], [2, 4, 6]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '║', quoteCharacter = '`', textBlock = """
            '|O'            ║ (1,)           ║                  ║ pickled Python objects
            '<U3'           ║ (1,)           ║                  ║ strings (dtype '<U3')
            '<f16'          ║ (1,)           ║                  ║ extended precision
            '<M8[ns]'       ║ (1,)           ║                  ║ dates
            [('a', '<f8')]  ║ (1,)           ║                  ║ structured
            '<u8'           ║ (1,)           ║ ffffffffffffffff ║ uint64 value 18446744073709551615
            '<f8'           ║ (65536, 65536) ║                  ║ 65536 x 65536 matrix is beyond the limit
            '<f8'           ║ (2, 3, 4)      ║                  ║ 3 dimensions
            '<f8'           ║ (-1,)          ║                  ║ not a valid shape
            '<i2'           ║ (2,)           ║ 010002           ║ in 4 bytes, but only 3 follow
            '|i1'           ║ (1,)           ║ 0102             ║ goes on after the 1 entries
            """)
    void refusesByName(String type, String shape, String data, String cause) {
        assertThat(refusal(() -> READER.readMatrix(source(npy(1, npyHeader(type, shape), hex(data))))))
                .hasMessageContaining(cause);
    }

    @Test
    void checksAClaimedSizeAgainstTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.npy"), npy(1, npyHeader("'<f8'", "(40000, 40000)"), new byte[0]));
        assertThat(refusal(() -> READER.readMatrix(Source.of(file)))).hasMessageContaining("only 0 follow");
    }

    @Test
    void writesAColumnAsAnAlignedVector() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NumberWriter.of(Format.NPY).write(Column.of(1L, -2L), out);
        String header = "{'descr': '<i8', 'fortran_order': False, 'shape': (2,), }";
        String padded = header + " ".repeat(117 - header.length()) + "\n";
        assertThat(out.toString(ISO_8859_1))
                .isEqualTo(new String(npy(1, padded, hex("0100000000000000 feffffffffffffff")), ISO_8859_1));
    }
}
