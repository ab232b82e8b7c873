package dev.sunder.forkjoin.kernel.sort;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BooleanSupplier;

/**
 * A call that C2 cannot inline, for a few nanoseconds. Without it, C2 copies the vector loops into each of their many
 * callers up to the scheduler. Those copies take seconds to compile, and outgrow the limits within which vectors stay
 * in registers.
 */
final class Boundary {
    /** Not final, so that it is no constant to C2. */
    private static MethodHandle call = find();

    private Boundary() {}

    static void run(Runnable work) {
        try {
            call.invokeExact(work);
        } catch (Throwable e) {
            throw Compress.rethrow(e);
        }
    }

    static boolean test(BooleanSupplier work) {
        boolean[] result = new boolean[1];
        run(() -> result[0] = work.getAsBoolean());
        return result[0];
    }

    private static MethodHandle find() {
        try {
            return MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
