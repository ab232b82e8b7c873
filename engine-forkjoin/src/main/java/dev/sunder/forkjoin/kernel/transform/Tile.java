package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.integer.Words;

/**
 * One thread's rectangle of residues, small enough for its cache, and the butterflies down its columns. Each column is a
 * polynomial of its own, and all share their roots, so every loop runs along whole rows. Positions and sizes count rows.
 */
public abstract sealed class Tile permits PortableTile, VectorTile {
    /** Fills a row with the residues of words, within the forward bound, and then with zeros. */
    public abstract void load(Prime p, Words words, boolean signed, int row);

    /** Fills a row from an array. */
    abstract void read(double[] from, int at, int row);

    /** Copies a row to an array. */
    abstract void write(int row, double[] to, int at);

    /** Copies a row to its place in a strip. */
    public final void write(int row, Strip out) {
        write(row, out.grid(), out.start(row));
    }

    /** Sets a row of a strip to the tile's row x plus k times its row y, unreduced. The factor k is 1 or −1. */
    public abstract void writeSum(int x, double k, int y, Strip out, int row);

    public abstract void clear(int at, int rows);

    public abstract void copy(int from, int to, int rows);

    /** Sets the rows from {@code to} on to the balanced sums of those from x and from y. */
    public abstract void add(Prime p, int to, int x, int y, int rows);

    /** Like {@link #add}, for k times x plus w times y. The factor k is 1 or 2, and w is balanced. */
    public abstract void addMultiple(Prime p, int to, double k, int x, double w, int y, int rows);

    /** Runs the forward butterflies of one node, on so many pairs of rows that lie {@code distance} apart. */
    public abstract void forward2(Prime p, int at, int distance, int pairs, double root);

    /** Undoes {@link #forward2}, but for a factor of 2, given the root's reciprocal. */
    public abstract void inverse2(Prime p, int at, int distance, int pairs, double inverseRoot);

    /** Runs two levels of forward butterflies on a node of four quarters. */
    abstract void forward4(Prime p, int at, int quarter, double[] roots, int node);

    /** Undoes {@link #forward4}, but for a factor of 4, given the roots' reciprocals. */
    abstract void inverse4(Prime p, int at, int quarter, double[] inverseRoots, int node);

    /** Like {@link #forward4} on a node of four rows, which then go to a strip. It may overwrite them. */
    abstract void forward4To(Prime p, int at, double[] roots, int node, Strip out);

    /** Like {@link #inverse4} on a node of four rows, which come from a strip. */
    abstract void inverse4From(Prime p, int at, double[] inverseRoots, int node, Strip in);

    /**
     * Transforms a node of {@code size} rows into its leaves, and writes those to a strip. It goes depth first, so most
     * passes stay in the cache.
     */
    public final void forward(Prime p, int at, int size, double[] roots, int node, Strip out) {
        if (size == 1) {
            write(at, out);
        } else if (size == 4) {
            forward4To(p, at, roots, node, out);
        } else {
            int radix = radix(size);
            forwardPass(p, at, size, roots, node);
            for (int k = 0; k < radix; k++) {
                forward(p, at + k * (size / radix), size / radix, roots, radix * node + k, out);
            }
        }
    }

    /** Undoes {@link #forward}, but for a factor of {@code size}, from a strip into the tile. */
    public final void inverse(Prime p, int at, int size, double[] inverseRoots, int node, Strip in) {
        if (size == 1) {
            read(in.grid(), in.start(at), at);
        } else if (size == 4) {
            inverse4From(p, at, inverseRoots, node, in);
        } else {
            int radix = radix(size);
            for (int k = 0; k < radix; k++) {
                inverse(p, at + k * (size / radix), size / radix, inverseRoots, radix * node + k, in);
            }
            inversePass(p, at, size, inverseRoots, node);
        }
    }

    /** Returns the parts that one pass splits a node into. An odd level comes first, so the leaves come in fours. */
    public static int radix(int size) {
        return Integer.numberOfTrailingZeros(size) % 2 == 0 ? 4 : 2;
    }

    final void forwardPass(Prime p, int at, int size, double[] roots, int node) {
        if (radix(size) == 4) {
            forward4(p, at, size / 4, roots, node);
        } else {
            forward2(p, at, size / 2, size / 2, roots[node]);
        }
    }

    final void inversePass(Prime p, int at, int size, double[] inverseRoots, int node) {
        if (radix(size) == 4) {
            inverse4(p, at, size / 4, inverseRoots, node);
        } else {
            inverse2(p, at, size / 2, size / 2, inverseRoots[node]);
        }
    }
}
