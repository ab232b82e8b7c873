package dev.sunder.spark;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a user's task threw through Spark to the driver. It holds the failure as bytes, and not as its cause,
 * for two reasons. An executor ends its JVM if it finds an error such as {@link StackOverflowError} among the causes of
 * a task's exception. And Spark drops an exception that it cannot serialize or load, leaving only its description.
 */
final class TaskFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final byte @Nullable [] serialized;

    TaskFailure(Throwable failure) {
        super(describe(failure));
        setStackTrace(failure.getStackTrace());
        serialized = serialize(failure);
    }

    /** Returns a copy of the failure or, if no faithful one can be made, an exception that describes it. */
    Throwable original() {
        IllegalStateException standIn = new IllegalStateException(
                "the task threw what cannot be copied from its executor: " + getMessage(), this);
        if (serialized != null) {
            try {
                Throwable copy = (Throwable) JavaSerialization.deserialize(serialized);
                if (describe(copy).equals(getMessage())) {
                    return copy;
                }
            } catch (RuntimeException | LinkageError | StackOverflowError unreadable) {
                standIn.addSuppressed(unreadable);
            }
        }
        return standIn;
    }

    private static String describe(Throwable failure) {
        String type = failure.getClass().getName();
        try {
            return failure.getMessage() == null ? type : type + ": " + failure.getMessage();
        } catch (RuntimeException | StackOverflowError unprintable) {
            return type;
        }
    }

    private static byte @Nullable [] serialize(Throwable failure) {
        try {
            return JavaSerialization.serializeLeniently(failure);
        } catch (IOException | RuntimeException | Error unwritable) {
            return null;
        }
    }
}
