package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Prime;
import dev.sunder.forkjoin.kernel.integer.TransformKernel;

/** Whole transforms of a range that fits the cache, two levels at a pass. Lengths are powers of two. */
@SuppressWarnings("ArrayRecordComponent") // A view of arrays that others own; never compared.
record Butterflies(Prime prime, double[] roots, double[] inverseRoots) {
    private static final TransformKernel KERNEL = TransformKernel.BEST;

    /** Returns the butterflies modulo a prime, on the shared tables of roots. */
    static Butterflies of(int primeIndex) {
        return new Butterflies(
                Prime.ALL.get(primeIndex),
                Roots.FORWARD.get(primeIndex).table(),
                Roots.INVERSE.get(primeIndex).table());
    }

    /** Descends from a node of {@code length} coefficients to its descendants of {@code unit}. */
    void forward(double[] x, int at, int length, int unit, int node) {
        int nodes = 1;
        if (hasOddLevels(length, unit)) {
            KERNEL.forward2(prime, x, at, length / 2, length / 2, roots[node]);
            nodes = 2;
        }
        for (int quarter = length / nodes / 4; quarter >= unit; quarter /= 4, nodes *= 4) {
            KERNEL.forward4(prime, x, at, quarter, nodes, roots, node * nodes);
        }
    }

    /** Undoes {@link #forward}, but for a factor of {@code length / unit}. */
    void inverse(double[] x, int at, int length, int unit, int node) {
        for (int quarter = unit, nodes = length / unit / 4; nodes > 0; quarter *= 4, nodes /= 4) {
            KERNEL.inverse4(prime, x, at, quarter, nodes, inverseRoots, node * nodes);
        }
        if (hasOddLevels(length, unit)) {
            KERNEL.inverse2(prime, x, at, length / 2, length / 2, inverseRoots[node]);
        }
    }

    private static boolean hasOddLevels(int length, int unit) {
        return (Integer.numberOfTrailingZeros(length) - Integer.numberOfTrailingZeros(unit)) % 2 != 0;
    }
}
