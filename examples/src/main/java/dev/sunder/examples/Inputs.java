package dev.sunder.examples;

import dev.sunder.formats.NumberReader;
import dev.sunder.formats.Source;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Opens the files that a command names, with the options that apply to any text. */
final class Inputs {
    enum Mark {
        POINT,
        COMMA
    }

    static final class Marks extends Choices<Mark> {
        Marks() {
            super(Mark.class);
        }

        @Override
        public Mark convert(String text) {
            return text.equals(".") ? Mark.POINT : text.equals(",") ? Mark.COMMA : super.convert(text);
        }
    }

    static final class Encodings implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is not a known encoding");
            }
        }
    }

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            converter = Marks.class,
            completionCandidates = Marks.class,
            description = "The input's decimal mark, point or comma, where it does not show.")
    private @Nullable Mark mark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encodings.class,
            description = "The input's encoding, such as windows-1251, where it is not Unicode.")
    private @Nullable Charset encoding;

    @Option(names = "--skip", paramLabel = "LINES", description = "Ignore the first LINES lines of each file.")
    private int skippedLines;

    private boolean standardInputTaken;

    NumberReader reader(Streams streams) {
        NumberReader reader =
                NumberReader.create().withSkippedLines(skippedLines).withNotes(streams::note);
        reader = mark == null ? reader : reader.withDecimalMark(mark == Mark.POINT ? '.' : ',');
        return encoding == null ? reader : reader.withEncoding(encoding);
    }

    Source source(Path file, Streams streams) {
        if (!file.toString().equals("-")) {
            return Source.of(file);
        }
        if (standardInputTaken) {
            throw new IllegalArgumentException("standard input, '-', can be only one of the inputs");
        }
        standardInputTaken = true;
        return Source.of("standard input", streams.in());
    }
}
