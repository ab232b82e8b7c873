package dev.sunder.examples.command.integer;

import dev.sunder.api.Engine;
import java.io.IOException;
import java.math.BigInteger;
import picocli.CommandLine.Command;

@Command(
        name = "multiply",
        description = "Multiply two integers of any size.",
        footer = {
            "%nExamples:",
            "  sunder multiply 1234 -5678",
            "  sunder multiply a.txt b.txt --algorithm karatsuba --verify"
        })
public final class MultiplyCommand extends TwoIntegerDriver {
    @Override
    void run(Engine engine, BigInteger a, BigInteger b) throws IOException {
        print(
                engine,
                () -> integers(engine).multiply(a, b),
                prime -> a.mod(prime).multiply(b.mod(prime)));
    }
}
