package dev.sunder.forkjoin.kernel.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import java.util.Arrays;

/** A tile whose rows are arrays of their own, as {@link PortableLoops} needs them. */
final class PortableTile extends Tile {
    /** The rows that are transposed at once: they fill a cache line of each target row. */
    private static final int GROUP = 8;

    /** Rounded up to whole groups in both directions. What lies beyond the rows and columns in use has no meaning. */
    private final double[][] x;

    private final double[] spare;
    private int width;

    PortableTile(int rows, int width) {
        this.x = new double[(rows + GROUP - 1) & -GROUP][];
        this.spare = new double[width];
        this.width = width;
        for (int row = 0; row < x.length; row++) {
            x[row] = new double[(width + GROUP - 1) & -GROUP];
        }
    }

    /** Uses only so many of the columns that the tile was made with. */
    void setWidth(int columns) {
        width = columns;
    }

    @Override
    public void load(Prime p, Words words, boolean signed, int row) {
        double[] residues = x[row];
        long prime = p.asLong();
        long reciprocal = p.wordReciprocal();
        for (int i = 0; i < words.length(); i++) {
            residues[i] = Prime.shorten(words.get(i), signed, prime, reciprocal);
        }
        Arrays.fill(residues, words.length(), width, 0);
    }

    @Override
    void read(double[] from, int at, int row) {
        System.arraycopy(from, at, x[row], 0, width);
    }

    @Override
    void write(int row, double[] to, int at) {
        System.arraycopy(x[row], 0, to, at, width);
    }

    @Override
    public void writeSum(int first, double k, int second, Strip out, int row) {
        PortableLoops.combine(spare, x[first], k, x[second], width);
        System.arraycopy(spare, 0, out.grid(), out.start(row), width);
    }

    @Override
    public void clear(int at, int rows) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(x[at + i], 0);
        }
    }

    @Override
    public void copy(int from, int to, int rows) {
        for (int i = 0; i < rows; i++) {
            read(x[from + i], 0, to + i);
        }
    }

    @Override
    public void add(Prime p, int to, int first, int second, int rows) {
        for (int i = 0; i < rows; i++) {
            PortableLoops.add(p, x[to + i], x[first + i], x[second + i], width);
        }
    }

    @Override
    public void addMultiple(Prime p, int to, double k, int first, double w, int second, int rows) {
        for (int i = 0; i < rows; i++) {
            PortableLoops.addMultiple(p, x[to + i], k, x[first + i], w, x[second + i], width);
        }
    }

    @Override
    public void forward2(Prime p, int at, int distance, int pairs, double root) {
        for (int i = at; i < at + pairs; i++) {
            PortableLoops.forward2(p, x[i], x[i + distance], width, root);
        }
    }

    @Override
    public void inverse2(Prime p, int at, int distance, int pairs, double inverseRoot) {
        for (int i = at; i < at + pairs; i++) {
            PortableLoops.inverse2(p, x[i], x[i + distance], width, inverseRoot);
        }
    }

    @Override
    void forward4(Prime p, int at, int quarter, double[] roots, int node) {
        for (int i = at; i < at + quarter; i++) {
            double[] a = x[i];
            double[] b = x[i + quarter];
            double[] c = x[i + 2 * quarter];
            double[] d = x[i + 3 * quarter];
            PortableLoops.forwardUpper(p, a, b, c, d, width, roots[node]);
            PortableLoops.forwardLower(p, a, b, c, d, width, roots[2 * node], roots[2 * node + 1]);
        }
    }

    @Override
    void inverse4(Prime p, int at, int quarter, double[] inverseRoots, int node) {
        for (int i = at; i < at + quarter; i++) {
            double[] a = x[i];
            double[] b = x[i + quarter];
            double[] c = x[i + 2 * quarter];
            double[] d = x[i + 3 * quarter];
            PortableLoops.inverseLower(p, a, b, c, d, width, inverseRoots[2 * node], inverseRoots[2 * node + 1]);
            PortableLoops.inverseUpper(p, a, b, c, d, width, inverseRoots[node]);
        }
    }

    @Override
    void forward4To(Prime p, int at, double[] roots, int node, Strip out) {
        forward4(p, at, 1, roots, node);
        for (int row = at; row < at + 4; row++) {
            write(row, out);
        }
    }

    @Override
    void inverse4From(Prime p, int at, double[] inverseRoots, int node, Strip in) {
        for (int row = at; row < at + 4; row++) {
            read(in.grid(), in.start(row), row);
        }
        inverse4(p, at, 1, inverseRoots, node);
    }

    /** Transforms a node of {@code size} rows into its leaves, within the tile. */
    void forward(Prime p, int at, int size, double[] roots, int node) {
        if (size > 1) {
            int radix = radix(size);
            forwardPass(p, at, size, roots, node);
            for (int k = 0; k < radix && size > radix; k++) {
                forward(p, at + k * (size / radix), size / radix, roots, radix * node + k);
            }
        }
    }

    /** Undoes that, but for a factor of {@code size}. */
    void inverse(Prime p, int at, int size, double[] inverseRoots, int node) {
        if (size > 1) {
            int radix = radix(size);
            for (int k = 0; k < radix && size > radix; k++) {
                inverse(p, at + k * (size / radix), size / radix, inverseRoots, radix * node + k);
            }
            inversePass(p, at, size, inverseRoots, node);
        }
    }

    /** Multiplies the residue in row r and column c by bases[c]^r. Overwrites {@code powers}. */
    void twist(Prime p, int rows, double[] bases, double[] powers) {
        System.arraycopy(bases, 0, powers, 0, width);
        for (int row = 1; row < rows; row++) {
            PortableLoops.twist(p, x[row], powers, bases, width);
        }
    }

    /** Makes this tile's rows the columns of another, for as many columns as that has. */
    void transposeTo(PortableTile target) {
        for (int row = 0; row < target.width; row += GROUP) {
            transposeGroup(row, target.x);
        }
    }

    private void transposeGroup(int row, double[][] target) {
        double[] x0 = x[row];
        double[] x1 = x[row + 1];
        double[] x2 = x[row + 2];
        double[] x3 = x[row + 3];
        double[] x4 = x[row + 4];
        double[] x5 = x[row + 5];
        double[] x6 = x[row + 6];
        double[] x7 = x[row + 7];
        for (int i = 0; i < width; i++) {
            double[] line = target[i];
            line[row] = x0[i];
            line[row + 1] = x1[i];
            line[row + 2] = x2[i];
            line[row + 3] = x3[i];
            line[row + 4] = x4[i];
            line[row + 5] = x5[i];
            line[row + 6] = x6[i];
            line[row + 7] = x7[i];
        }
    }
}
