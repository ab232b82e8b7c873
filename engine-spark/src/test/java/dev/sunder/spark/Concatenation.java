package dev.sunder.spark;

import dev.sunder.api.DivideAndConquer;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** Joins a word for each number in a range. Joining does not commute, so a result out of order shows. */
record Concatenation(int splitPercent, Word word)
        implements DivideAndConquer<Concatenation.Range, String>, Serializable {
    record Range(int from, int to) implements Serializable {}

    interface Word extends Serializable {
        String of(int number);
    }

    static String numeral(int number) {
        return number + " ";
    }

    static String numerals(int count) {
        return String.join(
                "", IntStream.range(0, count).mapToObj(Concatenation::numeral).toList());
    }

    @Override
    public boolean isBase(Range range) {
        return range.to() - range.from() == 1;
    }

    @Override
    public String solveBase(Range range) {
        return word.of(range.from());
    }

    @Override
    public List<Range> divide(Range range) {
        int split = range.from() + Math.max(1, (range.to() - range.from()) * splitPercent / 100);
        return range.from() == range.to()
                ? List.of()
                : List.of(new Range(range.from(), split), new Range(split, range.to()));
    }

    @Override
    public String combine(Range range, List<String> parts) {
        return String.join("", parts);
    }
}
