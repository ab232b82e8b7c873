package dev.sunder.bench.machine;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs a loop on several threads at once, on the common pool, which the harness sizes to match. */
final class EveryThread {
    private EveryThread() {}

    static double run(int threads, IntToDoubleFunction loop) {
        return IntStream.range(0, threads).parallel().mapToDouble(loop).sum();
    }
}
