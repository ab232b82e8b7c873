package dev.sunder.analysis;

import dev.sunder.api.Trace.Level;
import java.util.List;

/** Draws the work of each level of a task as a bar, stacked by phase. */
final class LevelChart {
    static final List<String> PHASES = List.of("divide", "base case", "combine");

    private static final int WIDTH = 1000;
    private static final int MARGIN = 70;
    private static final int ROW = 16;

    private LevelChart() {}

    static void draw(Markup page, TaskProfile task) {
        List<Band> bands = task.bands();
        long longest = bands.stream().mapToLong(Band::workNanos).max().orElse(0);
        double widthPerNano = (WIDTH - 2.0 * MARGIN) / Math.max(1, longest);
        page.picture("Time per level of " + task.name(), WIDTH, bands.size() * ROW, () -> {
            for (int row = 0; row < bands.size(); row++) {
                bar(page, bands.get(row), (double) row * ROW, widthPerNano);
            }
        });
    }

    private static void bar(Markup page, Band band, double top, double widthPerNano) {
        long[] nanos = {band.total(Level::divideNanos), band.total(Level::baseNanos), band.total(Level::combineNanos)};
        double left = MARGIN;
        page.label(left - 8, top + ROW / 2.0, band.depths(), "end");
        for (int phase = 0; phase < nanos.length; phase++) {
            double width = nanos[phase] * widthPerNano;
            String tooltip = PHASES.get(phase) + ": " + Figures.duration((double) nanos[phase]);
            page.box(left, top + 2, width, ROW - 4, HtmlPage.colour(phase), tooltip);
            left += width;
        }
        page.label(left + 6, top + ROW / 2.0, Figures.duration((double) band.workNanos()), "start");
    }
}
