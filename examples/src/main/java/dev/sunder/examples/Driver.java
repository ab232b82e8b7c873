package dev.sunder.examples;

import dev.sunder.api.Engine;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A subcommand that computes one result on an engine. */
abstract class Driver implements Callable<Integer> {
    @ParentCommand
    private SunderCommand parent;

    @Mixin
    private EngineOptions engineOptions;

    @Mixin
    Output output;

    @Option(names = "--verify", description = "Check the result by an independent method before writing it.")
    boolean verify;

    /** Runs before the engine starts, and before any input is read. */
    void prepare(int threads) {}

    abstract void run(Engine engine) throws IOException;

    @Override
    public final Integer call() throws IOException {
        output.check();
        prepare(engineOptions.threads());
        try (Engine engine = engineOptions.open()) {
            run(engine);
        }
        return 0;
    }

    final Streams streams() {
        return parent.streams();
    }

    final void noteVerified(String how) {
        streams().note("verified " + how);
    }
}
