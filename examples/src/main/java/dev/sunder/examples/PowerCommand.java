package dev.sunder.examples;

import dev.sunder.api.Engine;
import java.io.IOException;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "power",
        description = "Raise an integer to a power.",
        footer = {"%nExample:", "  sunder power 2 136279841 -o power.txt"})
final class PowerCommand extends IntegerDriver {
    @Parameters(index = "0", paramLabel = "A", converter = Operand.Converter.class, description = Operand.DESCRIPTION)
    private Operand operand;

    @Parameters(index = "1", paramLabel = "N", converter = Count.class, description = "The exponent, from 0.")
    private long count;

    @Mixin
    private Inputs inputs;

    @Override
    void run(Engine engine) throws IOException {
        int exponent = Count.atMost(Integer.MAX_VALUE, count, "the exponent");
        BigInteger base = operand.read(inputs, streams(), engine.integers());
        print(
                engine,
                () -> integers(engine).pow(base, exponent),
                prime -> base.modPow(BigInteger.valueOf(exponent), prime));
    }
}
