package dev.sunder.bench.compare;

import dev.sunder.bench.MarkdownTable;
import dev.sunder.bench.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the samples' medians as Markdown. A ratio is the peer's time over Sunder's, and a loss is bold. */
final class Tables {
    /** The least ratio that rounds to 1. */
    private static final double LEVEL = 0.995;

    private final Samples samples;

    Tables(Samples samples) {
        this.samples = samples;
    }

    /** Has a row for each job, at its headline size. A pair of figures is with the flag and without. */
    MarkdownTable summary(List<Job> jobs) {
        MarkdownTable table = new MarkdownTable(
                "Job",
                "Sunder, warm",
                "Sunder, first call",
                "Fastest JVM peer, warm",
                "The same, first call",
                "Native code, warm");
        for (Job job : jobs) {
            table.add(
                    job.headline(),
                    times(job, Phase.WARM),
                    times(job, Phase.FIRST),
                    againstFastest(job, Side.Kind.JVM_PEER),
                    firstCallAgainstJvm(job),
                    againstFastest(job, Side.Kind.NATIVE_PEER));
        }
        return table;
    }

    /** Has the summary's ratios without its times. */
    MarkdownTable headlines(List<Job> jobs) {
        MarkdownTable table = new MarkdownTable("Job", "Fastest JVM peer", "The same, first call", "Native code");
        for (Job job : jobs) {
            table.add(
                    job.headline(),
                    againstFastest(job, Side.Kind.JVM_PEER),
                    firstCallAgainstJvm(job),
                    againstFastest(job, Side.Kind.NATIVE_PEER));
        }
        return table;
    }

    /** Has a row for each job and size at which some peer is faster, warm. */
    MarkdownTable losses(List<Job> jobs) {
        MarkdownTable table = new MarkdownTable("Job", "Faster than Sunder", "Faster than Sunder without the flag");
        for (Job job : jobs) {
            for (int size : job.sizes().stream().sorted().toList()) {
                String withFlag = fasterPeers(job, job.withFlag(), size);
                String withoutFlag = fasterPeers(job, job.withoutFlag(), size);
                if (!withFlag.isEmpty() || !withoutFlag.isEmpty()) {
                    table.add(job.title() + ", " + job.describe(size), withFlag, withoutFlag);
                }
            }
        }
        return table;
    }

    /** Has a column for each side, and two rows for each size. */
    MarkdownTable of(Job job) {
        MarkdownTable table = new MarkdownTable(
                Stream.concat(Stream.of("Size", ""), job.sides().stream().map(Side::name))
                        .toArray(String[]::new));
        for (int size : job.sizes().stream().sorted().toList()) {
            for (Phase phase : Phase.values()) {
                List<String> row =
                        new ArrayList<>(List.of(phase == Phase.FIRST ? job.describe(size) : "", phase.label));
                job.sides().forEach(side -> row.add(cell(job, side, size, phase)));
                table.add(row.toArray(String[]::new));
            }
        }
        return table;
    }

    /** Says how far the JVMs behind the headline figure were apart. */
    String spread(Job job) {
        DoubleSummaryStatistics warm = Arrays.stream(
                        samples.micros(job, job.withFlag(), job.headlineSize(), Phase.WARM))
                .summaryStatistics();
        return warm.getCount() < 2
                ? "From one JVM."
                : "In %d JVMs, Sunder's warm time at %s lay between %s and %s."
                        .formatted(
                                warm.getCount(),
                                job.describe(job.headlineSize()),
                                NumberText.time(warm.getMin()),
                                NumberText.time(warm.getMax()));
    }

    private String cell(Job job, Side side, int size, Phase phase) {
        OptionalDouble micros = samples.medianMicros(job, side, size, phase);
        if (micros.isEmpty()) {
            return "";
        }
        String time = NumberText.time(micros.getAsDouble());
        return side.kind() == Side.Kind.SUNDER ? time : time + " (" + ratios(job, side, size, phase) + ")";
    }

    private String againstFastest(Job job, Side.Kind kind) {
        return fastest(job, kind)
                .map(peer -> ratios(job, peer, Phase.WARM) + " " + peer.name())
                .orElse("");
    }

    private String firstCallAgainstJvm(Job job) {
        return fastest(job, Side.Kind.JVM_PEER)
                .map(peer -> ratios(job, peer, Phase.FIRST))
                .orElse("");
    }

    private String fasterPeers(Job job, Side ours, int size) {
        List<String> faster = new ArrayList<>();
        for (Side peer : job.peers()) {
            double ratio = samples.medianMicros(job, peer, size, Phase.WARM).orElse(Double.NaN)
                    / samples.medianMicros(job, ours, size, Phase.WARM).orElse(Double.NaN);
            if (ratio < LEVEL) {
                faster.add(ratio(ratio) + " " + peer.name());
            }
        }
        return String.join(", ", faster);
    }

    private Optional<Side> fastest(Job job, Side.Kind kind) {
        return job.peers().stream()
                .filter(peer -> peer.kind() == kind && warmMicros(job, peer).isPresent())
                .min(Comparator.comparingDouble(peer -> warmMicros(job, peer).orElseThrow()));
    }

    private OptionalDouble warmMicros(Job job, Side side) {
        return samples.medianMicros(job, side, job.headlineSize(), Phase.WARM);
    }

    private String times(Job job, Phase phase) {
        return ours(job, job.headlineSize(), phase).map(NumberText::time).collect(Collectors.joining("; "));
    }

    private String ratios(Job job, Side peer, Phase phase) {
        return ratios(job, peer, job.headlineSize(), phase);
    }

    private String ratios(Job job, Side peer, int size, Phase phase) {
        double theirs = samples.medianMicros(job, peer, size, phase).orElseThrow();
        return ours(job, size, phase).map(micros -> ratio(theirs / micros)).collect(Collectors.joining("; "));
    }

    private Stream<Double> ours(Job job, int size, Phase phase) {
        return Stream.of(job.withFlag(), job.withoutFlag())
                .flatMap(side ->
                        samples.medianMicros(job, side, size, phase).stream().boxed());
    }

    private static String ratio(double ratio) {
        String pattern = ratio < 0.0095 ? "%.3f×" : ratio < LEVEL ? "%.2f×" : ratio < 9.95 ? "%.1f×" : "%.0f×";
        String text = String.format(Locale.ROOT, pattern, ratio);
        return ratio < LEVEL ? "**" + text + "**" : text;
    }
}
