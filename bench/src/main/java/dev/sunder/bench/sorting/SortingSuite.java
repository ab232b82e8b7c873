package dev.sunder.bench.sorting;

import dev.sunder.bench.Case;
import dev.sunder.bench.sorting.ObjectSortBenchmark.Items;
import dev.sunder.bench.sorting.SortBenchmark.Element;
import java.util.List;

/** The comparisons of sorting and selection, and their targets. A size is a number of elements. */
public final class SortingSuite {
    private static final long N = 10_000_000;
    private static final String JDK = "parallelSort";

    private SortingSuite() {}

    public static List<Case> cases() {
        return List.of(
                headline("Uniform longs", Element.LONG).inDefaultRun(N),
                headline("Gaussian doubles", Element.DOUBLE).allCoresOnly(),
                sort("Uniform ints", Element.INT, Input.UNIFORM)
                        .against(JDK)
                        .target(1.3)
                        .againstSerial("numpy")
                        .allCoresOnly(),
                longs("Skewed longs", Input.SKEWED, 3),
                longs("Clustered longs", Input.CLUSTERED, 3),
                longs("Heavy-tailed longs", Input.HEAVY_TAILED, 1.5),
                longs("Sorted longs", Input.SORTED, 0.9),
                longs("Reversed longs", Input.REVERSED, 0.9),
                longs("Organ pipe of longs", Input.ORGAN_PIPE, 0.9),
                longs("Saw of longs", Input.SAW, 0.9),
                longs("Longs of 16 values", Input.FEW_VALUES, 0.9),
                longs("Nearly sorted longs", Input.NEARLY_SORTED, 0.9),
                longs("Uniform longs, by size", Input.UNIFORM, 0.9).sizes(100, 1000, 10_000, 100_000, 1_000_000),
                pinned("Mergesort of longs", "sunderMergesort", 1.8),
                pinned("Quicksort of longs", "sunderQuicksort", 3),
                withoutAvx512("Uniform longs", Element.LONG, Input.UNIFORM),
                withoutAvx512("Gaussian doubles", Element.DOUBLE, Input.UNIFORM),
                withoutAvx512("Skewed longs", Element.LONG, Input.SKEWED),
                withoutAvx512("Clustered longs", Element.LONG, Input.CLUSTERED),
                withoutAvx512("Mergesort of longs", Element.LONG, Input.UNIFORM).ours("sunderMergesort"),
                withoutAvx512("Quicksort of longs", Element.LONG, Input.UNIFORM).ours("sunderQuicksort"),
                withoutFlag("Uniform longs", Element.LONG, 7),
                withoutFlag("Uniform ints", Element.INT, 1.5),
                sort("Objects by a comparator", Element.OBJECT, Input.UNIFORM)
                        .sizes(1_000_000)
                        .against(JDK)
                        .target(1.1)
                        .allCoresOnly(),
                sort("Uniform longs, descending", Element.LONG, Input.UNIFORM)
                        .ours("sunderDescending")
                        .against("sunder")
                        .allCoresOnly(),
                objects("Records by a key", Items.RECORDS, 5).sizes(4_000_000),
                objects("Words", Items.WORDS, 3).sizes(1_500_000),
                objects("URLs", Items.URLS, 2).sizes(1_500_000),
                bySize("Records by a key", Items.RECORDS, false),
                bySize("Records by a key", Items.RECORDS, true),
                bySize("Words", Items.WORDS, false),
                bySize("Words", Items.WORDS, true),
                bySize("URLs", Items.URLS, false),
                bySize("URLs", Items.URLS, true),
                objects("Strings with a prefix of 1,000", Items.LONG_PREFIX, 0.9)
                        .sizes(100_000),
                objects("Strings of 50 values", Items.DUPLICATES, 0.9).sizes(100_000),
                objects("Strings of two values", Items.TWO_VALUES, 0.9).sizes(100, 1000, 100_000),
                objects("Deep paths", Items.DEEP_PATHS, 0.9).sizes(100_000),
                Case.of("Indices of the 100 largest doubles", RankBenchmark.class)
                        .ours("sunderIndicesOfLargest")
                        .sizes(N)
                        .against("sunderMedian")
                        .target(1)
                        .allCoresOnly(),
                median("Median of doubles", false)
                        .againstSerial("guavaMedian")
                        .target(6)
                        .againstSerial("numpyMedian")
                        .inDefaultRun(N),
                // Guava is no peer here: with so many equal keys it does not finish within minutes.
                median("Median of doubles, a third equal", true),
                Case.of("Argsort of doubles", RankBenchmark.class)
                        .ours("sunderArgsort")
                        .sizes(N)
                        .againstSerial("numpyArgsort")
                        .target(3)
                        .allCoresOnly());
    }

    private static Case sort(String title, Element type, Input input) {
        return Case.of(title, SortBenchmark.class)
                .with("type", type)
                .with("input", input)
                .sizes(N);
    }

    private static Case headline(String title, Element type) {
        return sort(title, type, Input.UNIFORM)
                .against(JDK)
                .target(5)
                .againstSerial("numpy")
                .target(1.3)
                .against("fastutil")
                .limitedBy(Case.Limit.COPIED_BYTES, SortingSuite::bytes);
    }

    private static Case longs(String title, Input input, double target) {
        return sort(title, Element.LONG, input).against(JDK).target(target).allCoresOnly();
    }

    /** The JDK sorts 64-bit keys in native code only with AVX-512, so ratios on other processors are quite different. */
    private static Case withoutAvx512(String title, Element type, Input input) {
        return sort(title + ", AVX2", type, input)
                .jvmOptions("-XX:UseAVX=2")
                .against(JDK)
                .allCoresOnly();
    }

    private static Case withoutFlag(String title, Element type, double target) {
        return sort(title + ", no flag", type, Input.UNIFORM)
                .scalarKernels()
                .against(JDK)
                .target(target)
                .allCoresOnly();
    }

    private static Case objects(String title, Items items, double target) {
        return Case.of(title, ObjectSortBenchmark.class)
                .with("items", items)
                .against(JDK)
                .target(target)
                .allCoresOnly();
    }

    private static Case bySize(String title, Items items, boolean sorted) {
        return objects(title + (sorted ? ", already sorted" : ", by size"), items, 0.9)
                .with("sorted", sorted)
                .sizes(100, 1000, 100_000);
    }

    private static Case pinned(String title, String method, double target) {
        return sort(title, Element.LONG, Input.UNIFORM)
                .ours(method)
                .against(JDK)
                .target(target)
                .speedUp(1.7)
                .limitedBy(Case.Limit.COPIED_BYTES, SortingSuite::bytes);
    }

    /** A sort moves each key at least once. */
    private static double bytes(long keys) {
        return (double) Long.BYTES * keys;
    }

    private static Case median(String title, boolean ties) {
        return Case.of(title, RankBenchmark.class)
                .with("ties", ties)
                .ours("sunderMedian")
                .sizes(N)
                .allCoresOnly();
    }
}
