package dev.sunder.forkjoin.transform;

import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.kernel.transform.Band;
import dev.sunder.forkjoin.kernel.transform.MixedRadix;
import dev.sunder.forkjoin.kernel.transform.Prime;
import dev.sunder.forkjoin.kernel.transform.PrimeField;
import dev.sunder.forkjoin.kernel.transform.Strip;
import dev.sunder.forkjoin.kernel.transform.Tile;
import dev.sunder.forkjoin.kernel.transform.TransformKernel;
import dev.sunder.forkjoin.warmup.Exercise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The rehearsal of the transform. It calls the kernels directly, on buffers that are made beforehand. It lasts until C2
 * has compiled the loop that runs least, so every loop is called several times, for a hundred iterations or more in all.
 */
final class TransformExercises {
    private static final PrimeField FIELD = PrimeField.ALL.get(0);
    private static final Prime P = FIELD.prime();
    private static final int TILE_ROWS = 32;
    private static final int TILE_WIDTH = 32;

    /** The shortest row; rows with an odd and an even number of levels on any kernel; and a row of several blocks. */
    private static final int[] ROW_LENGTHS = {16, 32, 128, 2048};

    /** A row whose roots lie beyond the shared tables. */
    private static final int DISTANT_ROW = 1 << 14;

    private final Words words = Words.zeros(MixedRadix.BLOCK);
    private final Words digits = Words.zeros(MixedRadix.BLOCK);
    private final double[] roots = FIELD.roots().table(TILE_ROWS);
    private final double[] x = new double[2048];
    private final double[] y = new double[2048];
    private final List<Exercise<TransformKernel>> exercises = new ArrayList<>();

    private TransformExercises() {
        for (int i = 0; i < words.length(); i++) {
            words.set(i, (i * 0x9E37_79B9_7F4A_7C15L) >>> 15);
        }
    }

    static List<Exercise<TransformKernel>> all() {
        TransformExercises all = new TransformExercises();
        all.addColumns();
        all.addRows();
        all.addDigits();
        return all.exercises;
    }

    private void addColumns() {
        Function<TransformKernel, Tile> newTile = kernel -> kernel.newTile(TILE_ROWS, TILE_WIDTH);
        Strip strip = new Strip(new double[TILE_ROWS * TILE_WIDTH], 0, TILE_WIDTH);
        add("load", newTile, tile -> {
            for (int length : new int[] {0, 3, 8, TILE_WIDTH - 1, TILE_WIDTH}) {
                tile.load(P, words.first(length), false, 0);
                tile.load(P, words.first(length), true, 1);
            }
            tile.clear(2, 1);
            tile.copy(0, 2, 2);
        });
        add("column butterflies", newTile, tile -> {
            for (int row = 0; row < TILE_ROWS; row++) {
                tile.load(P, words.first(TILE_WIDTH), false, row);
            }
            tile.forward(P, 0, TILE_ROWS, roots, 0, strip);
            tile.add(P, 0, 0, 0, TILE_ROWS);
            for (int row = 0; row < TILE_ROWS; row++) {
                tile.write(row, strip);
            }
            tile.inverse(P, 0, TILE_ROWS, roots, 0, strip);
        });
        add("truncation", newTile, tile -> {
            for (int row = 0; row < TILE_ROWS; row++) {
                tile.writeSum(0, -1, 1, strip, row);
            }
            tile.inverse(P, 0, 2, roots, 0, strip);
            tile.forward(P, 0, 2, roots, 0, strip);
            for (int rows = 0; rows <= 4; rows++) {
                tile.forward2(P, 0, rows, rows, roots[1]);
                tile.addMultiple(P, 0, 2, 0, roots[1], rows, rows);
                tile.add(P, rows, 0, rows, rows);
                tile.inverse2(P, 0, rows, rows, roots[1]);
            }
        });
    }

    private void addRows() {
        for (int length : ROW_LENGTHS) {
            Band near = new Band(FIELD, 0, Math.max(1, 128 / length), 0);
            Band distant = new Band(FIELD, DISTANT_ROW, near.rows(), 0);
            add("rows of " + length, kernel -> kernel.newBandKernel(near.rows(), length), kernel -> {
                Arrays.fill(x, 0, near.rows() * length, 3);
                Arrays.fill(y, 0, near.rows() * length, 5);
                kernel.multiply(near, x, y, true);
                if (length <= 128) {
                    kernel.forward(distant, y);
                    kernel.multiply(distant, x, y, false);
                    kernel.sumOfProducts(distant, x, y, y, y, y);
                }
            });
        }
    }

    private void addDigits() {
        double[][] residues = {x, y, new double[MixedRadix.BLOCK]};
        double[][] factors = {{roots[1]}, {roots[2], roots[3]}};
        add("Garner's method", kernel -> kernel, kernel -> {
            for (int count : new int[] {kernel.leafLength(), 16, MixedRadix.BLOCK}) {
                Arrays.fill(x, 0, count, 3);
                Arrays.fill(y, 0, count, 5);
                Arrays.fill(residues[2], 0, count, 7);
                kernel.toDigits(P, residues, 0, count, factors[0]);
                kernel.normalize(P, x, 0, digits.first(count));
                kernel.toDigits(P, residues, 0, count, factors[1]);
                kernel.splitColumns(residues, 0, count);
            }
        });
    }

    /** Makes each kernel's buffers only once, since a rehearsal takes any allocation for uncompiled code. */
    private <B> void add(String name, Function<TransformKernel, B> newBuffers, Consumer<B> body) {
        B portable = newBuffers.apply(TransformKernel.PORTABLE);
        B vector = newBuffers.apply(TransformKernel.vector());
        exercises.add(
                new Exercise<>(name, kernel -> body.accept(kernel == TransformKernel.PORTABLE ? portable : vector)));
    }
}
