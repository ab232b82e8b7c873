package dev.sunder.forkjoin.kernel.transform;

/**
 * Adjacent columns of a grid, as many as a {@link Tile} has.
 *
 * @param at where they start in the first row
 * @param stride the length of the grid's rows
 */
@SuppressWarnings("ArrayRecordComponent") // A view of an array that others own; never compared.
public record Strip(double[] grid, int at, int stride) {
    int start(int row) {
        return at + row * stride;
    }
}
