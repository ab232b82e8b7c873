package dev.sunder.examples;

import dev.sunder.api.Engine;
import dev.sunder.api.Sorting;
import dev.sunder.formats.Column;
import dev.sunder.formats.NumberWriter;
import dev.sunder.formats.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sort",
        description = "Sort a list of numbers, or a column of a table.",
        footer = {
            "%nExamples:",
            "  sunder sort numbers.txt",
            "  sunder sort penguins.csv --column body_mass_g -o masses.npy"
        })
final class SortCommand extends ColumnDriver {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            converter = Algorithms.OfSorting.class,
            completionCandidates = Algorithms.OfSorting.class,
            description = Algorithms.DESCRIPTION)
    private Sorting.Algorithm algorithm = Sorting.Algorithm.AUTO;

    @Override
    Output.Body compute(Engine engine, Column column, Source source, NumberWriter writer) {
        SortedCopy expected = verify ? new SortedCopy(column) : null;
        Sorting sorting = engine.sorting().using(algorithm);
        if (column instanceof Column.OfLong longs) {
            sorting.sort(longs.values());
        } else if (column instanceof Column.OfFloat floats) {
            sorting.sort(floats.values());
        } else if (column instanceof Column.OfDouble doubles) {
            sorting.sort(doubles.values());
        }
        if (expected != null) {
            expected.checkEquals(column);
        }
        return out -> writer.write(column, out);
    }
}
