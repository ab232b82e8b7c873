package dev.sunder.bench.tasks;

import dev.sunder.bench.Comparison;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The engine's loops beside a plain loop and a parallel stream. An element is a hash of about a nanosecond. */
public class LoopBenchmark extends Comparison {
    public enum Loop {
        /** Sums the elements. */
        REDUCE,
        /** Stores them, a range at a time. */
        FOR_RANGE,
        /** Stores them one by one. */
        FOR_EACH,
        /** Like {@link #FOR_EACH}, but the last hundredth of the elements holds nearly all the cost. */
        COSTLY_TAIL,
        /** Looks for the element that lies at seven tenths of the range. */
        FIND_FIRST
    }

    private static final int COSTLY_ROUNDS = 3000;

    @Param("REDUCE")
    public Loop loop;

    @Param("1000000")
    public int size;

    private int[] out;
    private long wanted;

    static long element(long index) {
        long z = (index ^ (index >>> 7)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    @Override
    protected void prepare(String side) {
        out = new int[loop == Loop.REDUCE || loop == Loop.FIND_FIRST ? 0 : size];
        wanted = element(size * 7L / 10);
        if (!isOurs(side)) {
            checkAgreement(outcome(this::sunder) == outcome(side.equals("plain") ? this::plain : this::stream), side);
        }
    }

    private long outcome(LongSupplier side) {
        Arrays.fill(out, 0);
        return side.getAsLong() + Arrays.hashCode(out);
    }

    @Benchmark
    public long sunder() {
        switch (loop) {
            case REDUCE -> {
                return engine.loops().reduce(0, size, LoopBenchmark::sum, Long::sum);
            }
            case FIND_FIRST -> {
                return engine.loops().findFirst(0, size, this::isWanted).orElse(-1);
            }
            case FOR_RANGE -> engine.loops().forRange(0, size, this::storeAll);
            case FOR_EACH -> engine.loops().forEach(0, size, this::store);
            case COSTLY_TAIL -> engine.loops().forEach(0, size, this::storeIfLate);
        }
        return 0;
    }

    @Benchmark
    public long stream() {
        IntStream indices = IntStream.range(0, size).parallel();
        switch (loop) {
            case REDUCE -> {
                return indices.mapToLong(LoopBenchmark::element).sum();
            }
            case FIND_FIRST -> {
                return indices.filter(this::isWanted).findFirst().orElse(-1);
            }
            case FOR_RANGE, FOR_EACH -> indices.forEach(this::store);
            case COSTLY_TAIL -> indices.forEach(this::storeIfLate);
        }
        return 0;
    }

    @Benchmark
    public long plain() {
        switch (loop) {
            case REDUCE -> {
                return sum(0, size);
            }
            case FIND_FIRST -> {
                int i = 0;
                while (i < size && !isWanted(i)) {
                    i++;
                }
                return i;
            }
            case FOR_RANGE, FOR_EACH -> storeAll(0, size);
            case COSTLY_TAIL -> {
                for (int i = 0; i < size; i++) {
                    storeIfLate(i);
                }
            }
        }
        return 0;
    }

    static long sum(int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += element(i);
        }
        return sum;
    }

    private boolean isWanted(int index) {
        return element(index) == wanted;
    }

    private void store(int index) {
        out[index] = (int) element(index);
    }

    private void storeAll(int from, int to) {
        for (int i = from; i < to; i++) {
            store(i);
        }
    }

    private void storeIfLate(int index) {
        if (index >= size - size / 100) {
            long value = index;
            for (int round = 0; round < COSTLY_ROUNDS; round++) {
                value = element(value);
            }
            out[index] = (int) value;
        }
    }
}
