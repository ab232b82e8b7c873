package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.LongLanes.KEYS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.PARTNER_1;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.PARTNER_2;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.PARTNER_4;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.PARTNER_8;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.REVERSE;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.UPPER_1;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.UPPER_2;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.UPPER_4;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.UPPER_8;

import jdk.incubator.vector.LongVector;

// Twin: Long=Int long=int
/** Batcher's bitonic sort, on blocks of eight vectors of keys. */
final class LongNetwork {
    static final int BLOCK = 8 * LANES;

    private LongNetwork() {}

    /**
     * Sorts a whole number of blocks by bitonic merges. Every comparator puts the greater key at the higher index, so
     * blocks that are missing from a power of two act as if they held the greatest key, and are skipped.
     */
    static void sort(long[] keys, int length) {
        for (int at = 0; at < length; at += BLOCK) {
            LongBlockNetwork.sort(keys, at);
        }
        for (int run = BLOCK; run < length; run *= 2) {
            for (int middle = run; middle < length; middle += 2 * run) {
                int end = Math.min(middle + run, length);
                compareMirrored(keys, middle, end - middle);
                for (int gap = run / 2; gap >= BLOCK; gap /= 2) {
                    for (int at = middle - run; at + gap < end; at += 2 * gap) {
                        compareAcross(keys, at, gap, Math.min(gap, end - at - gap));
                    }
                }
                for (int at = middle - run; at < end; at += BLOCK) {
                    sortBitonicBlock(keys, at);
                }
            }
        }
    }

