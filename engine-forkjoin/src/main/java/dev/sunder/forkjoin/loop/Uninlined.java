package dev.sunder.forkjoin.loop;

import dev.sunder.api.Loops.RangeFunction;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Calls a user's loop so that C2 compiles it by itself, for a few nanoseconds a call. Inlined into ours, it shares the
 * registers with all that we keep across it, and a cheap one runs a fifth slower: LoopBenchmark.
 */
final class Uninlined {
    /** Not final, so that it is no constant to C2. */
    private static MethodHandle apply = find();

    private Uninlined() {}

    @SuppressWarnings("unchecked") // The result is the function's own, and a failure leaves as it came.
    static <R extends @Nullable Object, T extends Throwable> R apply(RangeFunction<R> function, int from, int to)
            throws T {
        try {
            return (R) apply.invokeExact(function, from, to);
        } catch (Throwable failure) {
            throw (T) failure;
        }
    }

    private static MethodHandle find() {
        try {
            MethodType type = MethodType.methodType(Object.class, int.class, int.class);
            return MethodHandles.lookup().findVirtual(RangeFunction.class, "apply", type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
