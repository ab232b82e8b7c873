package dev.sunder.forkjoin.sort;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The patterns of input that the tests of sorting and selection cross with lengths. */
public enum Shape {
    /** Any bits, so as floats there are NaNs of both signs with many payloads. */
    UNIFORM((i, n, random) -> random.nextLong()),
    DENSE((i, n, random) -> random.nextInt(n) - n / 2),
    SKEWED((i, n, random) -> random.nextLong() >> random.nextInt(Long.SIZE)),
    CLUSTERED((i, n, random) -> ((long) random.nextInt(-3, 4) << 58) + random.nextInt(1 << 20)),
    HEAVY_TAILED((i, n, random) -> (long) (1 / (random.nextDouble() + 1e-9))),
    /** Even but for one value, which a sparse sample can miss. */
    ONE_CROWDED_VALUE((i, n, random) -> i % 64 == 7 ? 12_345 : random.nextInt()),
    A_THIRD_EQUAL((i, n, random) -> random.nextInt(3) == 0 ? 0 : random.nextInt()),
    FEW_VALUES((i, n, random) -> random.nextInt(4)),
    EXTREMES((i, n, random) -> (random.nextBoolean() ? Long.MAX_VALUE : Integer.MAX_VALUE) + random.nextInt(-1, 3)),
    EQUAL((i, n, random) -> 7),
    SORTED((i, n, random) -> i / 2),
    REVERSED((i, n, random) -> n - i),
    REVERSED_WITH_TIES((i, n, random) -> (n - i) / 3),
    ORGAN_PIPE((i, n, random) -> Math.min(i, n - i)),
    SAW((i, n, random) -> i % (n / 5 + 1)),
    FINE_SAW((i, n, random) -> i % 61),
    NEARLY_SORTED((i, n, random) -> random.nextInt(100) == 0 ? random.nextInt(n) : i),
    RANDOM_TAIL((i, n, random) -> i < n - n / 10 ? i : random.nextInt(n));

    private interface Formula {
        long at(int index, int length, SplittableRandom random);
    }

    @SuppressWarnings("ImmutableEnumChecker") // The formulas have no state.
    private final Formula formula;

    Shape(Formula formula) {
        this.formula = formula;
    }

    /** The length is the seed, so a failure's message is enough to replay it. */
    public long[] keys(int length) {
        SplittableRandom random = new SplittableRandom(length);
        return IntStream.range(0, length)
                .mapToLong(i -> formula.at(i, length, random))
                .toArray();
    }

    public int[] ints(int length) {
        return Arrays.stream(keys(length)).mapToInt(key -> (int) key).toArray();
    }

    public double[] doubles(int length) {
        return Arrays.stream(keys(length))
                .mapToDouble(key -> this == UNIFORM || this == EXTREMES ? Double.longBitsToDouble(key) : key)
                .toArray();
    }

    public float[] floats(int length) {
        int[] keys = ints(length);
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = this == UNIFORM || this == EXTREMES ? Float.intBitsToFloat(keys[i]) : (float) keys[i];
        }
        return values;
    }

    public Item[] items(int length) {
        long[] keys = keys(length);
        Item[] items = new Item[length];
        Arrays.setAll(items, i -> new Item(keys[i], i));
        return items;
    }
}
