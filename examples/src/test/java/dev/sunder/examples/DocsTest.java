package dev.sunder.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every Java block in the README and the docs is a program that runs, and every link there leads to a file. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern PROGRAM = Pattern.compile("^```java\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([\\w./-]+\\.\\w+)[)#]");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** The Spark page needs Spark, so that module's tests run it. */
    static Stream<Named<String>> programs() throws IOException {
        return pages().stream()
                .filter(page -> !page.endsWith("spark.md"))
                .flatMap(page -> find(PROGRAM, page)
                        .map(program -> named(page.getFileName().toString(), program)));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void exampleCompilesAndRuns(String program, @TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), program);
        Path output = folder.resolve("output.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-ea", "-cp", System.getProperty("java.class.path"), source.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) {
        assertThat(find(LOCAL_LINK, page).map(page::resolveSibling)).allMatch(Files::exists);
    }

    private static Stream<String> find(Pattern pattern, Path page) {
        try {
            return pattern.matcher(Files.readString(page)).results().map(match -> match.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
