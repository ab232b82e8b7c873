package dev.sunder.bench.sorting;

import dev.sunder.bench.Comparison;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Sorts records by a key, or strings into their natural order. Refilling the array between calls is not timed. */
public class ObjectSortBenchmark extends Comparison {
    public enum Items {
        /** Records with a uniform {@code long} key. */
        RECORDS,
        /** 3 to 12 random letters. */
        WORDS,
        /** A common prefix of 39 characters, one of 8 sections, a word and a number. */
        URLS,
        /** A common prefix of 1,000 characters, and a word. */
        LONG_PREFIX,
        /** 50 values. */
        DUPLICATES,
        TWO_VALUES,
        /** Paths that fork in two at each of 20 long names, so that a key of a few characters tells little. */
        DEEP_PATHS
    }

    private record Row(long key) {}

    private static final Comparator<Row> BY_KEY = Comparator.comparingLong(Row::key);
    private static final List<String> SECTIONS =
            List.of("articles", "products", "users", "search", "images", "docs/api", "docs/guide", "news");

    /** Short inputs take turns until they have this many items, or the branch predictor would learn them. */
    private static final int MIN_ITEMS = 50_000;

    @Param("1500000")
    public int size;

    @Param("WORDS")
    public Items items;

    @Param("false")
    public boolean sorted;

    private List<Object[]> inputs;
    private int turn;
    private Object[] work;

    @Override
    protected void prepare(String side) {
        inputs = IntStream.rangeClosed(0, MIN_ITEMS / size).mapToObj(this::make).toList();
        if (!isOurs(side)) {
            work = inputs.get(0).clone();
            sunder();
            Object[] ours = work;
            work = inputs.get(0).clone();
            parallelSort();
            checkAgreement(Arrays.equals(ours, work), side);
        }
        work = inputs.get(0).clone();
    }

    private Object[] make(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (items == Items.RECORDS) {
            Stream<Row> rows = random.longs(size).mapToObj(Row::new);
            return (sorted ? rows.sorted(BY_KEY) : rows).toArray(Row[]::new);
        }
        Stream<String> strings = Stream.generate(() -> string(random)).limit(size);
        return (sorted ? strings.sorted() : strings).toArray(String[]::new);
    }

    private String string(SplittableRandom random) {
        return switch (items) {
            case RECORDS, WORDS -> word(random);
            case URLS ->
                "https://www.example.com/catalogue/2024/" + SECTIONS.get(random.nextInt(SECTIONS.size())) + "/"
                        + word(random) + "?id=" + random.nextInt(1_000_000);
            case LONG_PREFIX -> "x".repeat(1000) + word(random);
            case DUPLICATES -> word(new SplittableRandom(random.nextInt(50)));
            case TWO_VALUES -> word(new SplittableRandom(random.nextInt(2)));
            case DEEP_PATHS ->
                Integer.toBinaryString(random.nextInt(1 << 20, 1 << 21))
                        .replace("0", "/directory-left")
                        .replace("1", "/directory-right");
        };
    }

    static String word(SplittableRandom random) {
        char[] letters = new char[random.nextInt(3, 13)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) random.nextInt('a', 'z' + 1);
        }
        return new String(letters);
    }

    @Setup(Level.Invocation)
    public void refill() {
        turn = (turn + 1) % inputs.size();
        System.arraycopy(inputs.get(turn), 0, work, 0, size);
    }

    @Benchmark
    public void sunder() {
        if (work instanceof Row[] rows) {
            engine.sorting().sortByLong(rows, Row::key);
        } else {
            engine.sorting().sort((String[]) work);
        }
    }

    @Benchmark
    public void parallelSort() {
        if (work instanceof Row[] rows) {
            Arrays.parallelSort(rows, BY_KEY);
        } else {
            Arrays.parallelSort((String[]) work);
        }
    }
}
