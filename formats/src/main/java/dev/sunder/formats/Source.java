package dev.sunder.formats;

import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or a stream to read, plain or gzipped, with the name that messages call it by. */
public final class Source {
    private final String name;
    private final @Nullable Path file;
    private final InputStream stream;

    private Source(String name, @Nullable Path file, InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    /**
     * Returns a source that opens and closes a file for each read.
     *
     * @param file the file
     * @return the source, named by the path
     */
    public static Source of(Path file) {
        return new Source(file.toString(), file, InputStream.nullInputStream());
    }

    /**
     * Returns a source that reads a stream once and leaves it open.
     *
     * @param name what messages call the stream
     * @param stream the bytes
     * @return the source
     */
    public static Source of(String name, InputStream stream) {
        return new Source(requireNonNull(name, "name"), null, requireNonNull(stream, "stream"));
    }

    /**
     * Returns what messages call this source.
     *
     * @return the name
     */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    /** The number of bytes, or -1 for a stream or a pipe. */
    long size() throws IOException {
        return file != null && Files.isRegularFile(file) ? Files.size(file) : -1;
    }

    InputStream open() throws IOException {
        if (file != null && Files.isDirectory(file)) {
            throw new FormatException(name, 0, "is a folder, not a file");
        }
        return new FilterInputStream(file == null ? stream : Files.newInputStream(file)) {
            /**
             * GZIPInputStream looks for a further member only if this is positive, so a pause in a pipe would cut
             * concatenated members short. And a channel's stream fails this call on a named pipe.
             */
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() throws IOException {
                if (file != null) {
                    super.close();
                }
            }
        };
    }
}
