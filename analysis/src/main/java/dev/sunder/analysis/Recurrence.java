package dev.sunder.analysis;

import static dev.sunder.analysis.text.Tolerance.snapToWhole;

import dev.sunder.analysis.expression.Equation;
import dev.sunder.analysis.expression.Growth;
import dev.sunder.analysis.expression.InvalidExpressionException;
import dev.sunder.analysis.parse.RecurrenceParser;
import dev.sunder.analysis.solve.LevelCosts;
import dev.sunder.analysis.solve.Solution;
import dev.sunder.analysis.solve.Substitution;
import java.util.Objects;

/**
 * A solved recurrence: T(n) = Σ a·T(bn) + f(n) with every b below 1, or T(n) = a·T(n − c) + f(n), where f is a sum of
 * terms n^k·log^j n. Immutable.
 *
 * <pre>{@code
 * Recurrence.parse("T(n) = 3T(n/2) + cn").bound()    // "Θ(n^1.585)"
 * }</pre>
 */
public final class Recurrence {
    private final Equation equation;
    private final Solution solution;
    private final String typed;

    Recurrence(Equation equation) {
        this(equation, "");
    }

    private Recurrence(Equation equation, String typed) {
        this.typed = typed;
        this.equation = equation;
        this.solution = Solution.of(equation);
    }

    /**
     * Reads a recurrence as people type it, in either letter case: {@code 3T(n/2)+cn}, {@code T(n) <= 7*T(n/2) +
     * O(n^2)}, {@code T(floor(n/2)) + T(ceil(n/2)) + n lg n}, {@code T(n-1) + sqrt(n)}. Floors, ceilings and a constant
     * added to a fraction of n are dropped, since they never change the bound.
     *
     * @param text the recurrence, with or without its left side
     * @return the recurrence, solved
     * @throws IllegalArgumentException if the text is malformed, is outside this class, or has a call that never
     *     shrinks; the message quotes the term at fault
     */
    public static Recurrence parse(String text) {
        return new Recurrence(RecurrenceParser.parse(Objects.requireNonNull(text, "text")), text);
    }

    /**
     * Returns the order of growth, such as {@code Θ(n log n)} or {@code Θ(n^2.807)}, with exponents to three decimals.
     * An inequality is solved as an equation, and O(f) is read as Θ(f).
     *
     * @return the bound
     */
    public String bound() {
        return solution.bound().theta();
    }

    /**
     * Returns the same bound as numbers, whose exponents are not cut to three decimals.
     *
     * @return the base and the exponents of the bound
     * @since 0.2.0
     */
    public OrderOfGrowth orderOfGrowth() {
        Growth bound = solution.bound();
        return new OrderOfGrowth(
                snapToWhole(Math.exp(bound.rate())),
                snapToWhole(bound.power()),
                snapToWhole(bound.logs()),
                snapToWhole(bound.logLogs()));
    }

    /**
     * Returns why the bound holds: the recurrence as it was understood, the theorem and case that apply, and the cost
     * of each level of the recursion tree.
     *
     * @return lines for a person to read, each ending with a line feed
     */
    public String reasoning() {
        String caveat = switch (equation.relation()) {
            case EQUAL -> "";
            case AT_MOST -> "That solves the equation; the inequality gives only O(" + solution.bound() + ").\n";
            case AT_LEAST -> "That solves the equation; the inequality gives only Ω(" + solution.bound() + ").\n";
        };
        return equation + "\n" + solution.argument() + "\n" + caveat + "\n"
                + LevelCosts.of(equation).text();
    }

    /**
     * Checks a guessed bound numerically, by substituting it into the recurrence.
     *
     * @param guess a function of n, such as {@code n log n}, {@code O(n^2)} or {@code 2^n}; only its leading term counts
     * @return whether the guess is too low, tight or loose, and why
     * @throws IllegalArgumentException if the guess is malformed, or is not positive for large n
     */
    public GuessCheck check(String guess) {
        Objects.requireNonNull(guess, "guess");
        try {
            return new GuessCheck(new Substitution(equation).check(RecurrenceParser.parseGuess(guess, typed)));
        } catch (InvalidExpressionException invalid) {
            throw invalid.toArgumentException("guess", guess);
        }
    }

    Equation equation() {
        return equation;
    }

    /** Returns the recurrence in a standard spelling, such as {@code T(n) = 3T(n/2) + Θ(n)}. */
    @Override
    public String toString() {
        return equation.toString();
    }
}
