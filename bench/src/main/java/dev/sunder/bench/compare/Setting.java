package dev.sunder.bench.compare;

import dev.sunder.api.Engine;
import java.util.function.Supplier;

/** What a side needs to prepare its call. */
public final class Setting {
    private final int size;
    private final int threads;
    private final Supplier<Engine> engine;

    Setting(int size, int threads, Supplier<Engine> engine) {
        this.size = size;
        this.threads = threads;
        this.engine = engine;
    }

    public int size() {
        return size;
    }

    public int threads() {
        return threads;
    }

    /** Creates the JVM's engine on first use. Our side asks within its call, so that the first one pays for that. */
    public Engine engine() {
        return engine.get();
    }
}
