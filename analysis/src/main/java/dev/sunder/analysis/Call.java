package dev.sunder.analysis;

/**
 * The term count·T(share·n − step) of a recurrence. Either it divides (share below 1, and no step, since a constant
 * beside a share never changes the bound) or it subtracts (share 1, step positive).
 */
record Call(double count, double share, double step) {
    static Call dividing(double count, double share) {
        return new Call(count, share, 0);
    }

    static Call subtracting(double count, double step) {
        return new Call(count, 1, step);
    }

    boolean divides() {
        return step == 0;
    }

    boolean hasArgumentOf(Call other) {
        return Figures.same(share / other.share, 1) && Figures.same(step, other.step);
    }

    Call withCount(double newCount) {
        return new Call(newCount, share, step);
    }

    /** The argument after the given number of such calls, one inside the other. */
    String argument(int depth) {
        if (depth == 0) {
            return "n";
        }
        return divides() ? Figures.shareOfN(Math.pow(share, depth)) : "n - " + Figures.constant(step * depth);
    }

    @Override
    public String toString() {
        return Figures.times(count, "T(" + argument(1) + ")");
    }
}
