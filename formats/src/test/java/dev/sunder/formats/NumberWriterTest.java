package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.gzip;
import static dev.sunder.formats.Fixtures.source;
import static dev.sunder.formats.Fixtures.write;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.FloatMatrix;
import dev.sunder.api.LongMatrix;
import dev.sunder.api.Matrix;
import dev.sunder.sequential.SequentialEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NumberWriterTest {
    private static final double[] SPECIAL = {
        0.0,
        -0.0,
        1,
        1.234,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        -Double.MAX_VALUE
    };

    private final Random random = new Random(5);

    private static String text(Format format, Matrix matrix) throws IOException {
        return new String(write(format, matrix), US_ASCII);
    }

    @ParameterizedTest
    @CsvSource({
        "14,14.0",
        "-0.0,-0.0",
        "0.1,0.1",
        "2e-3,0.002",
        "1e-4,0.0001",
        "1.5e-5,1.5e-05",
        "1e15,1000000000000000.0",
        "1e16,1e+16",
        "1e23,1e+23",
        "0.00012345678901234567,0.00012345678901234567",
        "4.9e-324,5e-324",
        "-2.2250738585072014e-308,-2.2250738585072014e-308",
        "NaN,NaN",
        "-Infinity,-Infinity"
    })
    void spellsADoubleWithTheFewestDigits(double value, String expected) throws IOException {
        assertThat(text(Format.CSV, DoubleMatrix.wrap(1, 1, new double[] {value})))
                .isEqualTo(expected + "\n");
    }

    @Test
    void writesEachFormat() throws IOException {
        LongMatrix matrix = LongMatrix.wrap(2, 2, new long[] {1, 0, -3, Long.MIN_VALUE});
        assertThat(text(Format.CSV, matrix)).isEqualTo("1,0\n-3,-9223372036854775808\n");
        assertThat(text(Format.TSV, matrix.transpose())).isEqualTo("1\t-3\n0\t-9223372036854775808\n");
        assertThat(text(Format.MATRIX_MARKET, matrix))
                .isEqualTo("%%MatrixMarket matrix array integer general\n2 2\n1\n-3\n0\n-9223372036854775808\n");
        assertThat(text(Format.MATRIX_MARKET_COORDINATE, matrix.block(0, 0, 1, 2)))
                .isEqualTo("%%MatrixMarket matrix coordinate integer general\n1 2 1\n1 1 1\n");
        assertThat(text(Format.CSV, ComplexMatrix.wrapInterleaved(1, 2, new double[] {1, -2, 0, 0.5})))
                .isEqualTo("1.0-2.0j,0.0+0.5j\n");
    }

    @Test
    void aFloatKeepsItsValueInEveryFormat() throws IOException {
        FloatMatrix tenth = FloatMatrix.wrap(1, 1, new float[] {0.1f});
        assertThat(text(Format.CSV, tenth)).isEqualTo("0.1\n");
        assertThat(text(Format.MATRIX_MARKET, tenth)).endsWith("\n0.10000000149011612\n");
        assertThat(READER.readMatrix(source(write(Format.NPY, tenth)))).isEqualTo(tenth);
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenReadsBackToTheBit(Format format) throws IOException {
        for (int trial = 0; trial < 100; trial++) {
            int rows = 1 + random.nextInt(5);
            int columns = 1 + random.nextInt(5);
            long[] longs = random.longs((long) rows * columns)
                    .map(v -> v >> random.nextInt(64))
                    .toArray();
            for (Matrix matrix : List.of(
                    LongMatrix.wrap(rows, columns, longs),
                    doubles(rows, columns).transpose(),
                    ComplexMatrix.of(doubles(rows, columns), doubles(rows, columns)))) {
                byte[] bytes = write(format, matrix);
                assertThat(READER.readMatrix(source(trial % 2 == 0 ? bytes : gzip(bytes))))
                        .isEqualTo(matrix);
            }
        }
    }

    private DoubleMatrix doubles(int rows, int columns) {
        double[] values = new double[rows * columns];
        Arrays.setAll(values, i -> switch (random.nextInt(3)) {
            case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
            case 1 -> random.nextInt(100_000) / 1000.0;
            default -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
        });
        return DoubleMatrix.wrap(rows, columns, values);
    }

    @Test
    void manyBatchesComeOutInOrder() throws IOException {
        long[] values = random.longs(300_000).map(v -> v >> random.nextInt(64)).toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NumberWriter.of(Format.CSV).withSolver(SequentialEngine.create()).write(Column.of(values), out);
        String expected = Arrays.stream(values).mapToObj(v -> v + "\n").collect(Collectors.joining());
        assertThat(out.toByteArray()).isEqualTo(expected.getBytes(US_ASCII));
    }

    @ParameterizedTest
    @EnumSource
    void theLocaleChangesNoByte(Format format) throws IOException {
        Matrix matrix = doubles(12, 12);
        byte[] english = write(format, matrix);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(write(format, matrix)).isEqualTo(english);
                assertThat(READER.readMatrix(source(english))).isEqualTo(matrix);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFileNameTellsTheFormat() {
        assertThat(Format.forFileName("a.b/C.NPY.gz")).contains(Format.NPY);
        assertThat(Format.forFileName("a.mtx")).contains(Format.MATRIX_MARKET);
        assertThat(Format.forFileName("npy")).isEmpty();
    }
}
