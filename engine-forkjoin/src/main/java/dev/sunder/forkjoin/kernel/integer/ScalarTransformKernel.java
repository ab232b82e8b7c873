package dev.sunder.forkjoin.kernel.integer;

/** The transform's loops, one residue at a time. It is also the plainest statement of what each loop does. */
final class ScalarTransformKernel implements TransformKernel {
    @Override
    public int leafLength() {
        return 1;
    }

    @Override
    public void load(Prime p, Words words, boolean signed, double[] x, int at) {
        for (int i = 0; i < words.length(); i++) {
            x[at + i] = p.residue(words.get(i), signed);
        }
    }

    @Override
    public void forward2(Prime p, double[] x, int at, int distance, int count, double root) {
        for (int i = at; i < at + count; i++) {
            double x0 = p.reduce(x[i]);
            double x1 = p.multiply(x[i + distance], root);
            x[i] = x0 + x1;
            x[i + distance] = x0 - x1;
        }
    }

    @Override
    public void inverse2(Prime p, double[] x, int at, int distance, int count, double inverseRoot) {
        for (int i = at; i < at + count; i++) {
            double x0 = x[i];
            double x1 = x[i + distance];
            x[i] = p.reduce(x0 + x1);
            x[i + distance] = p.multiply(x0 - x1, inverseRoot);
        }
    }

    @Override
    public void forward4(Prime p, double[] x, int at, int quarter, int nodes, double[] roots, int node) {
        for (int k = 0; k < nodes; k++) {
            double w = roots[node + k];
            double w0 = roots[2 * (node + k)];
            double w1 = roots[2 * (node + k) + 1];
            int start = at + 4 * quarter * k;
            for (int i = start; i < start + quarter; i++) {
                double x0 = p.reduce(x[i]);
                double x1 = x[i + quarter];
                double x2 = p.multiply(x[i + 2 * quarter], w);
                double x3 = p.multiply(x[i + 3 * quarter], w);
                double y1 = p.multiply(x1 + x3, w0);
                double y3 = p.multiply(x1 - x3, w1);
                x[i] = x0 + x2 + y1;
                x[i + quarter] = x0 + x2 - y1;
                x[i + 2 * quarter] = x0 - x2 + y3;
                x[i + 3 * quarter] = x0 - x2 - y3;
            }
        }
    }

    @Override
    public void inverse4(Prime p, double[] x, int at, int quarter, int nodes, double[] inverseRoots, int node) {
        for (int k = 0; k < nodes; k++) {
            double w = inverseRoots[node + k];
            double w0 = inverseRoots[2 * (node + k)];
            double w1 = inverseRoots[2 * (node + k) + 1];
            int start = at + 4 * quarter * k;
            for (int i = start; i < start + quarter; i++) {
                double y0 = x[i] + x[i + quarter];
                double y1 = p.multiply(x[i] - x[i + quarter], w0);
                double y2 = x[i + 2 * quarter] + x[i + 3 * quarter];
                double y3 = p.multiply(x[i + 2 * quarter] - x[i + 3 * quarter], w1);
                x[i] = p.reduce(y0 + y2);
                x[i + quarter] = p.reduce(y1 + y3);
                x[i + 2 * quarter] = p.multiply(y0 - y2, w);
                x[i + 3 * quarter] = p.multiply(y1 - y3, w);
            }
        }
    }

    @Override
    public void multiplyLeaves(
            Prime p, double[] x, double[] y, int at, int count, double[] roots, int node, double[] work) {
        for (int i = at; i < at + count; i++) {
            x[i] = p.multiply(x[i], p.reduce(y[i]));
        }
    }

    @Override
    public void combine(Prime p, double[] out, int at, Term x, Term y, int count) {
        for (int i = 0; i < count; i++) {
            out[at + i] = p.reduce(
                    p.multiply(x.array()[x.at() + i], x.factor()) + p.multiply(y.array()[y.at() + i], y.factor()));
        }
    }

    @Override
    public void normalize(Prime p, double[] x, int at, long[] digits, int digitsAt, int count) {
        long prime = p.asLong();
        for (int i = 0; i < count; i++) {
            long balanced = (long) x[at + i];
            long digit = balanced + (balanced >> 63 & prime);
            digits[digitsAt + i] = digit;
            x[at + i] = (double) digit;
        }
    }
}
