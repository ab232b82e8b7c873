package dev.sunder.bench.compare;

import java.io.IOException;
import java.util.List;

/**
 * A library's entry in a job.
 *
 * @param jvmOptions what its JVM needs beyond the defaults
 * @param maxSize the largest size at which it is measured
 */
public record Side(String name, Kind kind, List<String> jvmOptions, int maxSize, Setup setup) {
    enum Kind {
        SUNDER,
        JVM_PEER,
        NATIVE_PEER
    }

    /** Makes the seeded input in the library's own form, without running the job. */
    public interface Setup {
        Call<?> prepare(Setting setting) throws IOException, InterruptedException;
    }

    public static Side onJvm(String name, Setup setup) {
        return new Side(name, Kind.JVM_PEER, List.of(), Integer.MAX_VALUE, setup);
    }

    public static Side inNativeCode(String name, Setup setup) {
        return new Side(name, Kind.NATIVE_PEER, List.of(), Integer.MAX_VALUE, setup);
    }

    public Side withJvmOptions(String... options) {
        return new Side(name, kind, List.of(options), maxSize, setup);
    }

    /** Leaves out the sizes at which one call would take many seconds. */
    public Side upTo(int size) {
        return new Side(name, kind, jvmOptions, size, setup);
    }
}