    private static void compareMirrored(long[] keys, int middle, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector low = LongVector.fromArray(KEYS, keys, middle - LANES - i);
            LongVector high = LongVector.fromArray(KEYS, keys, middle + i).rearrange(REVERSE);
            low.min(high).intoArray(keys, middle - LANES - i);
            low.max(high).rearrange(REVERSE).intoArray(keys, middle + i);
        }
    }

    private static void compareAcross(long[] keys, int from, int gap, int count) {
        for (int i = from; i < from + count; i += LANES) {
            LongVector low = LongVector.fromArray(KEYS, keys, i);
            LongVector high = LongVector.fromArray(KEYS, keys, i + gap);
            low.min(high).intoArray(keys, i);
            low.max(high).intoArray(keys, i + gap);
        }
    }

    // One comparator a line, and one layer of the network a paragraph.
    // spotless:off

    /** Sorts a block that rises and then falls, or is a rotation of such a block. */
    static void sortBitonicBlock(long[] keys, int at) {
        LongVector v0 = LongVector.fromArray(KEYS, keys, at);
        LongVector v1 = LongVector.fromArray(KEYS, keys, at + LANES);
        LongVector v2 = LongVector.fromArray(KEYS, keys, at + 2 * LANES);
        LongVector v3 = LongVector.fromArray(KEYS, keys, at + 3 * LANES);
        LongVector v4 = LongVector.fromArray(KEYS, keys, at + 4 * LANES);
        LongVector v5 = LongVector.fromArray(KEYS, keys, at + 5 * LANES);
        LongVector v6 = LongVector.fromArray(KEYS, keys, at + 6 * LANES);
        LongVector v7 = LongVector.fromArray(KEYS, keys, at + 7 * LANES);
        LongVector t;

        t = v0.min(v4); v4 = v0.max(v4); v0 = t;
        t = v1.min(v5); v5 = v1.max(v5); v1 = t;
        t = v2.min(v6); v6 = v2.max(v6); v2 = t;
        t = v3.min(v7); v7 = v3.max(v7); v3 = t;

        t = v0.min(v2); v2 = v0.max(v2); v0 = t;
        t = v1.min(v3); v3 = v1.max(v3); v1 = t;
        t = v4.min(v6); v6 = v4.max(v6); v4 = t;
        t = v5.min(v7); v7 = v5.max(v7); v5 = t;

        t = v0.min(v1); v1 = v0.max(v1); v0 = t;
        t = v2.min(v3); v3 = v2.max(v3); v2 = t;
        t = v4.min(v5); v5 = v4.max(v5); v4 = t;
        t = v6.min(v7); v7 = v6.max(v7); v6 = t;

        if (LANES > 8) {
            t = v0.rearrange(PARTNER_8); v0 = v0.min(t).blend(v0.max(t), UPPER_8);
            t = v1.rearrange(PARTNER_8); v1 = v1.min(t).blend(v1.max(t), UPPER_8);
            t = v2.rearrange(PARTNER_8); v2 = v2.min(t).blend(v2.max(t), UPPER_8);
            t = v3.rearrange(PARTNER_8); v3 = v3.min(t).blend(v3.max(t), UPPER_8);
            t = v4.rearrange(PARTNER_8); v4 = v4.min(t).blend(v4.max(t), UPPER_8);
            t = v5.rearrange(PARTNER_8); v5 = v5.min(t).blend(v5.max(t), UPPER_8);
            t = v6.rearrange(PARTNER_8); v6 = v6.min(t).blend(v6.max(t), UPPER_8);
            t = v7.rearrange(PARTNER_8); v7 = v7.min(t).blend(v7.max(t), UPPER_8);
        }

        if (LANES > 4) {
            t = v0.rearrange(PARTNER_4); v0 = v0.min(t).blend(v0.max(t), UPPER_4);
            t = v1.rearrange(PARTNER_4); v1 = v1.min(t).blend(v1.max(t), UPPER_4);
            t = v2.rearrange(PARTNER_4); v2 = v2.min(t).blend(v2.max(t), UPPER_4);
            t = v3.rearrange(PARTNER_4); v3 = v3.min(t).blend(v3.max(t), UPPER_4);
            t = v4.rearrange(PARTNER_4); v4 = v4.min(t).blend(v4.max(t), UPPER_4);
            t = v5.rearrange(PARTNER_4); v5 = v5.min(t).blend(v5.max(t), UPPER_4);
            t = v6.rearrange(PARTNER_4); v6 = v6.min(t).blend(v6.max(t), UPPER_4);
            t = v7.rearrange(PARTNER_4); v7 = v7.min(t).blend(v7.max(t), UPPER_4);
        }

        t = v0.rearrange(PARTNER_2); v0 = v0.min(t).blend(v0.max(t), UPPER_2);
        t = v1.rearrange(PARTNER_2); v1 = v1.min(t).blend(v1.max(t), UPPER_2);
        t = v2.rearrange(PARTNER_2); v2 = v2.min(t).blend(v2.max(t), UPPER_2);
        t = v3.rearrange(PARTNER_2); v3 = v3.min(t).blend(v3.max(t), UPPER_2);
        t = v4.rearrange(PARTNER_2); v4 = v4.min(t).blend(v4.max(t), UPPER_2);
        t = v5.rearrange(PARTNER_2); v5 = v5.min(t).blend(v5.max(t), UPPER_2);
        t = v6.rearrange(PARTNER_2); v6 = v6.min(t).blend(v6.max(t), UPPER_2);
        t = v7.rearrange(PARTNER_2); v7 = v7.min(t).blend(v7.max(t), UPPER_2);

        t = v0.rearrange(PARTNER_1); v0 = v0.min(t).blend(v0.max(t), UPPER_1);
        t = v1.rearrange(PARTNER_1); v1 = v1.min(t).blend(v1.max(t), UPPER_1);
        t = v2.rearrange(PARTNER_1); v2 = v2.min(t).blend(v2.max(t), UPPER_1);
        t = v3.rearrange(PARTNER_1); v3 = v3.min(t).blend(v3.max(t), UPPER_1);
        t = v4.rearrange(PARTNER_1); v4 = v4.min(t).blend(v4.max(t), UPPER_1);
        t = v5.rearrange(PARTNER_1); v5 = v5.min(t).blend(v5.max(t), UPPER_1);
        t = v6.rearrange(PARTNER_1); v6 = v6.min(t).blend(v6.max(t), UPPER_1);
        t = v7.rearrange(PARTNER_1); v7 = v7.min(t).blend(v7.max(t), UPPER_1);

        v0.intoArray(keys, at);
        v1.intoArray(keys, at + LANES);
        v2.intoArray(keys, at + 2 * LANES);
        v3.intoArray(keys, at + 3 * LANES);
        v4.intoArray(keys, at + 4 * LANES);
        v5.intoArray(keys, at + 5 * LANES);
        v6.intoArray(keys, at + 6 * LANES);
        v7.intoArray(keys, at + 7 * LANES);
    }

    // spotless:on
}
