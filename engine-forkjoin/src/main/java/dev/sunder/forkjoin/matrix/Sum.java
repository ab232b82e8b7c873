package dev.sunder.forkjoin.matrix;

import dev.sunder.forkjoin.kernel.matrix.Blend;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.kernel.matrix.MatrixKernel;
import dev.sunder.forkjoin.kernel.matrix.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Signed blocks that are never added up in memory: a factor of a {@link Product}, or the places where it goes. */
record Sum<A>(List<Term<A>> terms) {
    static <A> Sum<A> of(Block<A> block) {
        return new Sum<>(List.of(new Term<>(block, Blend.ADD)));
    }

    /** Returns the target c ← alpha·product + beta·c. */
    static <A> Sum<A> target(double alpha, double beta, Block<A> c) {
        return new Sum<>(List.of(new Term<>(c, new Blend(beta, alpha))));
    }

    Sum<A> plus(Sum<A> other) {
        List<Term<A>> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return new Sum<>(both);
    }

    Sum<A> minus(Sum<A> other) {
        return plus(other.negate());
    }

    Sum<A> negate() {
        return map(Term::negate);
    }

    Sum<A> clip(int row, int column, int rows, int columns) {
        return map(term -> term.clip(row, column, rows, columns));
    }

    Sum<A> transpose() {
        return map(Term::transpose);
    }

    Sum<A> again() {
        return map(Term::again);
    }

    Term<A> first() {
        return terms.get(0);
    }

    boolean isColumnMajor() {
        return first().block().isColumnMajor();
    }

    /** Tells whether this is one block of the given shape. */
    boolean isSingle(int rows, int columns) {
        return terms.size() == 1 && first().block().hasShape(rows, columns);
    }

    /** Tells whether this is one block of the given shape whose rows are contiguous, as a tile needs them. */
    boolean liesInRows(int rows, int columns) {
        return isSingle(rows, columns) && first().block().columnStride() == 1;
    }

    /** Blends finished entries of a product into every target, with their corner at (row, column). */
    void write(MatrixKernel<A> kernel, int row, int column, Block<A> finished) {
        for (Term<A> term : terms) {
            Block<A> target = term.block().clip(row, column, finished.rows(), finished.columns());
            kernel.blend(finished.clip(0, 0, target.rows(), target.columns()), target, term.blend());
        }
    }

    private Sum<A> map(UnaryOperator<Term<A>> change) {
        List<Term<A>> changed = new ArrayList<>(terms.size());
        for (Term<A> term : terms) {
            changed.add(change.apply(term));
        }
        return new Sum<>(changed);
    }
}
