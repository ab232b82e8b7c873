package dev.sunder.examples;

import dev.sunder.api.Engine;
import java.io.IOException;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "multiply",
        description = "Multiply two integers of any size.",
        footer = {
            "%nExamples:",
            "  sunder multiply 1234 -5678",
            "  sunder multiply a.txt b.txt --algorithm karatsuba --verify"
        })
final class MultiplyCommand extends IntegerDriver {
    @Parameters(index = "0", paramLabel = "A", converter = Operand.Converter.class, description = Operand.DESCRIPTION)
    private Operand first;

    @Parameters(index = "1", paramLabel = "B", converter = Operand.Converter.class, description = "Likewise.")
    private Operand second;

    @Mixin
    private Inputs inputs;

    @Override
    void run(Engine engine) throws IOException {
        BigInteger a = first.read(inputs, streams(), engine.integers());
        BigInteger b = second.read(inputs, streams(), engine.integers());
        print(
                engine,
                () -> integers(engine).multiply(a, b),
                prime -> a.mod(prime).multiply(b.mod(prime)));
    }
}
