package dev.sunder.bench.sorting;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The distributions and patterns of keys. */
public enum Input {
    UNIFORM,
    /** Log-uniform over 60 powers of two, from 8 up. */
    SKEWED,
    /** 64 narrow bell curves, far apart. */
    CLUSTERED,
    /** Pareto, rounded down: a fifth of the keys are 1, and half are below 8. */
    HEAVY_TAILED,
    SORTED,
    REVERSED,
    ORGAN_PIPE,
    /** 32 equal rising runs. */
    SAW,
    /** 16 values. */
    FEW_VALUES,
    /** Sorted, but for one key in a hundred. */
    NEARLY_SORTED;

    /** Multiplying by this spreads small numbers over all longs. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    long[] keys(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, length).mapToLong(i -> key(i, length, random)).toArray();
    }

    static double[] gaussian(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, length)
                .mapToDouble(i -> random.nextGaussian())
                .toArray();
    }

    private long key(int index, int length, SplittableRandom random) {
        return switch (this) {
            case UNIFORM -> random.nextLong();
            case SKEWED -> (long) Math.pow(2, random.nextDouble(3, 63));
            case CLUSTERED -> random.nextInt(64) * SPREAD + (long) random.nextGaussian(0, 1e9);
            case HEAVY_TAILED -> (long) Math.pow(1 - random.nextDouble(), -3);
            case SORTED -> index;
            case REVERSED -> -index;
            case ORGAN_PIPE -> Math.min(index, length - index);
            case SAW -> index % (length / 32 + 1);
            case FEW_VALUES -> random.nextInt(16) * SPREAD;
            case NEARLY_SORTED -> random.nextInt(100) == 0 ? random.nextInt(length) : index;
        };
    }
}
