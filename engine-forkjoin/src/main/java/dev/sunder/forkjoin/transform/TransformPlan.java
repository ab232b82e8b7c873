package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.CacheLine;
import dev.sunder.forkjoin.kernel.transform.Band;
import dev.sunder.forkjoin.kernel.transform.BandKernel;
import dev.sunder.forkjoin.kernel.transform.Prime;
import dev.sunder.forkjoin.kernel.transform.PrimeField;
import dev.sunder.forkjoin.kernel.transform.Tile;
import dev.sunder.forkjoin.kernel.transform.TransformKernel;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The primes and the layout of one convolution. Its coefficients lie in a grid, row after row. */
public final class TransformPlan {
    /** Two leaves of the widest kernel. */
    private static final int MIN_LENGTH = 16;

    /** Narrower strips would defeat the prefetcher, and spend their time on starting loops. */
    private static final int MIN_STRIP_WIDTH = 256;

    /** The residues in a strip of few rows: about 10 µs of work, the least that is worth a task. */
    private static final int MIN_STRIP_AREA = 1 << 13;

    /** With fewer leaves than this, a whole convolution takes less time than waking another thread. */
    private static final int MIN_PARALLEL_LEAVES = 1 << 9;

    /** Grids start on a cache line, since a vector that straddles two takes up to twice as long to move. */
    private static final int ALIGNMENT_PADDING = CacheLine.firstAligned(Double.BYTES);

    private final TransformKernel kernel;
    private final List<PrimeField> fields;
    private final boolean signed;
    private final int rowLength;
    private final int treeRows;
    private final int rows;
    private final BufferPool<Tile> tiles = new BufferPool<>(this::newTile);
    private final BufferPool<BandKernel> bandKernels = new BufferPool<>(this::newBandKernel);

    /**
     * @param kernel runs all its loops, since the form of a spectrum depends on the kernel
     * @param fields the first few of {@link PrimeField#ALL}, or any one field
     * @param signed whether words and coefficients have a sign
     * @param rowLength a power of two, from 16 on
     * @param rows how many rows are computed. The convolution is cyclic at the next power of two, and the product must
     *     be zero in the rows up to that
     */
    public TransformPlan(TransformKernel kernel, List<PrimeField> fields, boolean signed, int rowLength, int rows) {
        this.kernel = kernel;
        this.fields = fields;
        this.signed = signed;
        this.rowLength = rowLength;
        this.treeRows = Integer.highestOneBit(2 * rows - 1);
        this.rows = rows;
    }

    /**
     * Plans the product of m by n words.
     *
     * @param termBits bounds the product of any two words by 2^termBits, in magnitude
     */
    public static TransformPlan linear(int m, int n, int termBits, boolean signed) {
        return of(m + n - 1, fieldsFor(Math.min(m, n), termBits, signed), signed);
    }

    /** Like {@link #linear}, but modulo x^length − 1. That is from {@link #cyclicLength}, and holds each factor. */
    public static TransformPlan cyclic(int m, int n, int termBits, boolean signed, int length) {
        return of(length, fieldsFor(Math.min(m, n), termBits, signed), signed);
    }

    /** Returns the first length, from {@code minimum} on, at which a convolution can be cyclic. */
    public static int cyclicLength(int minimum) {
        return Integer.highestOneBit(Math.max(minimum, MIN_LENGTH) - 1) << 1;
    }

    /** Plans at least so many coefficients, on the kernel that is the fastest now. */
    static TransformPlan of(int length, List<PrimeField> fields, boolean signed) {
        TransformKernel kernel = TransformSwitch.INSTANCE.current();
        int rowLength = kernel.rowLength(cyclicLength(length));
        return new TransformPlan(kernel, fields, signed, rowLength, (length - 1) / rowLength + 1);
    }

    static List<PrimeField> fieldsFor(int terms, int termBits, boolean signed) {
        return PrimeField.ALL.subList(0, primesFor(terms, termBits, signed));
    }

    /**
     * This is why the result is exact. A coefficient sums at most {@code terms} products, so its magnitude is at most
     * terms·2^termBits. The Chinese remainder theorem recovers it if the primes' product P exceeds that, or twice that
     * when there is a sign to tell. The margin of 2^-40 covers the rounding of P here, and lets the leading digit be
     * judged alone, for the sign and in {@link dev.sunder.forkjoin.kernel.transform.ThreePrimeSum}.
     */
    public static int primesFor(int terms, int termBits, boolean signed) {
        double range = Math.scalb((double) terms, signed ? termBits + 1 : termBits);
        double capacity = 1 - 0x1p-40;
        for (int i = 0; i < Prime.ALL.size(); i++) {
            capacity *= Prime.ALL.get(i).value();
            if (range < capacity) {
                return i + 1;
            }
        }
        throw new IllegalArgumentException(terms + " terms of " + termBits + " bits exceed the transform's primes");
    }

    /** The number of coefficients that are computed. */
    public int length() {
        return rows * rowLength;
    }

    public int primes() {
        return fields.size();
    }

    TransformKernel kernel() {
        return kernel;
    }

    PrimeField field(int index) {
        return fields.get(index);
    }

    boolean signed() {
        return signed;
    }

    int rowLength() {
        return rowLength;
    }

    int rows() {
        return rows;
    }

    /** The rows of the transform if it were not truncated. */
    int treeRows() {
        return treeRows;
    }

    /** Where coefficient i lies in a grid. */
    int position(int i) {
        return ALIGNMENT_PADDING + i;
    }

    double[] borrowGrid(Scratch scratch) {
        return scratch.doubles(position(length()));
    }

    double[][] borrowGrids(Scratch scratch) {
        double[][] grids = new double[primes()][];
        for (int prime = 0; prime < grids.length; prime++) {
            grids[prime] = borrowGrid(scratch);
        }
        return grids;
    }

    /** Whether the convolution is long enough to share among threads. */
    public boolean isParallel() {
        return length() >= MIN_PARALLEL_LEAVES * Math.max(2, kernel.leafLength());
    }

    /** Runs an action on every strip of a grid's columns, in parallel if there is enough work. */
    void forEachStrip(int prime, double[] grid, Consumer<ColumnTransform> action) {
        Task.forEachIf(isParallel(), rowLength / stripWidth(), strip -> {
            Tile tile = tiles.take();
            action.accept(new ColumnTransform(this, field(prime), tile, grid, strip * stripWidth()));
            tiles.giveBack(tile);
        });
    }

    /** Runs an action on every band of rows, in parallel if there is enough work. */
    void forEachBand(int prime, BiConsumer<BandKernel, Band> action) {
        int bandRows = kernel.bandRows(rowLength);
        Task.forEachIf(isParallel(), (rows - 1) / bandRows + 1, index -> {
            int first = index * bandRows;
            Band band = new Band(field(prime), first, Math.min(bandRows, rows - first), position(first * rowLength));
            BandKernel bandKernel = bandKernels.take();
            action.accept(bandKernel, band);
            bandKernels.giveBack(bandKernel);
        });
    }

    int stripWidth() {
        return Math.min(rowLength, Math.max(MIN_STRIP_WIDTH, MIN_STRIP_AREA / treeRows));
    }

    private Tile newTile() {
        return kernel.newTile(treeRows, stripWidth());
    }

    private BandKernel newBandKernel() {
        return kernel.newBandKernel(Math.min(rows, kernel.bandRows(rowLength)), rowLength);
    }

    @Override
    public String toString() {
        return rows + " rows of " + rowLength + " modulo " + primes() + " primes";
    }
}
