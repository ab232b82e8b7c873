package dev.sunder.forkjoin.kernel.linear;

/**
 * The reflection I − tau·v·vᵀ that turns a column (alpha; x) into (beta; 0), where v = (1; scale·x): LAPACK's dlarfg.
 */
public record Householder(double beta, double tau, double scale) {
    /** Makes the square of the least double normal, and keeps the sum of a {@link #isTiny} column finite. */
    public static final double MAGNIFIER = 0x1p600;

    private static final double TINY_SQUARES = 0x1p-900;

    /** Takes the sum of the squares of x. If that is zero, nothing is reflected. */
    public static Householder of(double alpha, double squares) {
        boolean reflects = squares != 0;
        double beta = reflects ? Math.copySign(1, -alpha) * Math.sqrt(alpha * alpha + squares) : alpha;
        return new Householder(beta, reflects ? (beta - alpha) / beta : 0, reflects ? 1 / (alpha - beta) : 0);
    }

    /** Tells whether a column's squares may have lost digits to underflow, so that it must be magnified first. */
    public static boolean isTiny(double alpha, double squares) {
        return alpha * alpha + squares < TINY_SQUARES;
    }
}
