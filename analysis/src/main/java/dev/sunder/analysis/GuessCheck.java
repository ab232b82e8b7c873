package dev.sunder.analysis;

/** The outcome of substituting a guessed bound into a recurrence. It is numerical evidence, not a proof. */
public final class GuessCheck {
    /** How a guess g(n) stands to the solution T(n). */
    public enum Verdict {
        /** T(n) outgrows every multiple of the guess. */
        TOO_LOW,
        /** T(n) = Θ(g(n)). */
        TIGHT,
        /** T(n) = O(g(n)), but the guess outgrows every multiple of T(n). */
        LOOSE
    }

    private final Verdict verdict;
    private final String reasoning;

    GuessCheck(Verdict verdict, String reasoning) {
        this.verdict = verdict;
        this.reasoning = reasoning;
    }

    /**
     * Returns how the guess stands to the solution.
     *
     * @return the verdict
     */
    public Verdict verdict() {
        return verdict;
    }

    /**
     * Returns the verdict in words on the first line, then the constant that the induction step needs at several sizes.
     *
     * @return lines for a person to read, each ending with a line feed
     */
    public String reasoning() {
        return reasoning;
    }

    /** Returns the first line of the reasoning. */
    @Override
    public String toString() {
        return reasoning.substring(0, reasoning.indexOf('\n'));
    }
}
