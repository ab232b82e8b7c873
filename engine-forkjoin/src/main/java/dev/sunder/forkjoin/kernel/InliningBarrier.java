package dev.sunder.forkjoin.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BooleanSupplier;

/**
 * A call that C2 cannot inline, for a few nanoseconds. Without it, C2 copies the vector loops into each of their many
 * callers up to the scheduler. Those copies take seconds to compile, and outgrow the limits within which vectors stay
 * in registers. A large scalar loop is also slower in such a copy, where it shares the registers with its callers.
 */
public final class InliningBarrier {
    /** Not final, so that it is no constant to C2. */
    private static MethodHandle call = find();

    private InliningBarrier() {}

    public static void run(Runnable work) {
        try {
            call.invokeExact(work);
        } catch (Throwable e) {
            throw rethrow(e);
        }
    }

    public static boolean test(BooleanSupplier work) {
        boolean[] result = new boolean[1];
        run(() -> result[0] = work.getAsBoolean());
        return result[0];
    }

    /** For the {@code Throwable} that a method handle declares, where the method behind it throws nothing checked. */
    public static RuntimeException rethrow(Throwable failure) {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        throw failure instanceof Error error ? error : new AssertionError(failure);
    }

    private static MethodHandle find() {
        try {
            return MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
