package dev.sunder.forkjoin.sort;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sunder.api.Sorting;
import dev.sunder.forkjoin.ForkJoinEngine;
import dev.sunder.forkjoin.kernel.sort.key.PrefixKeys;
import dev.sunder.forkjoin.kernel.sort.key.RankKeys;
import dev.sunder.forkjoin.kernel.sort.key.StringKeys;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.testing.Setups;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sort of strings by keys, against {@link Arrays#sort}. Equal strings are distinct objects, so stability shows. */
class StringSortTest {
    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    enum Text {
        WORDS(random -> letters(random, "abcdefghijklmnopqrstuvwxyz", 10)),
        LONG_PREFIX(random -> "https://example.com/".repeat(9) + letters(random, "ab/", 30)),
        PREFIX_WITH_OUTLIERS(
                random -> (random.nextInt(200) == 0 ? letters(random, "lmn", 6) : "mmmm") + letters(random, "xy", 4)),
        DUPLICATES(random -> "a shared start, then " + random.nextInt(5)),
        TWO_VALUES(random -> random.nextBoolean() ? "yes" : "no"),
        TWO_VALUES_WITH_OUTLIERS(
                random -> random.nextInt(40) == 0 ? letters(random, "anyz", 4) : random.nextBoolean() ? "y" : "n"),
        EMPTY_AND_NUL(random -> letters(random, "\0\0\0\1", 40)),
        PAST_LATIN_1(random -> letters(random, "a\u00ff\u0100\u4e2d\ud83d\ude00\uffff\0", 7)),
        GREATEST_CHARACTER(random -> "a" + "\uffff".repeat(20) + letters(random, "\ufffe\uffff", 5)),
        PREFIX_AT_THE_END_OF_LATIN_1(
                random -> "a" + (random.nextInt(200) == 0 ? '\u0100' : '\u00ff') + letters(random, "ab", 9)),
        RARE_CHARACTERS(random -> letters(random, "mn".repeat(300) + "Az\u4e2d", 30)),
        STAIRS(random -> "a".repeat(random.nextInt(3000))),
        DEEP_TREE(random ->
                letters(random, "lr", 16).replace("l", "/on-the-left-side").replace("r", "/to-the-right"));

        private final Function<SplittableRandom, String> maker;

        Text(Function<SplittableRandom, String> maker) {
            this.maker = maker;
        }

        String[] strings(int length) {
            SplittableRandom random = new SplittableRandom(length);
            return Stream.generate(() -> String.valueOf(maker.apply(random).toCharArray()))
                    .limit(length)
                    .toArray(String[]::new);
        }

        private static String letters(SplittableRandom random, String alphabet, int bound) {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(bound); i > 0; i--) {
                text.append(alphabet.charAt(random.nextInt(alphabet.length())));
            }
            return text.toString();
        }
    }

    private static final List<Sorting> SORTINGS = List.of(
            new ForkJoinSorting(Setups.scheduler(1), Sorters.LOWEST),
            new ForkJoinSorting(Setups.scheduler(2)),
            new ForkJoinSorting(Setups.scheduler(3), Sorters.LOWERED));

    @ParameterizedTest
    @EnumSource
    void stringsComeOutAsFromTheJdk(Text text) {
        for (int n : new int[] {2, 513, 514, 6000}) {
            String[] input = text.strings(n);
            check(input);
            Arrays.sort(input, 0, n - n / 20);
            check(input);
            Arrays.sort(input);
            check(input);
        }
    }

    private static void check(String[] input) {
        int to = input.length - 1;
        for (boolean descends : new boolean[] {false, true}) {
            String[] expected = input.clone();
            Arrays.sort(expected, 1, to, descends ? Comparator.reverseOrder() : null);
            for (Sorting sorting : SORTINGS) {
                String[] actual = input.clone();
                (descends ? sorting.descending() : sorting).sort(actual, 1, to);
                assertSameObjects(expected, actual);
            }
        }
    }

    /** Only a long sort has the credit for rounds that split off little. */
    @ParameterizedTest
    @EnumSource(names = {"DEEP_TREE", "DUPLICATES", "GREATEST_CHARACTER", "PREFIX_WITH_OUTLIERS", "EMPTY_AND_NUL"})
    void longSortsComeOutAsFromTheJdk(Text text) {
        String[] expected = text.strings(70_000);
        String[] actual = expected.clone();
        Arrays.sort(expected);
        SORTINGS.get(1).sort(actual);
        assertSameObjects(expected, actual);
    }

    /** A sample of a few strings leaves most others outside its prefix or its range of characters. */
    @ParameterizedTest
    @EnumSource
    void keysFollowTheOrderWhateverTheirSample(Text text) {
        String[] strings = text.strings(600);
        Arrays.sort(strings);
        for (int first = 0; first < 600; first += 97) {
            for (int bits : new int[] {32, 62}) {
                StringKeys keys = new PrefixKeys(Arrays.copyOfRange(strings, first, first + 5), bits);
                assertThat(keys.max()).isLessThan(1L << bits);
                assertKeysFollowTheOrder(keys, strings);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void ranksFollowTheOrderAndSettleTheValuesOfTheirSample(Text text) {
        String[] strings = text.strings(600);
        String[] sample = new String[30];
        Arrays.setAll(sample, i -> strings[i % 5]);
        Arrays.sort(strings);
        StringKeys keys = requireNonNull(RankKeys.fit(sample));
        assertKeysFollowTheOrder(keys, strings);
        assertThat(sample).allMatch(string -> keys.isComplete(keys.of(string)));
    }

    @Test
    void sampleOfManyValuesGivesNoRanks() {
        assertThat(RankKeys.fit(Text.WORDS.strings(64))).isNull();
    }

    private static void assertKeysFollowTheOrder(StringKeys keys, String[] sorted) {
        for (int i = 1; i < sorted.length; i++) {
            long before = keys.of(sorted[i - 1]);
            long key = keys.of(sorted[i]);
            assertTrue(before > 0 && before <= key && key <= keys.max());
            assertTrue(before != key || !keys.isComplete(key) || sorted[i].equals(sorted[i - 1]));
        }
    }

    @Test
    void listsAndTheReverseComparatorTakeTheSamePath() {
        try (ForkJoinEngine engine = ForkJoinEngine.create()) {
            String[] expected = Text.WORDS.strings(3000);
            List<String> list = new ArrayList<>(Arrays.asList(expected));
            Arrays.sort(expected, Comparator.reverseOrder());
            assertThat(engine.trace(() -> engine.sorting().sort(list, Comparator.reverseOrder()))
                            .toString())
                    .contains("StringSort");
            assertSameObjects(expected, list.toArray());
        }
    }

    @Test
    @SuppressWarnings("unchecked") // The array is mixed on purpose.
    void nullOrAnotherTypeAmongStringsIsRefusedAndLosesNothing() {
        Comparator<Object> natural = (Comparator<Object>) (Comparator<?>) Comparator.naturalOrder();
        for (int n : new int[] {50, 3000}) {
            String[] withNull = Text.WORDS.strings(n);
            withNull[n / 2] = null;
            Object[] mixed = Arrays.copyOf(Text.WORDS.strings(n), n, Object[].class);
            mixed[n - 1] = 7;
            for (Object[] input : List.of(withNull, mixed)) {
                Object[] a = input.clone();
                assertThatThrownBy(() -> SORTINGS.get(1).sort(a, natural))
                        .isInstanceOf(input == mixed ? ClassCastException.class : NullPointerException.class);
                assertThat(a).containsExactlyInAnyOrder(input);
            }
        }
    }

    @Test
    void cancelledSortLosesNoString() {
        Scheduler scheduler = Setups.scheduler(3);
        String[] input = Text.LONG_PREFIX.strings(6000);
        String[] expected = input.clone();
        Arrays.sort(expected);
        int cancellations = 0;
        boolean finished = false;
        for (long nanos = 20_000; !finished; nanos += nanos / 4) {
            String[] a = input.clone();
            try {
                finished = scheduler.callWithin(Duration.ofNanos(nanos), () -> {
                    SORTINGS.get(2).sort(a);
                    return true;
                });
            } catch (TimeoutException e) {
                cancellations++;
                Arrays.sort(a);
            }
            assertArrayEquals(expected, a);
        }
        assertThat(cancellations).isPositive();
    }

    private static void assertSameObjects(Object[] expected, Object[] actual) {
        for (int i = 0; i < expected.length; i++) {
            assertSame(expected[i], actual[i]);
        }
    }
}
