package dev.sunder.spark;

/** Passes on checked exceptions through signatures that do not declare them. */
final class Failures {
    private Failures() {}

    /** Throws the failure as it is, even if it is checked. The return type lets a caller write {@code throw}. */
    static RuntimeException rethrow(Throwable failure) {
        throw Failures.<RuntimeException>throwAs(failure);
    }

    @SuppressWarnings("unchecked") // The cast is erased, which is its purpose.
    private static <T extends Throwable> RuntimeException throwAs(Throwable failure) throws T {
        throw (T) failure;
    }
}
