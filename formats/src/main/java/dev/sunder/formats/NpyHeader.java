package dev.sunder.formats;

import static dev.sunder.formats.FormatException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the header of a {@code .npy} file says. A vector counts as one column, and a scalar as one entry.
 *
 * @param kind NumPy's letter: b, i, u, f or c
 * @param itemBytes the size of an entry in the file
 * @param length the bytes before the data
 */
record NpyHeader(char kind, int itemBytes, ByteOrder order, boolean fortran, long rows, long columns, int length) {
    static final String MAGIC = "\u0093NUMPY";

    /** Far more than any header of a numeric array needs. */
    private static final int MAX_HEADER_BYTES = 1 << 20;

    private static final Set<String> TYPES =
            Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8", "c8", "c16");

    static NpyHeader read(Content content) throws IOException {
        ByteBuffer start = take(content, MAGIC.length() + 2);
        int major = start.get(MAGIC.length()) & 0xff;
        if (major < 1 || major > 3) {
            throw content.error("is in version " + major + " of NumPy's format, and only 1 to 3 are known");
        }
        ByteBuffer size = take(content, major == 1 ? Short.BYTES : Integer.BYTES);
        long length = major == 1 ? Short.toUnsignedLong(size.getShort()) : Integer.toUnsignedLong(size.getInt());
        if (length > MAX_HEADER_BYTES) {
            throw content.error("claims a header of " + length + " bytes, and the limit is " + MAX_HEADER_BYTES);
        }
        String fields = new String(take(content, (int) length).array(), UTF_8).strip();

        String type = field(content, fields, "descr", "\\[|'[^']*'|\"[^\"]*\"");
        if (type.equals("[")) {
            throw content.error("is a structured array; save one of its fields");
        }
        type = type.substring(1, type.length() - 1);
        String code = !type.isEmpty() && "<>|=".indexOf(type.charAt(0)) >= 0 ? type.substring(1) : type;
        if (!TYPES.contains(code)) {
            throw content.error("holds " + describe(code) + " (dtype " + quote(type) + "), which cannot be read");
        }
        ByteOrder order = type.startsWith("<")
                ? ByteOrder.LITTLE_ENDIAN
                : type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.nativeOrder();
        boolean fortran = field(content, fields, "fortran_order", "True|False").equals("True");
        List<Long> shape = shape(content, field(content, fields, "shape", "\\([^()]*\\)"));
        return new NpyHeader(
                code.charAt(0),
                Integer.parseInt(code.substring(1)),
                order,
                fortran,
                shape.isEmpty() ? 1 : shape.get(0),
                shape.size() < 2 ? 1 : shape.get(1),
                start.capacity() + size.capacity() + (int) length);
    }

    private static ByteBuffer take(Content content, int count) throws IOException {
        byte[] bytes = content.bytes().readNBytes(count);
        if (bytes.length < count) {
            throw content.error("ends inside its NumPy header");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The value of a key in the header, which is a Python dictionary. */
    private static String field(Content content, String fields, String key, String value) throws FormatException {
        Matcher matcher =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(" + value + ")").matcher(fields);
        if (!matcher.find()) {
            throw content.error("the NumPy header " + quote(fields) + " has no valid '" + key + "'");
        }
        return matcher.group(1);
    }

    private static List<Long> shape(Content content, String tuple) throws FormatException {
        List<Long> shape = new ArrayList<>();
        for (String extent :
                Splitter.on(',').trimResults().omitEmptyStrings().split(tuple.substring(1, tuple.length() - 1))) {
            if (!extent.matches("\\d{1,18}L?")) { // Python 2 wrote its longs with an L
                throw content.error(quote(tuple) + " is not a valid shape");
            }
            shape.add(Long.parseLong(extent.replace("L", "")));
        }
        if (shape.size() > 2) {
            throw content.error(
                    "has " + shape.size() + " dimensions, in the shape " + quote(tuple) + ", and the limit is 2");
        }
        return shape;
    }

    private static String describe(String code) {
        return switch (code.isEmpty() ? ' ' : code.charAt(0)) {
            case 'O' -> "pickled Python objects";
            case 'S', 'U' -> "strings";
            case 'M', 'm' -> "dates or durations";
            case 'f', 'c' -> "numbers in extended precision";
            default -> "values of an unknown type";
        };
    }
}
