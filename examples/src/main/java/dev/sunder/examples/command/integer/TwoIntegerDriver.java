package dev.sunder.examples.command.integer;

import dev.sunder.api.Engine;
import dev.sunder.examples.io.InputOptions;
import dev.sunder.examples.io.IntegerArgument;
import java.io.IOException;
import java.math.BigInteger;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A subcommand whose operands are two integers, each a literal or a file. */
abstract class TwoIntegerDriver extends IntegerDriver {
    @Parameters(
            index = "0",
            paramLabel = "A",
            converter = IntegerArgument.Converter.class,
            description = IntegerArgument.DESCRIPTION)
    private IntegerArgument first;

    @Parameters(index = "1", paramLabel = "B", converter = IntegerArgument.Converter.class, description = "Likewise.")
    private IntegerArgument second;

    @Mixin
    private InputOptions inputs;

    @Override
    protected final void run(Engine engine) throws IOException {
        BigInteger a = first.read(inputs, streams(), engine.integers());
        BigInteger b = second.read(inputs, streams(), engine.integers());
        run(engine, a, b);
    }

    abstract void run(Engine engine, BigInteger a, BigInteger b) throws IOException;
}
