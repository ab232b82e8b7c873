package dev.sunder.forkjoin.kernel.transform;

import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.DOUBLES;
import static dev.sunder.forkjoin.kernel.transform.VectorTransformKernel.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The butterflies of {@link VectorTransformKernel}, which explains their idioms.
 *
 * <p>Each radix-4 butterfly stands here three times: in a loop along one node, in the same between a tile and a grid,
 * and in a loop across the nodes just above the leaves. There a node is a single butterfly, and starting a loop for each
 * would cost as much as the arithmetic. One loop that served all would keep its bounds checks, and be half as slow again.
 */
final class VectorButterflies {
    private VectorButterflies() {}

    static void forward2(Prime p, double[] x, int at, int distance, int count, double root) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, root);
        for (int i = at; i < at + count; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + distance);
            x0 = x0.fma(inverse, round).sub(round).fma(minusP, x0);
            DoubleVector h = x1.fma(w, bias);
            x1 = h.mul(inverse).fma(minusP, h).add(x1.fma(w, bias.sub(h)));
            x0.add(x1).intoArray(x, i);
            x0.sub(x1).intoArray(x, i + distance);
        }
    }

    static void inverse2(Prime p, double[] x, int at, int distance, int count, double root) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, root);
        for (int i = at; i < at + count; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + distance);
            DoubleVector y0 = x0.add(x1);
            DoubleVector y1 = x0.sub(x1);
            y0.fma(inverse, round).sub(round).fma(minusP, y0).intoArray(x, i);
            DoubleVector h = y1.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(y1.fma(w, bias.sub(h))).intoArray(x, i + distance);
        }
    }

    /** Two levels of forward butterflies below one node. */
    static void forward4(Prime p, double[] x, int at, int quarter, double[] roots, int node) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, roots[node]);
        DoubleVector w0 = broadcast(DOUBLES, roots[2 * node]);
        DoubleVector w1 = broadcast(DOUBLES, roots[2 * node + 1]);
        for (int i = at; i < at + quarter; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + quarter);
            DoubleVector x2 = fromArray(DOUBLES, x, i + 2 * quarter);
            DoubleVector x3 = fromArray(DOUBLES, x, i + 3 * quarter);
            x0 = x0.fma(inverse, round).sub(round).fma(minusP, x0);
            DoubleVector h = x2.fma(w, bias);
            x2 = h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h)));
            h = x3.fma(w, bias);
            x3 = h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h)));

            DoubleVector y1 = x1.add(x3);
            h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y3 = x1.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));
            DoubleVector y0 = x0.add(x2);
            DoubleVector y2 = x0.sub(x2);

            y0.add(y1).intoArray(x, i);
            y0.sub(y1).intoArray(x, i + quarter);
            y2.add(y3).intoArray(x, i + 2 * quarter);
            y2.sub(y3).intoArray(x, i + 3 * quarter);
        }
    }

    /** Like {@link #forward4}, but stores the quarters in four rows of a grid. The arithmetic hides the cache misses. */
    static void forward4To(Prime p, double[] x, int at, int quarter, double[] roots, int node, Strip out, int row) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, roots[node]);
        DoubleVector w0 = broadcast(DOUBLES, roots[2 * node]);
        DoubleVector w1 = broadcast(DOUBLES, roots[2 * node + 1]);
        double[] grid = out.grid();
        int shift0 = out.start(row) - at;
        int shift1 = shift0 + out.stride();
        int shift2 = shift1 + out.stride();
        int shift3 = shift2 + out.stride();
        for (int i = at; i < at + quarter; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + quarter);
            DoubleVector x2 = fromArray(DOUBLES, x, i + 2 * quarter);
            DoubleVector x3 = fromArray(DOUBLES, x, i + 3 * quarter);
            x0 = x0.fma(inverse, round).sub(round).fma(minusP, x0);
            DoubleVector h = x2.fma(w, bias);
            x2 = h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h)));
            h = x3.fma(w, bias);
            x3 = h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h)));

            DoubleVector y1 = x1.add(x3);
            h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y3 = x1.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));
            DoubleVector y0 = x0.add(x2);
            DoubleVector y2 = x0.sub(x2);

            y0.add(y1).intoArray(grid, i + shift0);
            y0.sub(y1).intoArray(grid, i + shift1);
            y2.add(y3).intoArray(grid, i + shift2);
            y2.sub(y3).intoArray(grid, i + shift3);
        }
    }

    /** The last two levels of forward butterflies, for consecutive nodes with four leaves each. */
    static void forward4ToLeaves(Prime p, double[] x, int at, int nodes, double[] roots, int node) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        for (int k = 0; k < nodes; k++) {
            DoubleVector w = broadcast(DOUBLES, roots[node + k]);
            DoubleVector w0 = broadcast(DOUBLES, roots[2 * (node + k)]);
            DoubleVector w1 = broadcast(DOUBLES, roots[2 * (node + k) + 1]);
            int i = at + 4 * LANES * k;
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + LANES);
            DoubleVector x2 = fromArray(DOUBLES, x, i + 2 * LANES);
            DoubleVector x3 = fromArray(DOUBLES, x, i + 3 * LANES);
            x0 = x0.fma(inverse, round).sub(round).fma(minusP, x0);
            DoubleVector h = x2.fma(w, bias);
            x2 = h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h)));
            h = x3.fma(w, bias);
            x3 = h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h)));

            DoubleVector y1 = x1.add(x3);
            h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y3 = x1.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));
            DoubleVector y0 = x0.add(x2);
            DoubleVector y2 = x0.sub(x2);

            y0.add(y1).intoArray(x, i);
            y0.sub(y1).intoArray(x, i + LANES);
            y2.add(y3).intoArray(x, i + 2 * LANES);
            y2.sub(y3).intoArray(x, i + 3 * LANES);
        }
    }

    /** Undoes {@link #forward4}, but for a factor of 4. */
    static void inverse4(Prime p, double[] x, int at, int quarter, double[] roots, int node) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, roots[node]);
        DoubleVector w0 = broadcast(DOUBLES, roots[2 * node]);
        DoubleVector w1 = broadcast(DOUBLES, roots[2 * node + 1]);
        for (int i = at; i < at + quarter; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + quarter);
            DoubleVector x2 = fromArray(DOUBLES, x, i + 2 * quarter);
            DoubleVector x3 = fromArray(DOUBLES, x, i + 3 * quarter);
            DoubleVector y0 = x0.add(x1);
            DoubleVector y1 = x0.sub(x1);
            DoubleVector h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y2 = x2.add(x3);
            DoubleVector y3 = x2.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));

            x0 = y0.add(y2);
            x1 = y1.add(y3);
            x2 = y0.sub(y2);
            x3 = y1.sub(y3);
            x0.fma(inverse, round).sub(round).fma(minusP, x0).intoArray(x, i);
            x1.fma(inverse, round).sub(round).fma(minusP, x1).intoArray(x, i + quarter);
            h = x2.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h))).intoArray(x, i + 2 * quarter);
            h = x3.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h))).intoArray(x, i + 3 * quarter);
        }
    }

    /** Like {@link #inverse4}, but takes the quarters from four rows of a grid. */
    static void inverse4From(Prime p, double[] x, int at, int quarter, double[] roots, int node, Strip in, int row) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        DoubleVector w = broadcast(DOUBLES, roots[node]);
        DoubleVector w0 = broadcast(DOUBLES, roots[2 * node]);
        DoubleVector w1 = broadcast(DOUBLES, roots[2 * node + 1]);
        double[] grid = in.grid();
        int shift0 = in.start(row) - at;
        int shift1 = shift0 + in.stride();
        int shift2 = shift1 + in.stride();
        int shift3 = shift2 + in.stride();
        for (int i = at; i < at + quarter; i += LANES) {
            DoubleVector x0 = fromArray(DOUBLES, grid, i + shift0);
            DoubleVector x1 = fromArray(DOUBLES, grid, i + shift1);
            DoubleVector x2 = fromArray(DOUBLES, grid, i + shift2);
            DoubleVector x3 = fromArray(DOUBLES, grid, i + shift3);
            DoubleVector y0 = x0.add(x1);
            DoubleVector y1 = x0.sub(x1);
            DoubleVector h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y2 = x2.add(x3);
            DoubleVector y3 = x2.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));

            x0 = y0.add(y2);
            x1 = y1.add(y3);
            x2 = y0.sub(y2);
            x3 = y1.sub(y3);
            x0.fma(inverse, round).sub(round).fma(minusP, x0).intoArray(x, i);
            x1.fma(inverse, round).sub(round).fma(minusP, x1).intoArray(x, i + quarter);
            h = x2.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h))).intoArray(x, i + 2 * quarter);
            h = x3.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h))).intoArray(x, i + 3 * quarter);
        }
    }

    /** Undoes {@link #forward4ToLeaves}, but for a factor of 4. */
    static void inverse4FromLeaves(Prime p, double[] x, int at, int nodes, double[] roots, int node) {
        DoubleVector minusP = broadcast(DOUBLES, -p.value());
        DoubleVector inverse = broadcast(DOUBLES, p.inverse());
        DoubleVector round = broadcast(DOUBLES, Prime.ROUND);
        DoubleVector bias = broadcast(DOUBLES, p.bias());
        for (int k = 0; k < nodes; k++) {
            DoubleVector w = broadcast(DOUBLES, roots[node + k]);
            DoubleVector w0 = broadcast(DOUBLES, roots[2 * (node + k)]);
            DoubleVector w1 = broadcast(DOUBLES, roots[2 * (node + k) + 1]);
            int i = at + 4 * LANES * k;
            DoubleVector x0 = fromArray(DOUBLES, x, i);
            DoubleVector x1 = fromArray(DOUBLES, x, i + LANES);
            DoubleVector x2 = fromArray(DOUBLES, x, i + 2 * LANES);
            DoubleVector x3 = fromArray(DOUBLES, x, i + 3 * LANES);
            DoubleVector y0 = x0.add(x1);
            DoubleVector y1 = x0.sub(x1);
            DoubleVector h = y1.fma(w0, bias);
            y1 = h.mul(inverse).fma(minusP, h).add(y1.fma(w0, bias.sub(h)));
            DoubleVector y2 = x2.add(x3);
            DoubleVector y3 = x2.sub(x3);
            h = y3.fma(w1, bias);
            y3 = h.mul(inverse).fma(minusP, h).add(y3.fma(w1, bias.sub(h)));

            x0 = y0.add(y2);
            x1 = y1.add(y3);
            x2 = y0.sub(y2);
            x3 = y1.sub(y3);
            x0.fma(inverse, round).sub(round).fma(minusP, x0).intoArray(x, i);
            x1.fma(inverse, round).sub(round).fma(minusP, x1).intoArray(x, i + LANES);
            h = x2.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x2.fma(w, bias.sub(h))).intoArray(x, i + 2 * LANES);
            h = x3.fma(w, bias);
            h.mul(inverse).fma(minusP, h).add(x3.fma(w, bias.sub(h))).intoArray(x, i + 3 * LANES);
        }
    }
}
