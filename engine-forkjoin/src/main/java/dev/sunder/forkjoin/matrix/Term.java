package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Blend;
import dev.sunder.forkjoin.kernel.matrix.Block;

/**
 * One block of a {@link Product}, with its weights. It may be smaller than the product's shape says, and then stands for
 * the top left corner, with zeros elsewhere: that is how odd sizes are halved without padding.
 *
 * @param scale the weight of this block in a factor, or of the product in this target
 * @param keep the weight of a target's old entries; unused in a factor
 */
record Term<A>(Block<A> block, double scale, double keep) {
    static <A> Term<A> plus(Block<A> block) {
        return new Term<>(block, 1, 1);
    }

    Blend blend() {
        return new Blend(keep, scale);
    }

    Term<A> clip(int row, int column, int rows, int columns) {
        return new Term<>(block.clip(row, column, rows, columns), scale, keep);
    }

    Term<A> transpose() {
        return new Term<>(block.transpose(), scale, keep);
    }

    Term<A> negate() {
        return new Term<>(block, -scale, keep);
    }

    /** Returns this target for a later product, which adds to what the first has left. */
    Term<A> again() {
        return new Term<>(block, scale, 1);
    }
}
