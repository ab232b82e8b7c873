package dev.sunder.forkjoin.testing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * A pool that always does what the JDK's does in a rare race: it wakes a thread only for a task that enters an empty
 * queue, and never passes the signal on. Each thread has a queue, and empties its own before it looks at the others.
 */
public final class LeastSignallingPool extends ForkJoinPool {
    private final Map<Thread, Deque<ForkJoinTask<?>>> queues = new HashMap<>();

    public LeastSignallingPool(int parallelism) {
        super(parallelism);
    }

    @Override
    public void execute(ForkJoinTask<?> task) {
        if (push(task)) {
            Thread woken = new Thread(this::runUntilIdle);
            woken.setDaemon(true);
            woken.start();
        }
    }

    private synchronized boolean push(ForkJoinTask<?> task) {
        Deque<ForkJoinTask<?>> own = queues.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>());
        own.addLast(task);
        return own.size() == 1;
    }

    private void runUntilIdle() {
        for (ForkJoinTask<?> task = take(); task != null; task = take()) {
            task.quietlyInvoke();
        }
    }

    private synchronized ForkJoinTask<?> take() {
        Deque<ForkJoinTask<?>> own = queues.get(Thread.currentThread());
        if (own != null && !own.isEmpty()) {
            return own.removeLast();
        }
        return queues.values().stream()
                .filter(queue -> !queue.isEmpty())
                .findFirst()
                .map(Deque::removeFirst)
                .orElse(null);
    }
}
