package dev.sunder.forkjoin.linear.factor;

import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.Arrays;

/**
 * A product of Householder reflections, Q = I − V·T·Vᵀ. V is the part of {@code v} below the diagonal, with ones on the
 * diagonal and zeros above. T is upper triangular, and its zeros are stored.
 */
record BlockReflector(Block<double[]> v, Block<double[]> t) {
    /** Bounds the scratch: the width of V times the columns that are reflected at once. */
    private static final int MOST_DOTS = 200_000;

    /** Sets c ← Q·c, or Qᵀ·c. */
    void apply(boolean transposed, Block<double[]> c) {
        int width = v.columns();
        int step = Partitioning.evenPieceLength(c.columns(), MOST_DOTS / width, 1);
        for (int j = 0; j < c.columns(); j += step) {
            Block<double[]> top = c.clip(0, j, width, step);
            Block<double[]> bottom = c.clip(width, j, c.rows(), step);
            try (Scratch scratch = Task.scratch()) {
                Block<double[]> head = head(scratch);
                Block<double[]> dots = Blocks.borrowColumnMajor(scratch, width, top.columns());
                Block<double[]> weights = Blocks.borrowColumnMajor(scratch, width, top.columns());
                Blocks.multiply(1, head.transpose(), top, 0, dots);
                Blocks.multiply(1, tail().transpose(), bottom, 1, dots);
                if (transposed) {
                    Blocks.multiply(1, t.transpose(), dots, 0, weights);
                } else {
                    Blocks.multiply(1, t, dots, 0, weights);
                }
                Blocks.multiply(-1, head, weights, 1, top);
                Blocks.multiply(-1, tail(), weights, 1, bottom);
            }
        }
    }

    /** Returns the product of the reflections {@code [from, to)}, which leaves the rows above {@code from} alone. */
    BlockReflector part(int from, int to) {
        int width = to - from;
        return new BlockReflector(v.clip(from, from, v.rows(), width), t.clip(from, from, width, width));
    }

    /** Completes T from those of the parts before and after a cut: T₁₂ = −T₁₁·V₁ᵀ·V₂·T₂₂. */
    void join(int cut) {
        int width = v.columns();
        BlockReflector second = part(cut, width);
        Block<double[]> t12 = t.clip(0, cut, cut, width);
        try (Scratch scratch = Task.scratch()) {
            Block<double[]> left = Blocks.borrowColumnMajor(scratch, cut, width - cut);
            Blocks.multiply(1, v.clip(cut, 0, width - cut, cut).transpose(), second.head(scratch), 0, t12);
            Blocks.multiply(1, v.clip(width, 0, v.rows(), cut).transpose(), second.tail(), 1, t12);
            Blocks.multiply(1, t.clip(0, 0, cut, cut), t12, 0, left);
            Blocks.multiply(-1, left, second.t, 0, t12);
        }
    }

    /** Copies the square top of V, whose place {@code v} shares with R. */
    private Block<double[]> head(Scratch scratch) {
        int width = v.columns();
        Block<double[]> head = Blocks.borrowColumnMajor(scratch, width, width);
        for (int j = 0; j < width; j++) {
            int diagonal = head.index(j, j);
            Arrays.fill(head.array(), diagonal - j, diagonal, 0);
            head.array()[diagonal] = 1;
            System.arraycopy(v.array(), v.index(j + 1, j), head.array(), diagonal + 1, width - j - 1);
        }
        return head;
    }

    private Block<double[]> tail() {
        return v.clip(v.columns(), 0, v.rows(), v.columns());
    }
}
