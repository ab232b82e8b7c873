package dev.sunder.forkjoin.schedule.trace;

import dev.sunder.api.Trace;
import java.util.List;
import java.util.stream.IntStream;

/** When one thread was busy, in a fixed amount of memory: whenever it is full, it gives up finer detail. */
final class Timeline {
    private static final int CAPACITY = 512;

    private final long[] starts = new long[CAPACITY];
    private final long[] ends = new long[CAPACITY];
    private final String[] tasks = new String[CAPACITY];
    private int size;

    /** Shorter gaps are closed, and shorter stretches absorb the next one whatever its task. */
    private long resolutionNanos = 1_000;

    private record Stretch(long startNanos, long endNanos, String task) implements Trace.Stretch {}

    void add(long start, long end, String task) {
        while (size == CAPACITY) {
            coarsen();
        }
        append(start, end, task);
    }

    List<Trace.Stretch> stretches() {
        return IntStream.range(0, size)
                .<Trace.Stretch>mapToObj(i -> new Stretch(starts[i], ends[i], tasks[i]))
                .toList();
    }

    private void append(long start, long end, String task) {
        int last = size - 1;
        if (last >= 0
                && start - ends[last] <= resolutionNanos
                && (task.equals(tasks[last]) || ends[last] - starts[last] < resolutionNanos)) {
            ends[last] = end;
        } else {
            starts[size] = start;
            ends[size] = end;
            tasks[size++] = task;
        }
    }

    private void coarsen() {
        resolutionNanos *= 2;
        size = 0;
        for (int i = 0; i < CAPACITY; i++) {
            append(starts[i], ends[i], tasks[i]);
        }
    }
}
