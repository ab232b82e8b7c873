package dev.sunder.forkjoin.kernel.transform;

import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LANES;

import dev.sunder.forkjoin.kernel.integer.Words;
import java.util.Arrays;

/** A tile in one array, row after row, so that one loop serves any number of adjacent rows. */
final class VectorTile extends Tile {
    private final double[] x;
    private final int width;

    VectorTile(int rows, int width) {
        this.x = new double[rows * width];
        this.width = width;
    }

    @Override
    public void load(Prime p, Words words, boolean signed, int row) {
        int at = row * width;
        int whole = words.length() & -LANES;
        VectorLoops.load(p, words.first(whole), signed ? VectorLoops.SIGNED_BIAS : VectorLoops.UNSIGNED_BIAS, x, at);
        for (int i = whole; i < words.length(); i++) {
            x[at + i] = Prime.shorten(words.get(i), signed, p.asLong(), p.wordReciprocal());
        }
        Arrays.fill(x, at + words.length(), at + width, 0);
    }

    @Override
    void read(double[] from, int at, int row) {
        System.arraycopy(from, at, x, row * width, width);
    }

    @Override
    void write(int row, double[] to, int at) {
        System.arraycopy(x, row * width, to, at, width);
    }

    @Override
    public void writeSum(int first, double k, int second, Strip out, int row) {
        VectorLoops.combine(x, first * width, k, second * width, out.grid(), out.start(row), width);
    }

    @Override
    public void clear(int at, int rows) {
        Arrays.fill(x, at * width, (at + rows) * width, 0);
    }

    @Override
    public void copy(int from, int to, int rows) {
        System.arraycopy(x, from * width, x, to * width, rows * width);
    }

    @Override
    public void add(Prime p, int to, int first, int second, int rows) {
        VectorLoops.add(p, x, to * width, first * width, x, second * width, rows * width);
    }

    @Override
    public void addMultiple(Prime p, int to, double k, int first, double w, int second, int rows) {
        VectorLoops.addMultiple(p, x, to * width, k, first * width, w, second * width, rows * width);
    }

    @Override
    public void forward2(Prime p, int at, int distance, int pairs, double root) {
        VectorButterflies.forward2(p, x, at * width, distance * width, pairs * width, root);
    }

    @Override
    public void inverse2(Prime p, int at, int distance, int pairs, double inverseRoot) {
        VectorButterflies.inverse2(p, x, at * width, distance * width, pairs * width, inverseRoot);
    }

    @Override
    void forward4(Prime p, int at, int quarter, double[] roots, int node) {
        VectorButterflies.forward4(p, x, at * width, quarter * width, roots, node);
    }

    @Override
    void inverse4(Prime p, int at, int quarter, double[] inverseRoots, int node) {
        VectorButterflies.inverse4(p, x, at * width, quarter * width, inverseRoots, node);
    }

    @Override
    void forward4To(Prime p, int at, double[] roots, int node, Strip out) {
        VectorButterflies.forward4To(p, x, at * width, width, roots, node, out, at);
    }

    @Override
    void inverse4From(Prime p, int at, double[] inverseRoots, int node, Strip in) {
        VectorButterflies.inverse4From(p, x, at * width, width, inverseRoots, node, in, at);
    }
}
