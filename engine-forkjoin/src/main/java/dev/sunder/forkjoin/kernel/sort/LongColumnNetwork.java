package dev.sunder.forkjoin.kernel.sort;

import static dev.sunder.forkjoin.kernel.sort.LongLanes.BACK;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.FRONT;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.KEYS;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.LANES;
import static dev.sunder.forkjoin.kernel.sort.LongLanes.ODD;

import jdk.incubator.vector.LongVector;

// Twin: Long=Int long=int
/** Sorts as many short columns at once as a vector has lanes, by Batcher's odd-even network on the rows. */
final class LongColumnNetwork {
    static final int ROWS = 16;

    private LongColumnNetwork() {}

    // One comparator a line, and one layer of the network a paragraph.
    // spotless:off

    /** Reads the rows at {@code at}, {@code at + stride} and so on, and writes the sorted columns one after another. */
    static void sort(long[] table, int at, int stride, long[] columns) {
        LongVector v0 = LongVector.fromArray(KEYS, table, at);
        LongVector v1 = LongVector.fromArray(KEYS, table, at + stride);
        LongVector v2 = LongVector.fromArray(KEYS, table, at + 2 * stride);
        LongVector v3 = LongVector.fromArray(KEYS, table, at + 3 * stride);
        LongVector v4 = LongVector.fromArray(KEYS, table, at + 4 * stride);
        LongVector v5 = LongVector.fromArray(KEYS, table, at + 5 * stride);
        LongVector v6 = LongVector.fromArray(KEYS, table, at + 6 * stride);
        LongVector v7 = LongVector.fromArray(KEYS, table, at + 7 * stride);
        LongVector v8 = LongVector.fromArray(KEYS, table, at + 8 * stride);
        LongVector v9 = LongVector.fromArray(KEYS, table, at + 9 * stride);
        LongVector v10 = LongVector.fromArray(KEYS, table, at + 10 * stride);
        LongVector v11 = LongVector.fromArray(KEYS, table, at + 11 * stride);
        LongVector v12 = LongVector.fromArray(KEYS, table, at + 12 * stride);
        LongVector v13 = LongVector.fromArray(KEYS, table, at + 13 * stride);
        LongVector v14 = LongVector.fromArray(KEYS, table, at + 14 * stride);
        LongVector v15 = LongVector.fromArray(KEYS, table, at + 15 * stride);
        LongVector t;

        t = v0.min(v1); v1 = v0.max(v1); v0 = t;
        t = v2.min(v3); v3 = v2.max(v3); v2 = t;
        t = v4.min(v5); v5 = v4.max(v5); v4 = t;
        t = v6.min(v7); v7 = v6.max(v7); v6 = t;
        t = v8.min(v9); v9 = v8.max(v9); v8 = t;
        t = v10.min(v11); v11 = v10.max(v11); v10 = t;
        t = v12.min(v13); v13 = v12.max(v13); v12 = t;
        t = v14.min(v15); v15 = v14.max(v15); v14 = t;

        t = v0.min(v2); v2 = v0.max(v2); v0 = t;
        t = v1.min(v3); v3 = v1.max(v3); v1 = t;
        t = v4.min(v6); v6 = v4.max(v6); v4 = t;
        t = v5.min(v7); v7 = v5.max(v7); v5 = t;
        t = v8.min(v10); v10 = v8.max(v10); v8 = t;
        t = v9.min(v11); v11 = v9.max(v11); v9 = t;
        t = v12.min(v14); v14 = v12.max(v14); v12 = t;
        t = v13.min(v15); v15 = v13.max(v15); v13 = t;

        t = v1.min(v2); v2 = v1.max(v2); v1 = t;
        t = v5.min(v6); v6 = v5.max(v6); v5 = t;
        t = v9.min(v10); v10 = v9.max(v10); v9 = t;
        t = v13.min(v14); v14 = v13.max(v14); v13 = t;
        t = v0.min(v4); v4 = v0.max(v4); v0 = t;
        t = v3.min(v7); v7 = v3.max(v7); v3 = t;
        t = v8.min(v12); v12 = v8.max(v12); v8 = t;
        t = v11.min(v15); v15 = v11.max(v15); v11 = t;

        t = v1.min(v5); v5 = v1.max(v5); v1 = t;
        t = v2.min(v6); v6 = v2.max(v6); v2 = t;
        t = v9.min(v13); v13 = v9.max(v13); v9 = t;
        t = v10.min(v14); v14 = v10.max(v14); v10 = t;
        t = v0.min(v8); v8 = v0.max(v8); v0 = t;
        t = v7.min(v15); v15 = v7.max(v15); v7 = t;

        t = v2.min(v4); v4 = v2.max(v4); v2 = t;
        t = v3.min(v5); v5 = v3.max(v5); v3 = t;
        t = v10.min(v12); v12 = v10.max(v12); v10 = t;
        t = v11.min(v13); v13 = v11.max(v13); v11 = t;

        t = v1.min(v2); v2 = v1.max(v2); v1 = t;
        t = v3.min(v4); v4 = v3.max(v4); v3 = t;
        t = v5.min(v6); v6 = v5.max(v6); v5 = t;
        t = v9.min(v10); v10 = v9.max(v10); v9 = t;
        t = v11.min(v12); v12 = v11.max(v12); v11 = t;
        t = v13.min(v14); v14 = v13.max(v14); v13 = t;

        t = v1.min(v9); v9 = v1.max(v9); v1 = t;
        t = v2.min(v10); v10 = v2.max(v10); v2 = t;
        t = v3.min(v11); v11 = v3.max(v11); v3 = t;
        t = v4.min(v12); v12 = v4.max(v12); v4 = t;
        t = v5.min(v13); v13 = v5.max(v13); v5 = t;
        t = v6.min(v14); v14 = v6.max(v14); v6 = t;

        t = v4.min(v8); v8 = v4.max(v8); v4 = t;
        t = v5.min(v9); v9 = v5.max(v9); v5 = t;
        t = v6.min(v10); v10 = v6.max(v10); v6 = t;
        t = v7.min(v11); v11 = v7.max(v11); v7 = t;

        t = v2.min(v4); v4 = v2.max(v4); v2 = t;
        t = v3.min(v5); v5 = v3.max(v5); v3 = t;
        t = v6.min(v8); v8 = v6.max(v8); v6 = t;
        t = v7.min(v9); v9 = v7.max(v9); v7 = t;
        t = v10.min(v12); v12 = v10.max(v12); v10 = t;
        t = v11.min(v13); v13 = v11.max(v13); v11 = t;

        t = v1.min(v2); v2 = v1.max(v2); v1 = t;
        t = v3.min(v4); v4 = v3.max(v4); v3 = t;
        t = v5.min(v6); v6 = v5.max(v6); v5 = t;
        t = v7.min(v8); v8 = v7.max(v8); v7 = t;
        t = v9.min(v10); v10 = v9.max(v10); v9 = t;
        t = v11.min(v12); v12 = v11.max(v12); v11 = t;
        t = v13.min(v14); v14 = v13.max(v14); v13 = t;

        // Transpose, by four perfect shuffles.
        t = v0.rearrange(FRONT).blend(v8.rearrange(FRONT), ODD);
        v8 = v0.rearrange(BACK).blend(v8.rearrange(BACK), ODD); v0 = t;
        t = v1.rearrange(FRONT).blend(v9.rearrange(FRONT), ODD);
        v9 = v1.rearrange(BACK).blend(v9.rearrange(BACK), ODD); v1 = t;
        t = v2.rearrange(FRONT).blend(v10.rearrange(FRONT), ODD);
        v10 = v2.rearrange(BACK).blend(v10.rearrange(BACK), ODD); v2 = t;
        t = v3.rearrange(FRONT).blend(v11.rearrange(FRONT), ODD);
        v11 = v3.rearrange(BACK).blend(v11.rearrange(BACK), ODD); v3 = t;
        t = v4.rearrange(FRONT).blend(v12.rearrange(FRONT), ODD);
        v12 = v4.rearrange(BACK).blend(v12.rearrange(BACK), ODD); v4 = t;
        t = v5.rearrange(FRONT).blend(v13.rearrange(FRONT), ODD);
        v13 = v5.rearrange(BACK).blend(v13.rearrange(BACK), ODD); v5 = t;
        t = v6.rearrange(FRONT).blend(v14.rearrange(FRONT), ODD);
        v14 = v6.rearrange(BACK).blend(v14.rearrange(BACK), ODD); v6 = t;
        t = v7.rearrange(FRONT).blend(v15.rearrange(FRONT), ODD);
        v15 = v7.rearrange(BACK).blend(v15.rearrange(BACK), ODD); v7 = t;

        t = v0.rearrange(FRONT).blend(v4.rearrange(FRONT), ODD);
        v4 = v0.rearrange(BACK).blend(v4.rearrange(BACK), ODD); v0 = t;
        t = v8.rearrange(FRONT).blend(v12.rearrange(FRONT), ODD);
        v12 = v8.rearrange(BACK).blend(v12.rearrange(BACK), ODD); v8 = t;
        t = v1.rearrange(FRONT).blend(v5.rearrange(FRONT), ODD);
        v5 = v1.rearrange(BACK).blend(v5.rearrange(BACK), ODD); v1 = t;
        t = v9.rearrange(FRONT).blend(v13.rearrange(FRONT), ODD);
        v13 = v9.rearrange(BACK).blend(v13.rearrange(BACK), ODD); v9 = t;
        t = v2.rearrange(FRONT).blend(v6.rearrange(FRONT), ODD);
        v6 = v2.rearrange(BACK).blend(v6.rearrange(BACK), ODD); v2 = t;
        t = v10.rearrange(FRONT).blend(v14.rearrange(FRONT), ODD);
        v14 = v10.rearrange(BACK).blend(v14.rearrange(BACK), ODD); v10 = t;
        t = v3.rearrange(FRONT).blend(v7.rearrange(FRONT), ODD);
        v7 = v3.rearrange(BACK).blend(v7.rearrange(BACK), ODD); v3 = t;
        t = v11.rearrange(FRONT).blend(v15.rearrange(FRONT), ODD);
        v15 = v11.rearrange(BACK).blend(v15.rearrange(BACK), ODD); v11 = t;

        t = v0.rearrange(FRONT).blend(v2.rearrange(FRONT), ODD);
        v2 = v0.rearrange(BACK).blend(v2.rearrange(BACK), ODD); v0 = t;
        t = v4.rearrange(FRONT).blend(v6.rearrange(FRONT), ODD);
        v6 = v4.rearrange(BACK).blend(v6.rearrange(BACK), ODD); v4 = t;
        t = v8.rearrange(FRONT).blend(v10.rearrange(FRONT), ODD);
        v10 = v8.rearrange(BACK).blend(v10.rearrange(BACK), ODD); v8 = t;
        t = v12.rearrange(FRONT).blend(v14.rearrange(FRONT), ODD);
        v14 = v12.rearrange(BACK).blend(v14.rearrange(BACK), ODD); v12 = t;
        t = v1.rearrange(FRONT).blend(v3.rearrange(FRONT), ODD);
        v3 = v1.rearrange(BACK).blend(v3.rearrange(BACK), ODD); v1 = t;
        t = v5.rearrange(FRONT).blend(v7.rearrange(FRONT), ODD);
        v7 = v5.rearrange(BACK).blend(v7.rearrange(BACK), ODD); v5 = t;
        t = v9.rearrange(FRONT).blend(v11.rearrange(FRONT), ODD);
        v11 = v9.rearrange(BACK).blend(v11.rearrange(BACK), ODD); v9 = t;
        t = v13.rearrange(FRONT).blend(v15.rearrange(FRONT), ODD);
        v15 = v13.rearrange(BACK).blend(v15.rearrange(BACK), ODD); v13 = t;

        t = v0.rearrange(FRONT).blend(v1.rearrange(FRONT), ODD);
        v1 = v0.rearrange(BACK).blend(v1.rearrange(BACK), ODD); v0 = t;
        t = v2.rearrange(FRONT).blend(v3.rearrange(FRONT), ODD);
        v3 = v2.rearrange(BACK).blend(v3.rearrange(BACK), ODD); v2 = t;
        t = v4.rearrange(FRONT).blend(v5.rearrange(FRONT), ODD);
        v5 = v4.rearrange(BACK).blend(v5.rearrange(BACK), ODD); v4 = t;
        t = v6.rearrange(FRONT).blend(v7.rearrange(FRONT), ODD);
        v7 = v6.rearrange(BACK).blend(v7.rearrange(BACK), ODD); v6 = t;
        t = v8.rearrange(FRONT).blend(v9.rearrange(FRONT), ODD);
        v9 = v8.rearrange(BACK).blend(v9.rearrange(BACK), ODD); v8 = t;
        t = v10.rearrange(FRONT).blend(v11.rearrange(FRONT), ODD);
        v11 = v10.rearrange(BACK).blend(v11.rearrange(BACK), ODD); v10 = t;
        t = v12.rearrange(FRONT).blend(v13.rearrange(FRONT), ODD);
        v13 = v12.rearrange(BACK).blend(v13.rearrange(BACK), ODD); v12 = t;
        t = v14.rearrange(FRONT).blend(v15.rearrange(FRONT), ODD);
        v15 = v14.rearrange(BACK).blend(v15.rearrange(BACK), ODD); v14 = t;

        v0.intoArray(columns, 0);
        v1.intoArray(columns, LANES);
        v2.intoArray(columns, 2 * LANES);
        v3.intoArray(columns, 3 * LANES);
        v4.intoArray(columns, 4 * LANES);
        v5.intoArray(columns, 5 * LANES);
        v6.intoArray(columns, 6 * LANES);
        v7.intoArray(columns, 7 * LANES);
        v8.intoArray(columns, 8 * LANES);
        v9.intoArray(columns, 9 * LANES);
        v10.intoArray(columns, 10 * LANES);
        v11.intoArray(columns, 11 * LANES);
        v12.intoArray(columns, 12 * LANES);
        v13.intoArray(columns, 13 * LANES);
        v14.intoArray(columns, 14 * LANES);
        v15.intoArray(columns, 15 * LANES);
    }

    // spotless:on
}
