package dev.sunder.forkjoin.sort;

/**
 * The lengths at which sorting and selection change their ways. SortBenchmark and RankBenchmark set them.
 *
 * @param task primitives in the shortest range that is split into tasks. It balances the cost of waking a worker
 *     against the use of a second core on small arrays.
 * @param chunk primitives that a parallel pass handles at a time. Two chunks should stay in the second-level cache.
 * @param distribution primitives in the longest range that is sorted by distribution. Its bins should stay in the
 *     second-level cache, and each doubling saves a level of partitions.
 * @param buffer elements in the longest merge buffer. One thread clears a new array, while the others wait.
 * @param sampling elements from which selection gains by drawing a sample
 * @param warmUp elements of one type that the JVM sees before the vector kernel is worth compiling
 */
public record SortCutoffs(int task, int chunk, int distribution, int buffer, int sampling, int warmUp) {
    public static final SortCutoffs DEFAULT = new SortCutoffs(1 << 13, 1 << 15, 1 << 15, 1 << 24, 1 << 17, 1 << 21);
}
