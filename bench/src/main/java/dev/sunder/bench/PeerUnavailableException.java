package dev.sunder.bench;

/** Thrown while setting up a benchmark whose peer is not installed. The runner reports that peer as skipped. */
public final class PeerUnavailableException extends RuntimeException {
    public PeerUnavailableException(String reason) {
        super(reason);
    }

    public PeerUnavailableException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
