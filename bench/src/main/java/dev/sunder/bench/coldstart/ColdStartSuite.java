package dev.sunder.bench.coldstart;

import com.google.common.math.Quantiles;
import dev.sunder.bench.Charts;
import dev.sunder.bench.FreshJvm;
import dev.sunder.bench.MarkdownTable;
import dev.sunder.bench.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Runs each job in fresh JVMs, with the vector flag, without it and on the JDK alone, and reports their medians. */
public final class ColdStartSuite {
    private static final int FLAG_MILLIS = 15_000;

    /** Without the flag nothing changes after the first seconds. A shorter run only makes its worst call harder to match. */
    private static final int NO_FLAG_MILLIS = 3_000;

    /** After {@code warmUp()} little is left to wait for, and the JDK's calls are steady by then too. */
    private static final int STEADY_MILLIS = 1_500;

    /** One job at one size, and its recordings so far. */
    private record Row(Job job, int size, Map<Side, List<Recording>> recordings) {
        String title() {
            return job.title + ", " + NumberText.count(size);
        }

        List<Recording> of(Side side) {
            return recordings.computeIfAbsent(side, unused -> new ArrayList<>());
        }

        double median(Side side, ToDoubleFunction<Recording> figure) {
            return Quantiles.median()
                    .compute(of(side).stream().mapToDouble(figure).toArray());
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final int threads;

    /** Plans the jobs in whose title, which ends with the size, the pattern is found. */
    public ColdStartSuite(Pattern only, boolean full, int threads) {
        this.threads = threads;
        for (Job job : full ? List.of(Job.values()) : List.of(Job.SORT_LONGS)) {
            for (int size : full ? List.of(job.small, job.middle, job.large) : List.of(job.large)) {
                rows.add(new Row(job, size, new EnumMap<>(Side.class)));
            }
        }
        rows.removeIf(row -> !only.matcher(row.title()).find());
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Adds one JVM's recording to each side of each job. */
    public void runRound() throws IOException, InterruptedException {
        for (Row row : rows) {
            System.err.println("From cold: " + row.title());
            record(Side.FLAG, FLAG_MILLIS, List.of(row));
            record(Side.NO_FLAG, NO_FLAG_MILLIS, List.of(row));
            record(Side.JDK, STEADY_MILLIS, List.of(row));
        }
        System.err.println("After warmUp()");
        record(Side.WARMED, STEADY_MILLIS, rows);
    }

    private void record(Side side, int runMillis, List<Row> jobs) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of(side.name(), Integer.toString(threads), Integer.toString(runMillis)));
        jobs.forEach(row -> arguments.addAll(List.of(row.job.name(), Integer.toString(row.size))));
        List<String> options = side.hasFlag ? List.of(FreshJvm.VECTOR_FLAG) : List.of();
        FreshJvm jvm = FreshJvm.run(CallRecorder.class, threads, options, arguments);
        if (jvm.exitCode() != 0) {
            throw new IOException("the JVM for " + side.label + " failed:\n" + jvm.output());
        }
        jobs.forEach(row -> row.of(side).add(Recording.parse(jvm.output(), row.job, row.size)));
    }

    /** Each cell gives the time with the flag, then without it. A target bounds the former. */
    public MarkdownTable table() {
        MarkdownTable table = new MarkdownTable(
                "Job",
                "First call: flag; none",
                "JDK's",
                "Worst later call",
                "In the end",
                "After warmUp()",
                "JDK, warm",
                "Targets");
        for (Row row : rows) {
            List<String> missed = new ArrayList<>();
            if (exceeds(row, Recording::firstCall, Side.NO_FLAG, 1.5, 100_000)) {
                missed.add("first");
            }
            if (exceeds(row, Recording::worstLaterCall, Side.NO_FLAG, 2, 60_000)) {
                missed.add("worst");
            }
            if (exceeds(row, Recording::finalCall, Side.WARMED, 1.4, 0)) {
                missed.add("last");
            }
            table.add(
                    row.title(),
                    bothWays(row, Recording::firstCall),
                    NumberText.time(row.median(Side.JDK, Recording::firstCall)),
                    bothWays(row, Recording::worstLaterCall),
                    bothWays(row, Recording::finalCall),
                    NumberText.time(row.median(Side.WARMED, Recording::finalCall)),
                    NumberText.time(row.median(Side.JDK, Recording::finalCall)),
                    missed.isEmpty() ? "met" : "MISSED: " + String.join(", ", missed));
        }
        return table;
    }

    private static boolean exceeds(
            Row row, ToDoubleFunction<Recording> figure, Side baseline, double factor, double slackMicros) {
        return row.median(Side.FLAG, figure) > factor * row.median(baseline, figure) + slackMicros;
    }

    private static String bothWays(Row row, ToDoubleFunction<Recording> figure) {
        return NumberText.time(row.median(Side.FLAG, figure)) + "; "
                + NumberText.time(row.median(Side.NO_FLAG, figure));
    }

    /** Draws each job's first round. */
    public void draw(Charts charts) throws IOException {
        for (Row row : rows) {
            Map<String, SortedMap<Double, Double>> lines = new LinkedHashMap<>();
            for (Side side : List.of(Side.FLAG, Side.NO_FLAG, Side.JDK)) {
                lines.put(side.label, row.of(side).get(0).longestCalls());
            }
            charts.drawLogarithmic(
                    "cold-start", row.title(), "seconds since the first call began", "longest call, ms", lines);
        }
    }
}
