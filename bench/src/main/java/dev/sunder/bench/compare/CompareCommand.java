package dev.sunder.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sunder.bench.FreshJvm;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sunder bench compare}: runs the rounds, and writes the tables and charts of all samples so far. */
@Command(
        name = "compare",
        description =
                "Makes the tables and charts of the benchmarks page: the main jobs beside their peers, in"
                        + " fresh JVMs, first call and warm, with the vector flag and without. A round takes about eight minutes.",
        footer = "%nExample:%n  sunder bench compare multiply sort-longs --rounds 3",
        sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "JOB",
            completionCandidates = JobNames.class,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<String> names = List.of();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Give each figure as the median of so many JVMs. Default: ${DEFAULT-VALUE}.")
    private int rounds = 1;

    @Option(
            names = "--append",
            description = "Pool with the samples that are in the folder. With --rounds 0, only report those.")
    private boolean append;

    @Option(names = "--no-peers", description = "Run Sunder's sides alone.")
    private boolean noPeers;

    @Option(names = "--threads", paramLabel = "N", description = "The thread count. Default: the cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Gets a subfolder for this JDK and thread count. Default: ${DEFAULT-VALUE}.")
    private Path output = Path.of("bench-results");

    @Option(
            names = "--update",
            paramLabel = "PAGE",
            description = "Also rewrite the marked tables and charts of this Markdown file. May be repeated.")
    private List<Path> pages = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it.
    private boolean help;

    static final class JobNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Job.names().iterator();
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Job> jobs = selectJobs();
        pages.forEach(this::checkPage);
        if (threads < 1 || rounds < (append ? 0 : 1)) {
            throw refusal("--threads and --rounds must be at least 1, not " + (threads < 1 ? threads : rounds));
        }
        Path folder = output.resolve("jdk" + Runtime.version().feature() + "-threads" + threads);
        Path file = folder.resolve("samples.tsv");
        if (rounds == 0 && !Files.exists(file)) {
            throw refusal("there is nothing to report: " + file + " does not exist");
        }
        Samples samples = append && Files.exists(file) ? Samples.read(file) : new Samples();
        Files.createDirectories(folder);
        for (int round = 1; round <= rounds; round++) {
            for (Job job : jobs) {
                for (Side side : noPeers ? List.of(job.withFlag(), job.withoutFlag()) : job.sides()) {
                    System.err.print("Round " + round + " of " + rounds + ", " + job.name() + ", " + side.name());
                    System.err.println(": " + measure(job, side, samples));
                }
                samples.write(file);
            }
        }
        report(samples, folder);
        return 0;
    }

    private List<Job> selectJobs() {
        try {
            return Job.select(names);
        } catch (IllegalArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    private void checkPage(Path page) {
        try {
            new Page(page).parts();
        } catch (IOException e) {
            throw refusal("cannot read " + page);
        } catch (IllegalArgumentException e) {
            throw refusal(page + ": " + e.getMessage());
        }
    }

    private ParameterException refusal(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /**
     * Starts a JVM for each size's first call. The first of them goes on to time every size warm, so that one warm-up
     * serves them all.
     *
     * @return how it went, for the progress line
     */
    private String measure(Job job, Side side, Samples samples) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<String> sizes = job.sizes().stream()
                .filter(size -> size <= side.maxSize())
                .map(String::valueOf)
                .toList();
        for (String size : sizes) {
            List<String> arguments = new ArrayList<>(List.of(job.name(), side.name(), String.valueOf(threads), size));
            if (size.equals(sizes.get(0))) {
                arguments.addAll(sizes);
            }
            FreshJvm jvm = FreshJvm.run(SideTimer.class, threads, side.jvmOptions(), arguments);
            if (jvm.exitCode() == SideTimer.UNAVAILABLE) {
                return "skipped: " + jvm.output().lines().reduce("", (earlier, later) -> later);
            }
            if (jvm.exitCode() != 0) {
                throw new IOException("the JVM for " + side.name() + " failed:\n" + jvm.output());
            }
            jvm.output()
                    .lines()
                    .filter(line -> line.startsWith(job.name() + "\t"))
                    .map(Sample::parse)
                    .forEach(samples::add);
        }
        return "done in " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s";
    }

    private void report(Samples samples, Path folder) throws IOException {
        Report report = new Report(samples, threads);
        String text = report.writeAll(folder);
        new PrintStream(System.out, true, UTF_8).print(text);
        Files.writeString(folder.resolve("results.md"), text);
        for (Path page : pages) {
            new Page(page).update(Runtime.version().feature(), report);
        }
        System.err.println("The tables, the samples and the charts are in " + folder);
    }
}
