package dev.sunder.formats;

import static dev.sunder.formats.Fixtures.READER;
import static dev.sunder.formats.Fixtures.gzip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;

class GzipTest {
    /** Between its parts a sequence has no bytes available, like a pipe whose writer is slow. */
    @Test
    void everyMemberIsReadThoughTheNextHasNotArrivedYet() throws IOException {
        InputStream pipe = new SequenceInputStream(member("1\n2\n"), member("3\n4\n"));
        Column.OfLong column = (Column.OfLong) READER.readColumn(Source.of("pipe", pipe));
        assertThat(column.values()).containsExactly(1, 2, 3, 4);
    }

    private static InputStream member(String text) throws IOException {
        return new ByteArrayInputStream(gzip(text.getBytes(UTF_8)));
    }
}
