package dev.sunder.forkjoin.kernel.matrix;

/**
 * A block with its weights: one of the addends of a factor, or one of the targets of a product. It may be smaller than
 * the matrix that it stands for, whose other entries are then zeros: that is how odd sizes are halved without padding.
 *
 * @param blend for a target, how the product is blended into it; for an addend, only the scale counts
 */
public record Term<A>(Block<A> block, Blend blend) {
    public Term<A> clip(int row, int column, int rows, int columns) {
        return new Term<>(block.clip(row, column, rows, columns), blend);
    }

    public Term<A> transpose() {
        return new Term<>(block.transpose(), blend);
    }

    public Term<A> negate() {
        return new Term<>(block, new Blend(blend.keep(), -blend.scale()));
    }

    /** Returns this target for a later product, which adds to what the first has left. */
    public Term<A> again() {
        return new Term<>(block, new Blend(1, blend.scale()));
    }
}
