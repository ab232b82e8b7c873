package dev.sunder.examples;

/** A check found that an engine's result is wrong. */
final class WrongResultException extends RuntimeException {
    WrongResultException(String finding) {
        super("verification failed: " + finding);
    }
}
