package dev.sunder.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;

/**
 * The bytes of an open source, out of their gzip wrapping.
 *
 * @param size the number of bytes, or -1 if that is known only at the end
 */
record Content(String name, BufferedInputStream bytes, long size) implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private record Signature(String magic, String complaint) {}

    /** Files that people take for a table or an array. */
    private static final List<Signature> FOREIGN = List.of(
            new Signature("PK\3\4", "is a zip archive, as .xlsx and .npz files are; save it as CSV or .npy"),
            new Signature("\u00d0\u00cf\21\u00e0", "is an .xls workbook; save it as CSV"),
            new Signature("\u00fd7zXZ", "is compressed with xz; unpack it, or use gzip"),
            new Signature("BZh91AY", "is compressed with bzip2; unpack it, or use gzip"),
            new Signature("(\u00b5/\u00fd", "is compressed with zstd; unpack it, or use gzip"));

    static Content open(Source source) throws IOException {
        InputStream stream = source.open();
        try {
            Content content = new Content(source.name(), new BufferedInputStream(stream, BUFFER_BYTES), source.size());
            if (content.startsWith("\37\u008b")) {
                InputStream unpacked = new GZIPInputStream(content.bytes, BUFFER_BYTES);
                content = new Content(source.name(), new BufferedInputStream(unpacked, BUFFER_BYTES), -1);
            }
            for (Signature signature : FOREIGN) {
                if (content.startsWith(signature.magic)) {
                    throw content.error(signature.complaint);
                }
            }
            return content;
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    boolean isNpy() throws IOException {
        return startsWith(NpyHeader.MAGIC);
    }

    /** Whether the next bytes are those of {@code magic}, one a character. */
    boolean startsWith(String magic) throws IOException {
        return new String(peek(magic.length()), ISO_8859_1).equals(magic);
    }

    /** Up to {@code count} bytes, which stay unread. */
    byte[] peek(int count) throws IOException {
        bytes.mark(count);
        byte[] head = bytes.readNBytes(count);
        bytes.reset();
        return head;
    }

    FormatException error(String problem) {
        return new FormatException(name, 0, problem);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
