package dev.sunder.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sets results out as tables. */
final class Report {
    private final Results results;

    /** One of the things that a row is compared with. */
    private record Versus(String name, String time, String ratio, String target) {
        static final Versus NOTHING = new Versus("", "", "", "");
    }

    Report(Results results) {
        this.results = results;
    }

    Table limits(int cores) {
        Table table = new Table("Limit", "Threads", "Rate");
        for (Case.Limit limit : Case.Limit.values()) {
            for (int threads = 1; threads <= cores; threads++) {
                String count = Integer.toString(threads);
                Limits.rate(limit, threads, results)
                        .ifPresent(rate -> table.add(Limits.describe(limit), count, Figures.rounded(rate / 1000)));
            }
        }
        return table;
    }

    Table ratios(List<Row> rows) {
        Table table = new Table(
                "Job", "Size", "Threads", "Sunder", "Allocates", "Of limit", "Against", "Time", "Ratio", "Target");
        String title = "";
        for (Row row : rows) {
            List<Versus> others = comparisons(row);
            Versus first = others.isEmpty() ? Versus.NOTHING : others.get(0);
            table.add(
                    row.of().title.equals(title) ? "" : row.of().title,
                    Figures.count(row.size()),
                    Integer.toString(row.threads()),
                    time(row.ours()),
                    results.allocation(row.ours()).map(Figures::bytes).orElse(""),
                    shareOfLimit(row),
                    first.name,
                    first.time,
                    first.ratio,
                    first.target);
            others.stream()
                    .skip(1)
                    .forEach(other ->
                            table.add("", "", "", "", "", "", other.name, other.time, other.ratio, other.target));
            title = row.of().title;
        }
        return table;
    }

    private List<Versus> comparisons(Row row) {
        List<Versus> others = new ArrayList<>();
        for (Case.Peer peer : row.of().peers) {
            others.add(versus(peer.method(), row.ours(), row.trial(peer), row.target(peer)));
        }
        if (row.threads() > 1 && row.of().everyThreadCount) {
            others.add(versus("one thread", row.ours(), row.onOneThread().ours(), row.speedUpTarget()));
        }
        return others;
    }

    private Versus versus(String name, Trial ours, Trial theirs, double target) {
        Optional<Estimate> ratio = results.ratio(ours, theirs);
        String verdict = Double.isNaN(target)
                ? ""
                : target
                        + ratio.map(r -> r.mean() >= target ? " met" : " MISSED")
                                .orElse("");
        return new Versus(name, time(theirs), ratio.map(Figures::ratio).orElse(""), verdict);
    }

    /** Returns a trial's time, or why it has none. */
    String time(Trial trial) {
        return results.micros(trial)
                .map(micros -> Figures.time(micros.mean()))
                .or(() -> results.absence(trial))
                .orElse("");
    }

    private String shareOfLimit(Row row) {
        Case.Demand demand = row.of().demand;
        if (demand == null) {
            return "";
        }
        double amount = demand.amount().applyAsDouble(row.size());
        return Limits.rate(demand.limit(), row.threads(), results)
                .flatMap(limit -> results.micros(row.ours()).map(micros -> 100 * amount / micros.mean() / limit))
                .map(percent -> percent < 10 ? Figures.rounded(percent) + "%" : Math.round(percent) + "%")
                .orElse("");
    }
}
