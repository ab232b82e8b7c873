package dev.sunder.forkjoin.schedule;

/**
 * Why a call ends early though nothing in it failed, and what strands throw to unwind. The instances are shared, so
 * that stopping needs no memory. None of them reaches a user.
 */
@SuppressWarnings("StaticAssignmentOfThrowable") // They have no stack trace, cause or suppressed exceptions.
final class Stop extends RuntimeException {
    static final Stop INTERRUPTED = new Stop("the calling thread was interrupted");
    static final Stop CANCELLED = new Stop("the call was cancelled");
    static final Stop EXPIRED = new Stop("the deadline passed");

    private Stop(String reason) {
        super(reason, null, false, false);
    }
}
