package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.gzip;
import static dev.sunder.formats.Fixtures.npy;
import static dev.sunder.formats.Fixtures.npyHeader;
import static dev.sunder.formats.Fixtures.source;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages valid files at random. Every read must end in a value or in our own one-line error. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("sunder.mutations", 120);
    private static final String LIKELY = "0123456789,.;\t \n\r\"'-+eE#%()|NAj\\x\0";

    private interface Read {
        Object from(Source source) throws IOException;
    }

    private static final List<Read> READS = List.of(
            READER::readMatrix,
            READER::readColumn,
            source -> READER.readColumn(source, "b"),
            source -> READER.withDecimalMark(',').readColumn(source, "2"),
            source -> READER.withHeader(true).readMatrix(source),
            source -> READER.withHeader(false).withSkippedLines(1).readColumn(source),
            source -> READER.readInteger(source, IntegerReaderTest.INTEGERS));

    static Stream<byte[]> seeds() throws IOException {
        return Stream.of(
                "1\n-2.5\nNA\n3e4\n".getBytes(UTF_8),
                "Title\n# note\na,b,c\n\"x, y\",1,2.5\nz,\"3\",4\n".getBytes(UTF_8),
                "sep=;\na;b\n1.234,5;2\n3;4,5\n".getBytes(UTF_16),
                "# a b\n1 2\n3 (4+1j)\n".getBytes(UTF_8),
                ",0,1\n0,5,6\n1,7,8\n".getBytes(UTF_8),
                "-1,234,567,\\\n890\n".getBytes(UTF_8),
                "0xff00\nab\n".getBytes(UTF_8),
                "%%MatrixMarket matrix coordinate complex hermitian\n%\n3 3 2\n2 1 1.5 2\n3 3 4 0\n".getBytes(UTF_8),
                "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n2\n3\n".getBytes(UTF_8),
                npy(1, npyHeader("'<i2'", "(2, 2)"), new byte[8]),
                npy(2, npyHeader("'>c8'", "(1,)"), new byte[8]),
                gzip("a,b\n1,2\n".getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "seed {index}")
    @MethodSource("seeds")
    void damageEndsInAValueOrOurOwnError(byte[] seed) {
        Random random = new Random(seed.length);
        int values = 0;
        int refusals = 0;
        // A checksum lets hardly any damage through, so the gzipped seed may need more trials to yield a value.
        for (int trial = 0; trial < (values > 0 ? TRIALS : 20 * TRIALS); trial++) {
            String damaged = mutate(new String(seed, ISO_8859_1), random);
            for (Read read : READS) {
                try {
                    assertThat(read.from(source(damaged.getBytes(ISO_8859_1)))).isNotNull();
                    values++;
                } catch (FormatException e) {
                    assertThat(e.getMessage()).startsWith("input").hasLineCount(1);
                    refusals++;
                } catch (IOException | RuntimeException e) {
                    throw new AssertionError("read " + READS.indexOf(read) + " of <" + damaged + ">", e);
                }
            }
        }
        assertThat(values).isPositive();
        assertThat(refusals).isPositive();
    }

    private static String mutate(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            char c = random.nextInt(4) == 0
                    ? (char) random.nextInt(256)
                    : LIKELY.charAt(random.nextInt(LIKELY.length()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + 1 + random.nextInt(8));
                case 2, 3 -> text.deleteCharAt(at);
                case 4, 5 -> text.insert(at, c);
                default -> text.setCharAt(at, c);
            }
        }
        return text.toString();
    }
}
