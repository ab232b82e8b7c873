package dev.sunder.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sunder.api.ComplexMatrix;
import dev.sunder.api.DoubleMatrix;
import dev.sunder.api.FloatMatrix;
import dev.sunder.api.LongMatrix;
import dev.sunder.api.Matrix;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

final class Fixtures {
    static final NumberReader READER = NumberReader.create();

    private Fixtures() {}

    static Source source(String text) {
        return source(text.getBytes(UTF_8));
    }

    static Source source(byte[] bytes) {
        return Source.of("input", new ByteArrayInputStream(bytes));
    }

    /** A text whose line ends are written as {@code ¶} and tabs as {@code →}, to fit on one line of a test's table. */
    static Source lines(String text) {
        return source(text.replace('¶', '\n').replace('→', '\t'));
    }

    /** The values as Java prints them, which shows their type too. */
    static String show(Column column) {
        if (column instanceof Column.OfLong longs) {
            return Arrays.toString(longs.values());
        }
        return column instanceof Column.OfFloat floats
                ? Arrays.toString(floats.values())
                : Arrays.toString(((Column.OfDouble) column).values());
    }

    static String show(Matrix matrix) {
        if (matrix instanceof LongMatrix longs) {
            return Arrays.deepToString(longs.toRows());
        }
        if (matrix instanceof FloatMatrix floats) {
            return Arrays.deepToString(floats.toRows());
        }
        return matrix instanceof ComplexMatrix complex
                ? show(complex.real()) + " + i" + show(complex.imaginary())
                : Arrays.deepToString(((DoubleMatrix) matrix).toRows());
    }

    static FormatException refusal(ThrowingCallable read) {
        FormatException refusal = catchThrowableOfType(FormatException.class, read);
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.getMessage()).hasLineCount(1);
        return refusal;
    }

    static byte[] write(Format format, Matrix matrix) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NumberWriter.of(format).write(matrix, out);
        return out.toByteArray();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(out)) {
            packed.write(bytes);
        }
        return out.toByteArray();
    }

    static byte[] npy(int version, String header, byte[] data) {
        ByteBuffer file =
                ByteBuffer.allocate(12 + header.length() + data.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\u0093NUMPY".getBytes(ISO_8859_1)).put((byte) version).put((byte) 0);
        if (version == 1) {
            file.putShort((short) header.length());
        } else {
            file.putInt(header.length());
        }
        file.put(header.getBytes(ISO_8859_1)).put(data);
        return Arrays.copyOf(file.array(), file.position());
    }

    static String npyHeader(String type, String shape) {
        return "{'descr': " + type + ", 'fortran_order': False, 'shape': " + shape + ", }\n";
    }
}
