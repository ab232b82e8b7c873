package dev.sunder.bench.compare;

import dev.sunder.bench.Charts;
import dev.sunder.bench.compare.Part.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Turns the samples into Markdown, whole or in parts, and draws the charts that it shows. */
final class Report {
    private final Samples samples;
    private final Tables tables;
    private final int threads;

    Report(Samples samples, int threads) {
        this.samples = samples;
        this.tables = new Tables(samples);
        this.threads = threads;
    }

    boolean covers(Part part) {
        return part.kind() == Kind.MACHINE || part.jobs().stream().allMatch(samples::cover);
    }

    /** Returns the report on every job that has samples, for a file in the given folder. */
    String writeAll(Path folder) throws IOException {
        List<Job> jobs = Job.all().stream().filter(samples::cover).toList();
        StringBuilder text = new StringBuilder(machine())
                .append("A ratio is the peer's time over Sunder's, and a loss is bold. ")
                .append("A pair of figures is with the vector flag and without.\n\n")
                .append(tables.summary(jobs));
        for (Job job : jobs) {
            text.append("\n### " + job.title() + "\n\n").append(write(new Part(Kind.DETAILS, List.of(job)), folder));
        }
        return text.toString();
    }

    /** Returns one part, for a file in the given folder. Its charts go to {@code charts} there. */
    String write(Part part, Path folder) throws IOException {
        return switch (part.kind()) {
            case MACHINE -> machine();
            case HEADLINES -> tables.headlines(part.jobs()).toString();
            case SUMMARY -> tables.summary(part.jobs()).toString();
            case LOSSES -> tables.losses(part.jobs()).toString();
            case DETAILS -> details(part.jobs(), folder);
        };
    }

    private String details(List<Job> jobs, Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Job job : jobs) {
            String chart = "charts/" + job.name() + ".png";
            Files.createDirectories(folder.resolve(chart).getParent());
            Charts.drawIfPossible(() -> BarChart.draw(job, samples, folder.resolve(chart)));
            text.append(text.isEmpty() ? "" : "\n")
                    .append("%s\n`./sunder bench compare %s`. %s\n\n![%s](%s)\n"
                            .formatted(tables.of(job), job.name(), tables.spread(job), job.headline(), chart));
        }
        return text.toString();
    }

    private String machine() throws IOException {
        return "%d threads on %s, with %s and JDK %s.\n"
                .formatted(threads, cpu(), System.getProperty("os.name"), System.getProperty("java.version"));
    }

    private static String cpu() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        try (Stream<String> lines = Files.isReadable(info) ? Files.lines(info) : Stream.empty()) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        }
    }
}
