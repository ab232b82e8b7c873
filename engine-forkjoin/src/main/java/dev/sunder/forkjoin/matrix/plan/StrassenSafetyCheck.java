package dev.sunder.forkjoin.matrix.plan;

import dev.sunder.forkjoin.kernel.matrix.Axpby;
import dev.sunder.forkjoin.kernel.matrix.Block;
import dev.sunder.forkjoin.matrix.operand.MatrixCutoffs;
import dev.sunder.forkjoin.matrix.operand.Partitioning;
import dev.sunder.forkjoin.matrix.operand.Precision;
import java.util.List;

/**
 * Proves, from one pass over the factors, that Strassen's and Gauss's short cuts keep the promises of {@code AUTO}: that
 * entry (i, j) errs by at most {@value #BOUND}·k·ε·(|A||B|)ij, and that whole numbers stay exact.
 *
 * <p>Let the rows of A have 2-norms from r to R, and the columns of B from s to S.
 *
 * <ol>
 *   <li><b>No entry of |A||B| is small.</b> If the magnitudes of a row and of a column lie within angles α and β of (1,
 *       …, 1), they lie within α + β of each other. So (|A||B|)ij ≥ r·s·cos(α + β).
 *   <li><b>No sum is large.</b> Let T be what the algorithm would give for an entry if it took every number and sign as
 *       positive. At one level, the worst quadrant is (A11 + A22)(B11 + B22) + A22(B21 + B11) + (A11 + A12)B22 + (A12 +
 *       A22)(B21 + B22). By Cauchy's inequality T is at most a bilinear form in the norms of the pieces of two rows and
 *       two columns, with the matrix (1 0 2; 0 1 2; 2 2 2), whose 2-norm is (3 + √33)/2. Further levels take Kronecker
 *       products of such matrices, and each doubles the rows and the columns that meet. So at depth d, T ≤ (3 +
 *       √33)^d·R·S. Gauss's (p + q)(r + s) + pr + qs multiplies that by 6, where each part of the classical product has
 *       two terms that step 1 bounds from below.
 *   <li><b>Each term is rounded at most N times,</b> which {@link #roundings} counts. So the error is at most
 *       T·N·u/(1 − N·u), with u = ε/2 (Higham, <i>Accuracy and Stability of Numerical Algorithms</i>, lemma 3.1).
 * </ol>
 *
 * <p>A short cut is safe if the bound from 2 and 3 is within the promised multiple of that from 1. If all entries are
 * whole, T must also be at most 2/ε: then every sum is a whole number that the type holds, and nothing is rounded.
 *
 * <p>Norms and alpha must be so far from overflow and underflow that no sum overflows, and that what underflows is lost
 * in {@link #MARGIN}.
 */
final class StrassenSafetyCheck {
    /** The constant of the documented bound. It lets Gaussian matrices take two levels from order 3600 on. */
    static final int BOUND = 32;

    private static final double GROWTH_PER_LEVEL = 3 + Math.sqrt(33);
    private static final int GAUSS_GROWTH = 6;

    /** Covers the rounding of the norms themselves, and underflow. */
    private static final double MARGIN = 1.01;

    private final int depth;
    private final boolean gauss;
    private final double epsilon;
    private final MatrixCutoffs cutoffs;

    /** R·S. */
    private final double greatestSum;

    /** The lower bound of step 1, or 0 if there is none. */
    private final double leastEntry;

    /** The greatest T that keeps whole numbers exact. */
    private final double exactLimit;

    /**
     * Scans the parts of A and of the transpose of B: one each for a real product, and two for Gauss's complex one.
     *
     * @param axpby how the product updates its target
     */
    <A> StrassenSafetyCheck(
            Precision<A> precision, List<Block<A>> a, List<Block<A>> bTransposed, Axpby axpby, MatrixCutoffs cutoffs) {
        this.depth = a.get(0).columns();
        this.gauss = a.size() == 2;
        this.epsilon = precision.epsilon;
        this.cutoffs = cutoffs;
        NormRange rows = NormRange.of(precision, a, cutoffs);
        NormRange columns = NormRange.of(precision, bTransposed, cutoffs);
        double cosine = rows.cosine() * columns.cosine() - rows.sine() * columns.sine();
        boolean moderate = precision.isModerate(axpby.alpha())
                && precision.isModerate(rows.greatest())
                && precision.isModerate(columns.greatest());
        this.greatestSum = MARGIN * rows.greatest() * columns.greatest();
        this.leastEntry = moderate && cosine > 0 ? a.size() * rows.least() * columns.least() * cosine : 0;
        if (leastEntry == 0 || !areWhole(precision, a) || !areWhole(precision, bTransposed)) {
            this.exactLimit = Double.POSITIVE_INFINITY;
        } else {
            // Old entries, or an alpha that is no power of two, may leave no room for sums larger than the classical
            // ones.
            boolean scalesExactly = Math.abs(axpby.alpha()) == Math.scalb(1.0, Math.getExponent(axpby.alpha()));
            this.exactLimit = axpby.beta() == 0 && scalesExactly ? 2 / epsilon : 0;
        }
    }

    /** Tells whether the given levels of Strassen are safe, under Gauss's method if the product is complex. */
    boolean allows(int levels) {
        double sum = greatestSum * Math.pow(GROWTH_PER_LEVEL, levels) * (gauss ? GAUSS_GROWTH : 1);
        double rounding = roundings(levels) * epsilon / 2;
        return leastEntry > 0
                && rounding < 1
                && sum * rounding / (1 - rounding) <= BOUND * epsilon * depth * leastEntry
                && sum <= exactLimit;
    }

    /**
     * Counts the roundings that one term can meet: in the sums of blocks that form its two factors, in its leaf's
     * product, and in a target. A leaf is one chain for each panel, and one update for each panel and each halving of
     * the depth. A target takes at most four leaves a level from each of Gauss's three products. Only one of those is for
     * that target alone and sums its panels there. The others are summed apart, and update it once.
     */
    private double roundings(int levels) {
        int leafDepth = Partitioning.pieces(depth, 1 << levels);
        double inFactors = 2 * (gauss ? 2 : 1) * (1 << levels);
        double updates = 2.0 * Partitioning.pieces(leafDepth, cutoffs.panelDepth()) + 1;
        double inLeaf = Math.min(leafDepth, cutoffs.leafPanelDepth()) + updates;
        double inTarget = (gauss ? 3 : 1) * ((1 << (2 * levels)) + updates);
        return inFactors + inLeaf + inTarget;
    }

    private <A> boolean areWhole(Precision<A> precision, List<Block<A>> parts) {
        return parts.stream().allMatch(part -> OperandChecks.isWhole(precision, part, cutoffs));
    }
}
