package dev.sunder.examples;

import dev.sunder.analysis.Recurrence;
import dev.sunder.analysis.Report;
import dev.sunder.api.Engine;
import dev.sunder.api.Trace;
import dev.sunder.forkjoin.ForkJoinEngine;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "explain",
        description = "Show the recursion tree of a real run: as tables, or as a web page if -o names an .html file.",
        footer = {"%nExample:", "  sunder explain karatsuba --size 1000000 -o report.html"})
final class ExplainCommand implements Callable<Integer> {
    /**
     * A first run mostly times the JIT compiler, and any pause lands on the span. So a short run is repeated, within
     * these limits, and the one with the least span is shown.
     */
    private static final Duration REPEATING = Duration.ofSeconds(2);

    private static final Duration LONG_RUN = Duration.ofSeconds(15);

    private static final int MOST_RUNS = 50;

    static final class Subjects extends Choices<Subject> {
        Subjects() {
            super(Subject.class);
        }
    }

    @ParentCommand
    private SunderCommand parent;

    @Mixin
    private EngineOptions engineOptions;

    @Mixin
    private Output output;

    @Parameters(
            paramLabel = "ALGORITHM",
            converter = Subjects.class,
            completionCandidates = Subjects.class,
            description = "A built-in algorithm or an example task: ${COMPLETION-CANDIDATES}.")
    private Subject subject;

    @Option(
            names = "--size",
            paramLabel = "N",
            converter = Count.class,
            description = "The size of the random input: bits, digits, keys or a matrix's order, as the report says.")
    private @Nullable Long size;

    @Override
    public Integer call() throws IOException {
        output.check();
        if (size != null && (size < 1 || size > subject.largestSize)) {
            throw new IllegalArgumentException("--size must be from 1 to " + subject.largestSize + " for "
                    + Choices.spell(subject) + ", not " + size);
        }
        int n = size == null ? subject.usualSize : size.intValue();
        Report report = Report.of(Choices.spell(subject) + ": " + subject.describe(n), trace(n));
        if (subject.theory != null) {
            report = report.expecting(Recurrence.parse(subject.theory));
        }
        boolean page = output.name().toLowerCase(Locale.ROOT).matches(".*\\.html?(\\.gz)?");
        output.writeLine(parent.streams(), (page ? report.html() : report.text()).stripTrailing());
        return 0;
    }

    private Trace trace(int n) {
        try (Engine engine = engineOptions.open()) {
            if (!(engine instanceof ForkJoinEngine tracer)) {
                throw new IllegalArgumentException("the sequential engine cannot trace a run; use --threads 1 instead");
            }
            Trace best = tracer.trace(subject.prepare(engine, n));
            long end = System.nanoTime() + (best.elapsedNanos() < LONG_RUN.toNanos() ? REPEATING.toNanos() : 0);
            for (int runs = 1; runs < MOST_RUNS && System.nanoTime() - end < 0; runs++) {
                Trace next = tracer.trace(subject.prepare(engine, n));
                best = next.spanNanos() < best.spanNanos() ? next : best;
            }
            return best;
        }
    }
}
