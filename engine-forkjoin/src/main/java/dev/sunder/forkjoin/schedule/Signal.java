package dev.sunder.forkjoin.schedule;

/** Asks a thread that runs a user's task or loop to return to the scheduler: another wants work, or the call has stopped. */
public abstract class Signal extends Padded {
    private volatile boolean raised;
    private boolean plainCopy;

    Signal() {}

    /**
     * Reads the signal in an innermost loop, where a volatile read would forbid vectorization. The compiler may read it
     * only once for a loop whose whole body it has inlined, so such a loop must be of bounded length.
     */
    public final boolean seemsRaised() {
        return plainCopy;
    }

    /** Reads the signal afresh. */
    public final boolean isRaised() {
        return raised;
    }

    /** Writes only what changes, since every idle thread calls this over and over. */
    final void raise() {
        if (!raised || !plainCopy) {
            plainCopy = true;
            raised = true;
        }
    }

    /** A stop raises the signal too, so a checkpoint must follow. */
    final void lower() {
        if (raised || plainCopy) {
            plainCopy = false;
            raised = false;
        }
    }
}
