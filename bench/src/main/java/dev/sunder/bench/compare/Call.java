package dev.sunder.bench.compare;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * One side's way to do a job on a prepared input. Only {@code run} is timed.
 *
 * @param reset restores what the last run overwrote
 * @param checksum sums up a result in a number on which all sides must agree, to a relative {@value #TOLERANCE}
 */
public record Call<R>(Runnable reset, Supplier<R> run, ToDoubleFunction<R> checksum) {
    /** Allows for rounding errors, and still tells any two hashes of 32 bits apart. */
    static final double TOLERANCE = 1e-10;

    /** Describes a call that returns its result. */
    public static <R> Call<R> returning(Supplier<R> run, ToDoubleFunction<R> checksum) {
        return new Call<>(() -> {}, run, checksum);
    }

    /** Describes a call that leaves its result where the checksum finds it. */
    public static Call<?> inPlace(Runnable run, DoubleSupplier checksum) {
        return returning(
                () -> {
                    run.run();
                    return checksum;
                },
                DoubleSupplier::getAsDouble);
    }

    public Call<R> resetBy(Runnable restore) {
        return new Call<>(restore, run, checksum);
    }
}
