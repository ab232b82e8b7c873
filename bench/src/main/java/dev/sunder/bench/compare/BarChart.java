package dev.sunder.bench.compare;

import dev.sunder.bench.NumberText;
import java.awt.Color;
import java.awt.Font;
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
    private static final Color OURS = new Color(0x7FB2E5);
    private static final Color PEERS = new Color(0xCFCFCF);

    private BarChart() {}

    static void draw(Job job, Samples samples, Path file) throws IOException {
        BitmapEncoder.saveBitmap(
                List.of(panel(job, samples, Phase.FIRST), panel(job, samples, Phase.WARM)),
                2,
                1,
                file.toString(),
                BitmapEncoder.BitmapFormat.PNG);
    }

    private static CategoryChart panel(Job job, Samples samples, Phase phase) {
        List<String> names = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (Side side : job.sides()) {
            samples.medianMicros(job, side, job.headlineSize(), phase).ifPresent(micros -> {
                boolean isOurs = side.kind() == Side.Kind.SUNDER;
                names.add(side.name() + ": " + NumberText.time(micros));
                ours.add(isOurs ? micros / 1000 : 0);
                theirs.add(isOurs ? 0 : micros / 1000);
            });
        }
        CategoryChart chart = new CategoryChartBuilder()
                .width(960)
                .height(170)
                .title(job.headline() + ": " + phase.label.toLowerCase(Locale.ROOT))
                .yAxisTitle("ms")
                .build();
        chart.getStyler()
                .setAvailableSpaceFill(0.5)
                .setOverlapped(true)
                .setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11))
                .setYAxisMin(0.0)
                .setYAxisTickMarkSpacingHint(24)
                .setPlotGridVerticalLinesVisible(false)
                .setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setLegendVisible(false);
        chart.addSeries("Sunder", names, ours).setFillColor(OURS);
        chart.addSeries("Peers", names, theirs).setFillColor(PEERS);
        return chart;
    }
}
