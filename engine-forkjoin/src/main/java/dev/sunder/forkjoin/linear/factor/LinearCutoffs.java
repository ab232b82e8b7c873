package dev.sunder.forkjoin.linear.factor;

/** The sizes at which the factorizations change their method. They decide the bits, so none follows the thread count. */
public final class LinearCutoffs {
    /** Set by the linear algebra benchmarks. */
    public static final LinearCutoffs DEFAULT = new LinearCutoffs(1);

    private final int divisor;

    private LinearCutoffs(int divisor) {
        this.divisor = divisor;
    }

    /** Returns cutoffs that a matrix of order 40 crosses, for tests. */
    public static LinearCutoffs lowered() {
        return new LinearCutoffs(8);
    }

    /** Up to this order, a factorization is too brief to split, cancel or trace. */
    public int unblockedOrder() {
        return 32 / divisor;
    }

    /** Up to this order, LU or Cholesky by the kernel's loops on one thread is faster than by products. */
    int eliminationOrder() {
        return Math.max(unblockedOrder(), 192 / (divisor * divisor));
    }

    /** The order of a leaf of a triangular solve. Its multiples leave whole tiles in the products. */
    int triangleLeafOrder() {
        return 24 / divisor;
    }

    /** The columns of a leaf of LU. Cholesky halves a small matrix at a multiple of it. */
    int leafWidth() {
        return 16 / divisor;
    }

    /** The columns of a leaf of QR, whose dot products are scalar. Columns that outgrow the cache are taken fewer at once. */
    int reflectionLeafWidth(int rows) {
        return Math.max(2, (rows > 8 * pieceRows() ? 4 : 8) / divisor);
    }

    /** A wider panel makes deeper and so faster updates, but is itself slower, and must finish within one update. */
    int luPanelWidth(int order) {
        return (order < 1200 ? 96 : order < 3000 ? 192 : 384) / divisor;
    }

    /** A higher panel makes deeper updates too, but leaves more of the work to the slower triangular solve. */
    int choleskyPanelHeight(int order) {
        return (order < 1200 ? 96 : 192) / divisor;
    }

    /** Like {@link #luPanelWidth}. The triangular factors add work in proportion to it. */
    int qrPanelWidth(int columns) {
        return (columns < 400 ? 32 : columns < 1200 ? 48 : columns < 3000 ? 96 : 192) / divisor;
    }

    /** The most right-hand sides that one task of a triangular solve takes. It fits a scratch row. */
    int stripWidth() {
        return 480 / divisor;
    }

    /** From this many right-hand sides on, vector loops repay copying the rows. */
    int leastCopiedWidth() {
        return 48 / divisor;
    }

    /** The rows of long columns that one piece of a parallel loop takes. */
    public int pieceRows() {
        return 4096 / (divisor * divisor);
    }

    /** Tells whether so many multiply-adds in products are worth a fork. */
    boolean forks(long work) {
        return work * divisor * divisor * divisor > 1 << 20;
    }
}
