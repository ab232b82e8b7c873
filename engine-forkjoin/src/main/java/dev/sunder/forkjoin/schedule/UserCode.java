package dev.sunder.forkjoin.schedule;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Decides when a call that runs a user's code is opened to other threads. Nobody can tell beforehand whether it is
 * small, so it is shared only once it has run for a while. From a static initializer it is never shared: a worker that
 * touched the class being initialized, as any lambda declared in it does, would wait for the caller, who waits for it.
 */
final class UserCode {
    /** A call that is over sooner would gain less from a second thread than waking one costs. */
    private static final int SMALL_CALL_NANOS = 80_000;

    /** A loop that knows it has this much left is shared at once. */
    private static final int WORTH_WAKING_NANOS = 15_000;

    /** The same for calls that follow each other closely. Once woken, a worker searches on from one to the next. */
    private static final int WORTH_STEALING_NANOS = 4_000;

    /** A class's first calls are slow from class loading, not from size. Their sharing delay halves each time. */
    private static final int COLD_CALL_NANOS = 16_000_000;

    /** The values are of the JDK's own types, here and below, so that they keep no class loader alive. */
    private static final ClassValue<AtomicInteger> SHARING_DELAYS = new ClassValue<>() {
        @Override
        protected AtomicInteger computeValue(Class<?> code) {
            return new AtomicInteger(COLD_CALL_NANOS);
        }
    };

    /** Two times for each thread, at the indices below. */
    private static final ThreadLocal<long[]> TIMES = new ThreadLocal<>();

    /**
     * The time until which the thread is taken to be outside any static initializer, for code that has run before. An
     * initializer that begins so soon, and passes such code something that touches its class, goes unnoticed.
     */
    private static final int CLEARED_UNTIL = 0;

    /** When the thread last opened a call. */
    private static final int LAST_OPENED = 1;

    /** Reading the stack takes microseconds, so a thread that makes tiny calls spends only this share of its time so. */
    private static final int STACK_READING_SHARE = 64;

    private static final long MAX_CLEARANCE_NANOS = 2_000_000;

    private UserCode() {}

    /** Opens a call of a task or a loop, given the class of the user's code. */
    static void open(Call call, Class<?> code) {
        SchedulerSettings settings = call.scheduler.settings;
        if (!call.mayFork(0)) {
            return;
        }
        AtomicInteger delays = SHARING_DELAYS.get(code);
        int delay = Math.max(delays.get(), SMALL_CALL_NANOS);
        boolean isNewCode = delay > SMALL_CALL_NANOS;
        long now = System.nanoTime();
        long[] times = times(now);
        if (isNewCode || times[CLEARED_UNTIL] - now <= 0) {
            if (confineIfInitializing(call)) {
                return;
            }
            now = System.nanoTime(); // Reading the stack is no sign of a large call.
        }
        if (isNewCode) {
            delays.set(delay / 2);
        }
        if (settings.adaptive()) {
            boolean followsClosely = now - times[LAST_OPENED] < SMALL_CALL_NANOS;
            times[LAST_OPENED] = now;
            int worth = followsClosely ? WORTH_STEALING_NANOS : WORTH_WAKING_NANOS;
            call.shareAt(now + delay, isNewCode ? delay : worth);
        } else {
            call.share();
        }
    }

    /** Keeps the call on this thread if that is in a static initializer, and tells whether it is. */
    static boolean confineIfInitializing(Call call) {
        long start = System.nanoTime();
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getMethodName().equals("<clinit>")) {
                times(start)[CLEARED_UNTIL] = start;
                call.confine();
                return true;
            }
        }
        long end = System.nanoTime();
        times(end)[CLEARED_UNTIL] = end + Math.min(STACK_READING_SHARE * (end - start), MAX_CLEARANCE_NANOS);
        return false;
    }

    private static long[] times(long now) {
        long[] times = TIMES.get();
        if (times == null) {
            times = new long[] {now, now - SMALL_CALL_NANOS};
            TIMES.set(times);
        }
        return times;
    }
}
