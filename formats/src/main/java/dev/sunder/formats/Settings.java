package dev.sunder.formats;

import dev.sunder.api.Solver;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link NumberReader} was told. Whatever is null is found from the input. Never changed once it is shared. */
final class Settings {
    @Nullable
    Separator separator;

    @Nullable
    Character decimalMark;

    @Nullable
    Boolean header;

    @Nullable
    Charset encoding;

    @Nullable
    Solver solver;

    int skippedLines;
    Consumer<String> notes = note -> {};

    Settings copy() {
        Settings copy = new Settings();
        copy.separator = separator;
        copy.decimalMark = decimalMark;
        copy.header = header;
        copy.encoding = encoding;
        copy.solver = solver;
        copy.skippedLines = skippedLines;
        copy.notes = notes;
        return copy;
    }
}
