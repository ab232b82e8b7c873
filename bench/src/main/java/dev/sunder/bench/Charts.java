package dev.sunder.bench;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;

/** Draws a family's results: time against size for each job, and speed-up against threads for them all. */
public final class Charts {
    private final Results results;
    private final Path folder;

    Charts(Results results, Path folder) {
        this.results = results;
        this.folder = folder;
    }

    /** Work that draws charts. */
    public interface Drawing {
        void draw() throws IOException;
    }

    /** A headless server often has no fonts, and its tables are still worth having. */
    public static void drawIfPossible(Drawing drawing) throws IOException {
        try {
            drawing.draw();
        } catch (LinkageError | InternalError e) {
            System.err.println("No charts: this JDK cannot draw text. Are fontconfig and a font installed? " + e);
        }
    }

    void draw(String family, List<Row> rows) throws IOException {
        int cores = rows.stream().mapToInt(Row::threads).max().orElse(1);
        Map<Class<?>, List<Row>> byBenchmark = rows.stream()
                .filter(row -> row.threads() == cores)
                .collect(Collectors.groupingBy(row -> row.of().benchmark, LinkedHashMap::new, Collectors.toList()));
        for (List<Row> ofBenchmark : byBenchmark.values()) {
            drawTimes(family, ofBenchmark);
        }
        drawSpeedUps(family, rows);
    }

    /** Cases that differ only in their sizes, peers or targets make one chart, under the title of the first. */
    private void drawTimes(String family, List<Row> rows) throws IOException {
        record ChartKey(Map<String, String> parameters, String method, boolean scalar) {}
        Map<ChartKey, List<Row>> jobs = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> new ChartKey(row.of().parameters, row.of().ours, row.of().scalar),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Row> job : jobs.values()) {
            Map<String, SortedMap<Double, Double>> lines = new LinkedHashMap<>();
            for (Row row : job) {
                row.trials()
                        .forEach(trial -> results.micros(trial)
                                .ifPresent(micros -> lines.computeIfAbsent(trial.method(), unused -> new TreeMap<>())
                                        .put((double) row.size(), micros.mean() / 1000)));
            }
            Row first = job.get(0);
            drawLogarithmic(family, first.of().title, "size", "milliseconds on " + first.threads() + " threads", lines);
        }
    }

    /** Draws labelled lines of points on two logarithmic axes. */
    public void drawLogarithmic(
            String family, String title, String across, String up, Map<String, SortedMap<Double, Double>> lines)
            throws IOException {
        XYChart chart = chart(title, across, up);
        chart.getStyler().setXAxisLogarithmic(true).setYAxisLogarithmic(true);
        chart.getStyler().setYAxisLogarithmicDecadeOnly(false);
        save(chart, lines, family + "-" + title);
    }

    private void drawSpeedUps(String family, List<Row> rows) throws IOException {
        Map<String, SortedMap<Double, Double>> lines = new LinkedHashMap<>();
        for (Row row : rows) {
            results.ratio(row.ours(), row.onOneThread().ours())
                    .filter(unused -> row.of().everyThreadCount)
                    .ifPresent(ratio -> lines.computeIfAbsent(
                                    row.of().title + ", " + NumberText.count(row.size()), unused -> new TreeMap<>())
                            .put((double) row.threads(), ratio.mean()));
        }
        XYChart chart = chart("Speed-up of " + family, "threads", "times as fast as on one thread");
        chart.getStyler().setxAxisTickLabelsFormattingFunction(x -> x % 1 == 0 ? Long.toString(x.longValue()) : " ");
        save(chart, lines, family + "-speed-up");
    }

    private static XYChart chart(String title, String across, String up) {
        XYChart chart = new XYChartBuilder()
                .width(900)
                .height(520)
                .title(title)
                .xAxisTitle(across)
                .yAxisTitle(up)
                .build();
        chart.getStyler()
                .setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setLegendPosition(Styler.LegendPosition.OutsideE);
        return chart;
    }

    /** A chart needs a line, and so two points of one side. */
    private void save(XYChart chart, Map<String, SortedMap<Double, Double>> lines, String name) throws IOException {
        if (lines.values().stream().allMatch(points -> points.size() < 2)) {
            return;
        }
        lines.forEach(
                (label, points) -> chart.addSeries(label, List.copyOf(points.keySet()), List.copyOf(points.values())));
        String file =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", "") + ".png";
        BitmapEncoder.saveBitmap(chart, folder.resolve(file).toString(), BitmapEncoder.BitmapFormat.PNG);
    }
}
