package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.LongLanes.BACK;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.FRONT;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.KEYS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANE_BITS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.MIRROR;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.ODD;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.PARTNER;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.REVERSE;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.UPPER;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

// Twin: Long=Int long=int <Long>=<Integer>
/**
 * Batcher's sorting networks on blocks of eight vectors of keys. Think of a block as a table whose rows are the vectors.
 * Comparing two rows costs a third as much as comparing lanes within a row, so the networks work on columns as long as
 * they can.
 */
final class LongNetwork {
    static final int BLOCK = 8 * LANES;

    private LongNetwork() {}

    /**
     * Sorts a whole number of blocks by bitonic merges. Every comparator puts the greater key at the higher index, so
     * blocks that are missing from a power of two act as if they held the greatest key, and are skipped.
     */
    static void sort(long[] keys, int length) {
        for (int at = 0; at < length; at += BLOCK) {
            sortBlock(keys, at);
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

        t = v0.min(v4);
        v4 = v0.max(v4);
        v0 = t;
        t = v1.min(v5);
        v5 = v1.max(v5);
        v1 = t;
        t = v2.min(v6);
        v6 = v2.max(v6);
        v2 = t;
        t = v3.min(v7);
        v7 = v3.max(v7);
        v3 = t;

        t = v0.min(v2);
        v2 = v0.max(v2);
        v0 = t;
        t = v1.min(v3);
        v3 = v1.max(v3);
        v1 = t;
        t = v4.min(v6);
        v6 = v4.max(v6);
        v4 = t;
        t = v5.min(v7);
        v7 = v5.max(v7);
        v5 = t;

        t = v0.min(v1);
        v1 = v0.max(v1);
        v0 = t;
        t = v2.min(v3);
        v3 = v2.max(v3);
        v2 = t;
        t = v4.min(v5);
        v5 = v4.max(v5);
        v4 = t;
        t = v6.min(v7);
        v7 = v6.max(v7);
        v6 = t;

        for (int bit = LANE_BITS - 1; bit >= 0; bit--) {
            VectorShuffle<Long> partner = PARTNER[bit];
            VectorMask<Long> upper = UPPER[bit];
            t = v0.rearrange(partner);
            v0 = v0.min(t).blend(v0.max(t), upper);
            t = v1.rearrange(partner);
            v1 = v1.min(t).blend(v1.max(t), upper);
            t = v2.rearrange(partner);
            v2 = v2.min(t).blend(v2.max(t), upper);
            t = v3.rearrange(partner);
            v3 = v3.min(t).blend(v3.max(t), upper);
            t = v4.rearrange(partner);
            v4 = v4.min(t).blend(v4.max(t), upper);
            t = v5.rearrange(partner);
            v5 = v5.min(t).blend(v5.max(t), upper);
            t = v6.rearrange(partner);
            v6 = v6.min(t).blend(v6.max(t), upper);
            t = v7.rearrange(partner);
            v7 = v7.min(t).blend(v7.max(t), upper);
        }
        v0.intoArray(keys, at);
        v1.intoArray(keys, at + LANES);
        v2.intoArray(keys, at + 2 * LANES);
        v3.intoArray(keys, at + 3 * LANES);
        v4.intoArray(keys, at + 4 * LANES);
        v5.intoArray(keys, at + 5 * LANES);
        v6.intoArray(keys, at + 6 * LANES);
        v7.intoArray(keys, at + 7 * LANES);
    }

    private static void sortBlock(long[] keys, int at) {
        LongVector v0 = LongVector.fromArray(KEYS, keys, at);
        LongVector v1 = LongVector.fromArray(KEYS, keys, at + LANES);
        LongVector v2 = LongVector.fromArray(KEYS, keys, at + 2 * LANES);
        LongVector v3 = LongVector.fromArray(KEYS, keys, at + 3 * LANES);
        LongVector v4 = LongVector.fromArray(KEYS, keys, at + 4 * LANES);
        LongVector v5 = LongVector.fromArray(KEYS, keys, at + 5 * LANES);
        LongVector v6 = LongVector.fromArray(KEYS, keys, at + 6 * LANES);
        LongVector v7 = LongVector.fromArray(KEYS, keys, at + 7 * LANES);
        LongVector t;

        // Sort each column.
        t = v0.min(v1);
        v1 = v0.max(v1);
        v0 = t;
        t = v2.min(v3);
        v3 = v2.max(v3);
        v2 = t;
        t = v4.min(v5);
        v5 = v4.max(v5);
        v4 = t;
        t = v6.min(v7);
        v7 = v6.max(v7);
        v6 = t;

        t = v0.min(v2);
        v2 = v0.max(v2);
        v0 = t;
        t = v1.min(v3);
        v3 = v1.max(v3);
        v1 = t;
        t = v4.min(v6);
        v6 = v4.max(v6);
        v4 = t;
        t = v5.min(v7);
        v7 = v5.max(v7);
        v5 = t;

        t = v1.min(v2);
        v2 = v1.max(v2);
        v1 = t;
        t = v5.min(v6);
        v6 = v5.max(v6);
        v5 = t;
        t = v0.min(v4);
        v4 = v0.max(v4);
        v0 = t;
        t = v3.min(v7);
        v7 = v3.max(v7);
        v3 = t;

        t = v1.min(v5);
        v5 = v1.max(v5);
        v1 = t;
        t = v2.min(v6);
        v6 = v2.max(v6);
        v2 = t;

        t = v2.min(v4);
        v4 = v2.max(v4);
        v2 = t;
        t = v3.min(v5);
        v5 = v3.max(v5);
        v3 = t;

        t = v1.min(v2);
        v2 = v1.max(v2);
        v1 = t;
        t = v3.min(v4);
        v4 = v3.max(v4);
        v3 = t;
        t = v5.min(v6);
        v6 = v5.max(v6);
        v5 = t;

        // Merge columns in twos, then fours, and so on, until the table is sorted column after column.
        for (int level = 0; level < LANE_BITS; level++) {
            VectorShuffle<Long> mirror = MIRROR[level];
            VectorMask<Long> right = UPPER[level];
            t = v7.rearrange(mirror);
            v7 = v0.max(t);
            t = v0.min(t);
            v0 = t.blend(v7, right);
            v7 = v7.blend(t, right).rearrange(mirror);
            t = v6.rearrange(mirror);
            v6 = v1.max(t);
            t = v1.min(t);
            v1 = t.blend(v6, right);
            v6 = v6.blend(t, right).rearrange(mirror);
            t = v5.rearrange(mirror);
            v5 = v2.max(t);
            t = v2.min(t);
            v2 = t.blend(v5, right);
            v5 = v5.blend(t, right).rearrange(mirror);
            t = v4.rearrange(mirror);
            v4 = v3.max(t);
            t = v3.min(t);
            v3 = t.blend(v4, right);
            v4 = v4.blend(t, right).rearrange(mirror);

            for (int bit = level - 1; bit >= 0; bit--) {
                VectorShuffle<Long> partner = PARTNER[bit];
                VectorMask<Long> upper = UPPER[bit];
                t = v0.rearrange(partner);
                v0 = v0.min(t).blend(v0.max(t), upper);
                t = v1.rearrange(partner);
                v1 = v1.min(t).blend(v1.max(t), upper);
                t = v2.rearrange(partner);
                v2 = v2.min(t).blend(v2.max(t), upper);
                t = v3.rearrange(partner);
                v3 = v3.min(t).blend(v3.max(t), upper);
                t = v4.rearrange(partner);
                v4 = v4.min(t).blend(v4.max(t), upper);
                t = v5.rearrange(partner);
                v5 = v5.min(t).blend(v5.max(t), upper);
                t = v6.rearrange(partner);
                v6 = v6.min(t).blend(v6.max(t), upper);
                t = v7.rearrange(partner);
                v7 = v7.min(t).blend(v7.max(t), upper);
            }

            t = v0.min(v4);
            v4 = v0.max(v4);
            v0 = t;
            t = v1.min(v5);
            v5 = v1.max(v5);
            v1 = t;
            t = v2.min(v6);
            v6 = v2.max(v6);
            v2 = t;
            t = v3.min(v7);
            v7 = v3.max(v7);
            v3 = t;

            t = v0.min(v2);
            v2 = v0.max(v2);
            v0 = t;
            t = v1.min(v3);
            v3 = v1.max(v3);
            v1 = t;
            t = v4.min(v6);
            v6 = v4.max(v6);
            v4 = t;
            t = v5.min(v7);
            v7 = v5.max(v7);
            v5 = t;

            t = v0.min(v1);
            v1 = v0.max(v1);
            v0 = t;
            t = v2.min(v3);
            v3 = v2.max(v3);
            v2 = t;
            t = v4.min(v5);
            v5 = v4.max(v5);
            v4 = t;
            t = v6.min(v7);
            v7 = v6.max(v7);
            v6 = t;
        }

        // Transpose, by three perfect shuffles.
        for (int round = 0; round < 3; round++) {
            LongVector z0 = v0.rearrange(FRONT).blend(v4.rearrange(FRONT), ODD);
            LongVector z1 = v0.rearrange(BACK).blend(v4.rearrange(BACK), ODD);
            LongVector z2 = v1.rearrange(FRONT).blend(v5.rearrange(FRONT), ODD);
            LongVector z3 = v1.rearrange(BACK).blend(v5.rearrange(BACK), ODD);
            LongVector z4 = v2.rearrange(FRONT).blend(v6.rearrange(FRONT), ODD);
            LongVector z5 = v2.rearrange(BACK).blend(v6.rearrange(BACK), ODD);
            LongVector z6 = v3.rearrange(FRONT).blend(v7.rearrange(FRONT), ODD);
            LongVector z7 = v3.rearrange(BACK).blend(v7.rearrange(BACK), ODD);
            v0 = z0;
            v1 = z1;
            v2 = z2;
            v3 = z3;
            v4 = z4;
            v5 = z5;
            v6 = z6;
            v7 = z7;
        }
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
