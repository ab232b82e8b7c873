package dev.sunder.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.sunder.examples.io.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the README and the docs to what they show.
 *
 * <ul>
 *   <li>A {@code java} block is a program, and says what it prints: all of it in a {@code text} block after the words
 *       "It prints:", or single lines in comments at the ends of the statements that print them.
 *   <li>A {@code console} block is a session. Its lines after {@code $} run in an empty folder, and print the others.
 *   <li>In any other block, a line that starts with {@code ./sunder} parses.
 * </ul>
 *
 * <p>In what is printed, {@code ...} stands for any text within a line, and a line of {@code ...} for any lines.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Pattern PROGRAM =
            Pattern.compile("(?ms)^```java\n(.*?)^```(?:\\s+It prints:\\s+```text\n(.*?)^```)?");
    private static final Pattern PRINTED_LINE = Pattern.compile("(?m)System\\.out\\.print[^;]*(?:;.+?)??; +// (.*)$");
    private static final Pattern SESSION = Pattern.compile("(?ms)^```console\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\./sunder ([^#|<>\n]*)");
    private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1|\\S+");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([\\w./-]+\\.\\w+)[)#]");
    private static final Pattern SECTION_LINK = Pattern.compile("]\\(([\\w./-]*)#([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** The Spark page needs Spark, so that module's tests run it. */
    static Stream<Named<MatchResult>> programs() throws IOException {
        return findEverywhere(PROGRAM).filter(program -> !program.getName().equals("spark.md"));
    }

    static Stream<Named<MatchResult>> sessions() throws IOException {
        return findEverywhere(SESSION);
    }

    static Stream<String> commands() throws IOException {
        return findEverywhere(COMMAND).map(command -> command.getPayload().group(1));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramPrintsWhatItsPageSays(MatchResult program) throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), program.group(1));
        Run run = run(JAVA, "-ea", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", source.toString());
        String whole = program.group(2);
        String single = PRINTED_LINE
                .matcher(program.group(1))
                .results()
                .map(line -> line.group(1) + "\n...\n")
                .collect(joining());

        assertThat(whole != null || !single.isEmpty())
                .as("the page says what this prints:%n%s", run.result())
                .isTrue();
        assertPrinted("...\n" + single, run.result());
        if (whole != null) {
            assertPrinted(whole, run.result());
        }
    }

    @ParameterizedTest
    @MethodSource("sessions")
    @DisabledOnOs(OS.WINDOWS)
    void aSessionPrintsWhatItsPageSays(MatchResult session) throws Exception {
        Path launcher = Files.writeString(
                folder.resolve("sunder"),
                "#!/bin/sh\nexec '%s' %s \"$@\"\n".formatted(JAVA, SunderCommand.class.getName()));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        String script = session.group(1).replaceAll("(?m)^(?!\\$ ).*\n|^\\$ ", "");
        String printed = session.group(1).replaceAll("(?m)^\\$ .*\n", "");

        assertPrinted(printed, run("bash", "-c", "exec 2>&1\n" + script).out());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandParses(String command) {
        String[] words = WORD.matcher(command)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 2))
                .toArray(String[]::new);
        assertThat(SunderCommand.commandLine(Streams.standard(), List.of(words)::contains)
                        .parseArgs(words)
                        .errors())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) {
        assertThat(find(LOCAL_LINK, page).map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToSections(Path page) {
        find(SECTION_LINK, page).forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(find(HEADING, target).map(heading -> anchor(heading.group(1))))
                    .as(link.group())
                    .contains(link.group(2));
        });
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    private static void assertPrinted(String shown, String printed) {
        String pattern = shown.lines()
                .map(line -> line.equals("...")
                        ? "(?:.*\n)*?"
                        : Arrays.stream(line.split("\\.{3}", -1))
                                .map(Pattern::quote)
                                .collect(joining(".*", "", "\n")))
                .collect(joining());
        assertThat(printed.lines().map(line -> line + "\n").collect(joining()))
                .withFailMessage("The page shows:%n%s%nbut this was printed:%n%s", shown, printed)
                .matches(pattern);
    }

    private Run run(String... command) throws IOException, InterruptedException {
        Path out = folder.resolve(".out");
        Path err = folder.resolve(".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static Stream<Named<MatchResult>> findEverywhere(Pattern pattern) throws IOException {
        return pages().stream()
                .flatMap(page -> find(pattern, page)
                        .map(match -> named(page.getFileName().toString(), match)));
    }

    private static Stream<MatchResult> find(Pattern pattern, Path page) {
        try {
            return pattern.matcher(Files.readString(page).replace("\r\n", "\n")).results();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
