package dev.sunder.analysis;

/** Why an expression is unacceptable. Whoever knows which term it belongs to turns it into the caller's error. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    IllegalArgumentException blaming(String role, String text) {
        return new IllegalArgumentException("cannot use the " + role + " '" + text.strip() + "': " + getMessage());
    }
}
