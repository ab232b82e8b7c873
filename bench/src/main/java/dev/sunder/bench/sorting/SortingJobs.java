package dev.sunder.bench.sorting;

import com.google.common.math.Quantiles;
import dev.sunder.api.Sorting;
import dev.sunder.bench.compare.Call;
import dev.sunder.bench.compare.Job;
import dev.sunder.bench.compare.Side;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The sorts and the median of {@code sunder bench compare}. A sort is in place, and refilling its array is not timed. */
public final class SortingJobs {
    private static final int KEYS = 10_000_000;

    private record Row(long key) {}

    /** A kind of array to sort. */
    private record Keys<A>(IntFunction<A> make, UnaryOperator<A> copy, ToDoubleFunction<A> checksum) {
        Side.Setup ours(BiConsumer<Sorting, A> sort) {
            return setting ->
                    call(setting.size(), keys -> sort.accept(setting.engine().sorting(), keys));
        }

        Side onJvm(String name, Consumer<A> sort) {
            return Side.onJvm(name, setting -> call(setting.size(), sort));
        }

        Side numPy() {
            return Side.inNativeCode("NumPy", setting -> {
                A input = make.apply(setting.size());
                NumPy python = new NumPy("sort", input);
                return Call.inPlace(python::run, () -> crc(python.lastResult(input)))
                        .resetBy(python::reset);
            });
        }

        private Call<?> call(int size, Consumer<A> sort) {
            A input = make.apply(size);
            A work = copy.apply(input);
            return Call.inPlace(() -> sort.accept(work), () -> checksum.applyAsDouble(work))
                    .resetBy(() -> System.arraycopy(input, 0, work, 0, Array.getLength(input)));
        }
    }

    private SortingJobs() {}

    public static List<Job> all() {
        return List.of(longs(), ints(), doubles(), records(), strings(), median());
    }

    private static Job longs() {
        Keys<long[]> keys = primitives(size -> Input.UNIFORM.keys(size, 0), long[]::clone);
        return new Job(
                "sort-longs",
                "Sort longs",
                "%s keys",
                List.of(KEYS, 100_000),
                keys.ours(Sorting::sort),
                List.of(
                        keys.onJvm("parallelSort", Arrays::parallelSort),
                        keys.onJvm("fastutil", array -> LongArrays.parallelRadixSort(array)),
                        keys.numPy()));
    }

    private static Job ints() {
        Keys<int[]> keys = primitives(size -> new SplittableRandom(0).ints(size).toArray(), int[]::clone);
        return new Job(
                "sort-ints",
                "Sort ints",
                "%s keys",
                List.of(KEYS),
                keys.ours(Sorting::sort),
                List.of(
                        keys.onJvm("parallelSort", Arrays::parallelSort),
                        keys.onJvm("fastutil", array -> IntArrays.parallelRadixSort(array)),
                        keys.numPy()));
    }

    private static Job doubles() {
        Keys<double[]> keys = primitives(size -> Input.gaussian(size, 0), double[]::clone);
        return new Job(
                "sort-doubles",
                "Sort doubles",
                "%s keys",
                List.of(KEYS),
                keys.ours(Sorting::sort),
                List.of(
                        keys.onJvm("parallelSort", Arrays::parallelSort),
                        keys.onJvm("fastutil", array -> DoubleArrays.parallelRadixSort(array)),
                        keys.numPy()));
    }

    private static Job records() {
        Keys<Row[]> keys = new Keys<>(
                size -> new SplittableRandom(0).longs(size).mapToObj(Row::new).toArray(Row[]::new),
                Row[]::clone,
                Arrays::hashCode);
        return new Job(
                "sort-records",
                "Sort records by a key",
                "%s records",
                List.of(4_000_000),
                keys.ours((sorting, rows) -> sorting.sortByLong(rows, Row::key)),
                List.of(keys.onJvm(
                        "parallelSort", rows -> Arrays.parallelSort(rows, Comparator.comparingLong(Row::key)))));
    }

    private static Job strings() {
        Keys<String[]> keys = new Keys<>(SortingJobs::words, String[]::clone, Arrays::hashCode);
        return new Job(
                "sort-strings",
                "Sort strings",
                "%s words",
                List.of(1_500_000),
                keys.ours(Sorting::sort),
                List.of(keys.onJvm("parallelSort", Arrays::parallelSort)));
    }

    private static Job median() {
        Side.Setup ours = setting -> {
            double[] values = Input.gaussian(setting.size(), 0);
            return Call.returning(() -> setting.engine().selection().median(values), Double::doubleValue);
        };
        Side.Setup guava = setting -> {
            double[] values = Input.gaussian(setting.size(), 0);
            return Call.returning(() -> Quantiles.median().compute(values), Double::doubleValue);
        };
        return new Job(
                "median",
                "Median",
                "%s doubles",
                List.of(KEYS),
                ours,
                List.of(Side.onJvm("Guava", guava), numPyMedian("median"), numPyMedian("partition")));
    }

    private static Side numPyMedian(String operation) {
        return Side.inNativeCode("NumPy " + operation, setting -> {
            NumPy python = new NumPy(operation, Input.gaussian(setting.size(), 0));
            return Call.inPlace(
                    python::run,
                    () -> ByteBuffer.wrap(python.lastResult(new double[1]))
                            .order(ByteOrder.nativeOrder())
                            .getDouble());
        });
    }

    private static <A> Keys<A> primitives(IntFunction<A> make, UnaryOperator<A> copy) {
        return new Keys<>(make, copy, array -> crc(NumPy.bytesOf(array)));
    }

    private static String[] words(int size) {
        SplittableRandom random = new SplittableRandom(0);
        return Stream.generate(() -> ObjectSortBenchmark.word(random))
                .limit(size)
                .toArray(String[]::new);
    }

    private static double crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (double) crc.getValue();
    }
}
