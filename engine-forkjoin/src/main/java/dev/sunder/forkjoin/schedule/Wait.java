package dev.sunder.forkjoin.schedule;

import java.util.concurrent.locks.LockSupport;

/** How a strand waits for other threads: it steals from its own call, or else spins, or else sleeps. */
final class Wait {
    /** What a strand waits for. Whoever brings it about unparks the strand's thread if that is asleep. */
    interface Condition {
        boolean isMet();
    }

    /** Each theft runs on top of the wait that it fills, so this bounds the stack and the scratch in use. */
    private static final int MAX_NESTED_THEFTS = 8;

    /** Sleepers are woken when they are needed. This only bounds the delay if a thread dies in the attempt. */
    private static final long SLEEP_NANOS = 50_000_000;

    private Wait() {}

    /** Returns when the condition is met, and no sooner: an interrupt stops the call, which then has to drain. */
    static void until(Condition condition, Strand strand) {
        Call call = strand.call;
        long since = System.nanoTime();
        long restraint = 0;
        while (!condition.isMet()) {
            long now = System.nanoTime();
            if (now - since >= restraint && mayHelp(strand) && call.stealFor(strand)) {
                since = System.nanoTime();
                restraint = Patience.restraint(restraint, since - now);
            } else if (!Patience.pause(since)) {
                sleep(condition, strand);
                since = System.nanoTime();
            }
        }
    }

    static boolean isFreeToHelp(Strand strand) {
        return strand.thefts < MAX_NESTED_THEFTS;
    }

    private static boolean mayHelp(Strand strand) {
        return !strand.call.isStopped() && isFreeToHelp(strand) && !strand.call.scheduler.crew.isOverfull();
    }

    /** Gives the thread's place in the crew up meanwhile, so that another call can have its core. */
    private static void sleep(Condition condition, Strand strand) {
        Call call = strand.call;
        Crew crew = call.scheduler.crew;
        boolean interrupted = Thread.interrupted(); // Or parking would return at once.
        if (interrupted && strand.thread == call.caller) {
            call.stop(Stop.INTERRUPTED);
        }
        strand.asleep.set(true);
        crew.vacate();
        try {
            crew.summonForAnyCall();
            if (!condition.isMet()) {
                LockSupport.parkNanos(call, SLEEP_NANOS);
            }
        } finally {
            if (strand.asleep.compareAndSet(true, false)) {
                crew.occupy();
            }
            if (interrupted) {
                strand.thread.interrupt();
            }
        }
    }
}
