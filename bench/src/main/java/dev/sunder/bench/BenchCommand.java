package dev.sunder.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sunder.bench.coldstart.ColdStartSuite;
import dev.sunder.bench.compare.CompareCommand;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sunder bench}: plans the trials, runs them, and reports. */
@Command(
        name = "sunder bench",
        description = "Measures Sunder beside its peers, and prints each ratio: the peer's time over ours.",
        footer = "%nExamples:%n  sunder bench compare multiply%n  sunder bench sorting --full -o results",
        subcommands = CompareCommand.class,
        sortOptions = false)
public final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FAMILY", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Family> families = List.of(Family.values());

    @Option(names = "--full", description = "Cover every target, not only five minutes' worth.")
    private boolean full;

    @Option(names = "--only", paramLabel = "REGEX", description = "Run the jobs in whose title this is found.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--scalar", description = "Run Sunder's side without the vector flag.")
    private boolean scalar;

    @Option(names = "--threads", paramLabel = "N", description = "The highest thread count. Default: the cores.")
    private int cores = Runtime.getRuntime().availableProcessors();

    @Option(names = "--rounds", paramLabel = "N", description = "Repeat the whole run, and pool the samples.")
    private int rounds = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the tables, JMH's JSON and the charts go. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("bench-results");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it.
    private boolean help;

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(new BenchCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, arguments) -> fail(String.valueOf(error.getMessage()), 2))
                .setExecutionExceptionHandler((error, command, parsed) -> fail(error.toString(), 1))
                .execute(args));
    }

    private static int fail(String message, int exitCode) {
        System.err.println("sunder bench: " + message);
        return exitCode;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<Family, List<Row>> plan = plan();
        ColdStartSuite coldStarts = new ColdStartSuite(only, full, cores);
        boolean startsCold = families.contains(Family.COLD_START) && !coldStarts.isEmpty();
        if (plan.isEmpty() && !startsCold) {
            throw new ParameterException(
                    spec.commandLine(), "no job's title matches '" + only + "'" + (full ? "" : "; --full has more"));
        }
        Files.createDirectories(folder);
        Results results = new Results();
        int failures;
        try (Harness harness = new Harness(results, folder)) {
            run(trials(plan), harness, results);
            failures = harness.failures();
        }
        String report = report(plan, new ResultTables(results));
        if (startsCold) {
            for (int round = 0; round < rounds; round++) {
                coldStarts.runRound();
            }
            report += "\n## " + Family.COLD_START + "\n\n" + coldStarts.table();
        }
        new PrintStream(System.out, true, UTF_8).print(report);
        Files.writeString(folder.resolve("results.md"), report);
        draw(plan, startsCold ? coldStarts : null, new Charts(results, folder));
        System.err.println("The tables, JMH's JSON and log, and the charts are in " + folder);
        return failures == 0 ? 0 : fail(failures + " trials failed; see " + folder.resolve("jmh.log"), 1);
    }

    private Map<Family, List<Row>> plan() {
        if (cores < 1 || rounds < 1) {
            throw new ParameterException(
                    spec.commandLine(), "--threads and --rounds must be at least 1, not " + Math.min(cores, rounds));
        }
        Map<Family, List<Row>> plan = new EnumMap<>(Family.class);
        for (Family family : families) {
            List<Row> rows = family.cases().stream()
                    .filter(job -> only.matcher(job.title).find())
                    .flatMap(job -> Row.expand(job, full, cores, scalar))
                    .toList();
            if (!rows.isEmpty()) {
                plan.put(family, rows);
            }
        }
        return plan;
    }

    private static List<Trial> trials(Map<Family, List<Row>> plan) {
        List<Row> rows = plan.values().stream().flatMap(List::stream).toList();
        Stream<Trial> limits = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.of().demand)
                        .map(need -> MachineLimits.trial(need.limit(), row.threads())));
        return Stream.concat(limits, rows.stream().flatMap(Row::trials))
                .distinct()
                .toList();
    }

    private void run(List<Trial> trials, Harness harness, Results results) {
        long start = System.nanoTime();
        int total = trials.size() * rounds;
        if (total > 0) {
            System.err.println("Running " + total + " trials, of some five seconds each");
        }
        for (int i = 0; i < total; i++) {
            Trial trial = trials.get(i % trials.size());
            if (results.reasonNotMeasured(trial).isEmpty()) {
                harness.measure(trial);
            }
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            String clock = String.format(Locale.ROOT, "[%d/%d, %d:%02d] ", i + 1, total, seconds / 60, seconds % 60);
            System.err.println(clock + trial + ": " + new ResultTables(results).time(trial));
        }
    }

    private String report(Map<Family, List<Row>> plan, ResultTables report) {
        StringBuilder text = new StringBuilder();
        text.append("JDK %s on %s %s; %d threads, %s the vector flag.\n"
                .formatted(
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        cores,
                        scalar ? "without" : "with"));
        text.append("A ratio is the other side's time over ours, with its 95% confidence interval.\n");
        MarkdownTable limits = report.limits(cores);
        if (!limits.isEmpty()) {
            text.append("\n## machine\n\n").append(limits);
        }
        plan.forEach((family, rows) ->
                text.append("\n## ").append(family).append("\n\n").append(report.ratios(rows)));
        return text.toString();
    }

    private static void draw(Map<Family, List<Row>> plan, @Nullable ColdStartSuite coldStarts, Charts charts)
            throws IOException {
        Charts.drawIfPossible(() -> {
            for (Map.Entry<Family, List<Row>> family : plan.entrySet()) {
                charts.draw(family.getKey().toString(), family.getValue());
            }
            if (coldStarts != null) {
                coldStarts.draw(charts);
            }
        });
    }
}
