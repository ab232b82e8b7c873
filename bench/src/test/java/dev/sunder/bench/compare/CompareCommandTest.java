package dev.sunder.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sunder.bench.BenchCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CompareCommandTest {
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path output;

    private void writeSamplesOfTheMedian() throws IOException {
        Samples samples = new Samples();
        add(samples, "Sunder", Phase.FIRST, 200, 100, 900);
        add(samples, "Sunder", Phase.WARM, 10, 50, 8);
        add(samples, "Sunder, no flag", Phase.FIRST, 200);
        add(samples, "Sunder, no flag", Phase.WARM, 30, 50);
        add(samples, "Guava", Phase.FIRST, 100);
        add(samples, "Guava", Phase.WARM, 120);
        add(samples, "NumPy median", Phase.WARM, 150);
        add(samples, "NumPy partition", Phase.WARM, 20);
        Files.createDirectories(folder());
        samples.write(folder().resolve("samples.tsv"));
    }

    @Test
    void earlierRoundsArePooledIntoMediansWithLossesInBold() throws IOException {
        writeSamplesOfTheMedian();

        assertThat(compare("--append", "--rounds", "0")).isZero();
        assertThat(Files.readString(folder().resolve("results.md")).replaceAll(" +", " "))
                .contains("| 10.0 ms; 40.0 ms | 200 ms; 200 ms | 12×; 3.0× Guava | **0.50×**; **0.50×** "
                        + "| 2.0×; **0.50×** NumPy partition |")
                .contains("| Warm | 10.0 ms | 40.0 ms | 120 ms (12×; 3.0×) | 150 ms (15×; 3.8×) |")
                .contains("In 3 JVMs", "between 8.00 ms and 50.0 ms");
    }

    @Test
    void aPageGetsTheBlocksOfThisJdkThatHaveSamples() throws IOException {
        writeSamplesOfTheMedian();
        int jdk = Runtime.version().feature();
        String untouched = "It costs $1.\n" + block(jdk + 1, "losses median") + block(jdk, "summary median gcd");
        Path page = Files.writeString(
                output.resolve("page.md"),
                untouched + block(jdk, "losses median") + block(jdk, "headlines median") + "The end.\n");

        assertThat(compare("--append", "--rounds", "0", "--update", page.toString()))
                .isZero();
        String updated = Files.readString(page);
        assertThat(updated).startsWith(untouched).endsWith("|\n\n<!-- end -->\nThe end.\n");
        assertThat(updated.substring(untouched.length()).replaceAll(" +", " "))
                .doesNotContain("old")
                .contains("| Job | Faster than Sunder without the flag |")
                .contains("| Median, 10,000,000 doubles | **0.50×** NumPy partition |")
                .contains("| Median, 10,000,000 doubles | 12×; 3.0× Guava |");

        assertThat(compare("--append", "--rounds", "0", "--update", page.toString()))
                .isZero();
        assertThat(Files.readString(page)).isEqualTo(updated);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No block at all                                         | must open with
            <!-- bench compare on JDK 25: summary --> <!-- bench compare on JDK 25: losses --> <!-- end --> | close with
            <!-- bench compare on JDK 25: wins --> <!-- end -->         | no part 'wins'
            <!-- bench compare on JDK 25: details sort --> <!-- end --> | no job 'sort'
            """)
    void aMalformedPageIsRefusedBeforeAnyWork(String text, String message) throws IOException {
        Path page = Files.writeString(output.resolve("page.md"), text);

        assertThat(compare("--update", page.toString())).isEqualTo(2);
        assertThat(errors.toString()).contains(page.toString(), message);
        assertThat(folder()).doesNotExist();
    }

    @Test
    void theDocsHaveAPlaceForEveryJob() throws IOException {
        assertThat(new Page(Path.of("../README.md")).parts())
                .extracting(Part::kind)
                .contains(Part.Kind.HEADLINES);
        assertThat(new Page(Path.of("../docs/benchmarks.md")).parts())
                .filteredOn(part -> part.kind() == Part.Kind.DETAILS)
                .flatExtracting(Part::jobs)
                .extracting(Job::name)
                .containsExactlyInAnyOrderElementsOf(Job.names());
    }

    @Test
    void aSideWithAnotherResultIsNamed() {
        Samples samples = new Samples();
        samples.add(new Sample("gcd", "Sunder", 8, Phase.WARM, 1, Integer.MAX_VALUE));
        samples.add(new Sample("gcd", "Sunder", 9, Phase.WARM, 1, 5));
        assertThatIllegalStateException()
                .isThrownBy(() -> samples.add(new Sample("gcd", "GMP", 8, Phase.FIRST, 1, Integer.MAX_VALUE - 1)))
                .withMessage("the results of Sunder and GMP differ in gcd at size 8");
    }

    @Test
    void badArgumentsAreRefusedBeforeAnyWork() {
        assertThat(List.of(compare("sort"), compare("--rounds", "0"), compare("--append", "--rounds", "0")))
                .containsOnly(2);
        assertThat(errors.toString()).contains("no job 'sort'", "sort-longs", "at least 1, not 0", "nothing to report");
        assertThat(output).isEmptyDirectory();
    }

    private static String block(int jdk, String part) {
        return "<!-- bench compare on JDK " + jdk + ": " + part + " -->\nold\n<!-- end -->\n";
    }

    private static void add(Samples samples, String side, Phase phase, long... millis) {
        for (long time : millis) {
            samples.add(new Sample("median", side, 10_000_000, phase, time * 1_000_000, 0.5));
        }
    }

    private Path folder() {
        return output.resolve("jdk" + Runtime.version().feature() + "-threads2");
    }

    private int compare(String... arguments) {
        return new CommandLine(new BenchCommand())
                .setErr(new PrintWriter(errors, true))
                .execute(Stream.concat(
                                Stream.of("compare", "--threads", "2", "-o", output.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
