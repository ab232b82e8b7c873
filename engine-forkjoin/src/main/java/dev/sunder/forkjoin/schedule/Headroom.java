package dev.sunder.forkjoin.schedule;

/**
 * Makes the stack overflow early, where that is a failure like any other. An overflow between taking something and
 * giving it back would lose a place in the crew, leave a thread bound to a dead call, or end a join before its thieves.
 * Java cannot ask how much stack is left, so this uses some.
 */
final class Headroom {
    /** The nested joins that one {@link #requireForSharing} covers. Each takes about 1 KiB while it is interpreted. */
    static final int JOINS = 4;

    private static final int FRAME_BYTES = 8 * Long.BYTES + 16;
    private static final int CALL_BYTES = 2 << 10;
    private static final int SHARING_BYTES = 8 << 10;

    private static final long[] BALLAST = new long[8];

    private Headroom() {}

    /** Throws {@link StackOverflowError} unless a call can be ended from here, whatever becomes of it. */
    static void requireForCall() {
        descend(CALL_BYTES / FRAME_BYTES);
    }

    /** Throws {@link StackOverflowError} unless threads can be started, robbed and awaited from here. */
    static void requireForSharing() {
        descend(SHARING_BYTES / FRAME_BYTES);
    }

    /** The compiler must keep what was read before the call on the stack, since the call might change the array. */
    private static void descend(int frames) {
        if (frames == 0) {
            return;
        }
        long a = BALLAST[0];
        long b = BALLAST[1];
        long c = BALLAST[2];
        long d = BALLAST[3];
        long e = BALLAST[4];
        long f = BALLAST[5];
        long g = BALLAST[6];
        long h = BALLAST[7];
        descend(frames - 1);
        if ((a | b | c | d | e | f | g | h) != 0) {
            throw new AssertionError("the ballast is never written");
        }
    }
}
