package dev.sunder.bench.compare;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;

/** Draws each side's time at a job's headline size. First and warm calls have a panel each, as their scales differ. */
final class BarChart {
    private static final Color FIRST = new Color(0xE6B566);
    private static final Color WARM = new Color(0x2B6CB0);

    private BarChart() {}

    static void draw(Job job, Samples samples, Path file) throws IOException {
        BitmapEncoder.saveBitmap(
                List.of(panel(job, samples, Phase.FIRST, FIRST), panel(job, samples, Phase.WARM, WARM)),
                2,
                1,
                file.toString(),
                BitmapEncoder.BitmapFormat.PNG);
    }

    private static CategoryChart panel(Job job, Samples samples, Phase phase, Color color) {
        List<String> names = new ArrayList<>();
        List<Double> millis = new ArrayList<>();
        for (Side side : job.sides()) {
            samples.medianMicros(job, side, job.headlineSize(), phase).ifPresent(micros -> {
                names.add(side.name());
                millis.add(micros / 1000);
            });
        }
        CategoryChart chart = new CategoryChartBuilder()
                .width(780)
                .height(170)
                .title(job.headline() + ": " + phase.label.toLowerCase(Locale.ROOT))
                .yAxisTitle("ms")
                .build();
        chart.getStyler()
                .setAvailableSpaceFill(0.5)
                .setYAxisMin(0.0)
                .setYAxisTickMarkSpacingHint(24)
                .setPlotGridVerticalLinesVisible(false)
                .setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setLegendVisible(false);
        chart.addSeries(phase.label, names, millis).setFillColor(color);
        return chart;
    }
}
