package dev.sunder.forkjoin.matrix.operand;

import dev.sunder.forkjoin.kernel.matrix.PackingKernel;

/**
 * The sizes at which a matrix product changes its method. The matrix benchmarks set {@link #DEFAULT}; tests lower them.
 * An instance never changes once it is returned: each {@code with} method makes a copy.
 */
public final class MatrixCutoffs {
    public static final MatrixCutoffs DEFAULT = new MatrixCutoffs();

    private int strassenBase = 128;
    private int strassenLeaf = 900;
    private int gauss = 384;
    private int triangleBase = 96;
    private int longWork = 1000;
    private int unpackedSide = 64;
    private int panelDepth = 384;
    private int panelEntries = 1_100_000;
    private int blockEntries = Integer.MAX_VALUE;
    private int longDepth = 1536;
    private int smallResult = 1 << 16;
    private int taskWork = 1 << 20;
    private boolean portableOnly;

    private MatrixCutoffs() {}

    /** Pinned Strassen takes a first level if every dimension is at least this. */
    public int strassenBase() {
        return strassenBase;
    }

    /** A level of Strassen pays, against the memory traffic that it adds, if it leaves halves this large. */
    public int strassenLeaf() {
        return strassenLeaf;
    }

    /** From this dimension on, the real product that Gauss's method saves costs more than the scan. */
    public int gauss() {
        return gauss;
    }

    /** A triangle up to this order is cut from a whole square: smaller products would spend their time packing. */
    public int triangleBase() {
        return triangleBase;
    }

    /** Up to this many multiply-adds, an exact product is done in longs sooner than turned into doubles. */
    public int longWork() {
        return longWork;
    }

    /** A product with sides below this needs no task, and one with no more columns than this does not repay packing. */
    public int unpackedSide() {
        return unpackedSide;
    }

    /**
     * The most depth that is summed in one chain (BLIS's KC). Each such panel costs a pass over the result, but a
     * deeper one leaves fewer columns in the second-level cache. It is one for all kernels, as it decides the bits, and
     * may not exceed {@link PackingKernel#MAX_DEPTH}.
     */
    public int panelDepth() {
        return panelDepth;
    }

    /** The same for a leaf of Strassen with several targets, whose factors' many terms are read faster in longer runs. */
    public int leafPanelDepth() {
        return Math.min(PackingKernel.MAX_DEPTH, panelDepth * 4 / 3);
    }

    /** The most entries of either factor of a panel product, which bounds the copies that the threads share. */
    public int panelEntries() {
        return panelEntries;
    }

    /** The most entries of the right factor that a task packs. A kernel asks for fewer. */
    public int blockEntries() {
        return blockEntries;
    }

    /** Beyond this depth, a small result is summed as two halves side by side, and a narrow product in turn. */
    public int longDepth() {
        return longDepth;
    }

    /** A result of up to this many entries is too small to share out among many threads. */
    public int smallResult() {
        return smallResult;
    }

    /** The multiply-adds that make a task worth its split. */
    public int taskWork() {
        return taskWork;
    }

    /** Whether to stay on the portable kernel even if the vector one is ready. */
    public boolean portableOnly() {
        return portableOnly;
    }

    public MatrixCutoffs withStrassenBase(int value) {
        MatrixCutoffs copy = copy();
        copy.strassenBase = value;
        return copy;
    }

    public MatrixCutoffs withStrassenLeaf(int value) {
        MatrixCutoffs copy = copy();
        copy.strassenLeaf = value;
        return copy;
    }

    public MatrixCutoffs withGauss(int value) {
        MatrixCutoffs copy = copy();
        copy.gauss = value;
        return copy;
    }

    public MatrixCutoffs withTriangleBase(int value) {
        MatrixCutoffs copy = copy();
        copy.triangleBase = value;
        return copy;
    }

    public MatrixCutoffs withLongWork(int value) {
        MatrixCutoffs copy = copy();
        copy.longWork = value;
        return copy;
    }

    public MatrixCutoffs withUnpackedSide(int value) {
        MatrixCutoffs copy = copy();
        copy.unpackedSide = value;
        return copy;
    }

    public MatrixCutoffs withPanelDepth(int value) {
        MatrixCutoffs copy = copy();
        copy.panelDepth = value;
        return copy;
    }

    public MatrixCutoffs withPanelEntries(int value) {
        MatrixCutoffs copy = copy();
        copy.panelEntries = value;
        return copy;
    }

    public MatrixCutoffs withBlockEntries(int value) {
        MatrixCutoffs copy = copy();
        copy.blockEntries = value;
        return copy;
    }

    public MatrixCutoffs withLongDepth(int value) {
        MatrixCutoffs copy = copy();
        copy.longDepth = value;
        return copy;
    }

    public MatrixCutoffs withSmallResult(int value) {
        MatrixCutoffs copy = copy();
        copy.smallResult = value;
        return copy;
    }

    public MatrixCutoffs withTaskWork(int value) {
        MatrixCutoffs copy = copy();
        copy.taskWork = value;
        return copy;
    }

    public MatrixCutoffs withPortableOnly(boolean value) {
        MatrixCutoffs copy = copy();
        copy.portableOnly = value;
        return copy;
    }

    private MatrixCutoffs copy() {
        MatrixCutoffs copy = new MatrixCutoffs();
        copy.strassenBase = strassenBase;
        copy.strassenLeaf = strassenLeaf;
        copy.gauss = gauss;
        copy.triangleBase = triangleBase;
        copy.longWork = longWork;
        copy.unpackedSide = unpackedSide;
        copy.panelDepth = panelDepth;
        copy.panelEntries = panelEntries;
        copy.blockEntries = blockEntries;
        copy.longDepth = longDepth;
        copy.smallResult = smallResult;
        copy.taskWork = taskWork;
        copy.portableOnly = portableOnly;
        return copy;
    }
}
