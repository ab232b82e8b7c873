package dev.sunder.forkjoin.kernel.sort;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A user's comparator, as one thread calls it. Every few calls it polls, which throws if the work is to stop. */
final class ObjectOrder<T extends @Nullable Object> {
    /** Balances the cost of a poll against the wait for a slow comparator. A power of two. */
    private static final int POLL_INTERVAL = 32;

    private final Comparator<? super T> comparator;
    private final Runnable poll;
    private int calls;

    ObjectOrder(Comparator<? super T> comparator, Runnable poll) {
        this.comparator = comparator;
        this.poll = poll;
    }

    ObjectOrder<T> fresh() {
        return new ObjectOrder<T>(comparator, poll);
    }

    int compare(T x, T y) {
        if ((++calls & (POLL_INTERVAL - 1)) == 0) {
            poll.run();
        }
        return comparator.compare(x, y);
    }

    @SuppressWarnings("unchecked") // Such an array is never handed to the user.
    T[] newArray(int length) {
        return (T[]) new Object[length];
    }
}
