package dev.sunder.examples.command.integer;

import dev.sunder.api.Engine;
import dev.sunder.api.IntegerChecks;
import dev.sunder.examples.io.InputOptions;
import dev.sunder.examples.io.IntegerArgument;
import dev.sunder.examples.io.Progress;
import dev.sunder.examples.options.CountConverter;
import dev.sunder.examples.verify.ResidueCheck;
import dev.sunder.examples.verify.WrongResultException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A subcommand whose result grows with a count N, unless {@code --modulus} bounds it. N may then have any length. */
abstract class ModularDriver extends IntegerDriver {
    @Option(
            names = "--modulus",
            paramLabel = "M",
            converter = IntegerArgument.Converter.class,
            description = "Compute modulo M, a positive integer or a file. N may then have any length, or be a file.")
    private @Nullable IntegerArgument modulus;

    @Mixin
    private InputOptions inputs;

    /** Computes the whole result. */
    abstract void runExactly(Engine engine) throws IOException;

    abstract void runModulo(Engine engine, BigInteger m) throws IOException;

    @Override
    protected final void run(Engine engine) throws IOException {
        if (modulus == null) {
            runExactly(engine);
            return;
        }
        BigInteger m = readCount(engine, modulus);
        IntegerChecks.checkModulus(m);
        runModulo(engine, m);
    }

    final BigInteger read(Engine engine, IntegerArgument argument) throws IOException {
        return argument.read(inputs, streams(), engine.integers());
    }

    /** Reads an integer of any length, which may also be spelled as a count is. */
    final BigInteger readCount(Engine engine, IntegerArgument argument) throws IOException {
        Optional<BigInteger> count = CountConverter.wholeNumber(argument.text());
        return count.isPresent() ? count.get() : read(engine, argument);
    }

    static long shortCount(IntegerArgument argument) {
        try {
            return new CountConverter().convert(argument.text());
        } catch (TypeConversionException e) {
            throw new IllegalArgumentException("N: " + e.getMessage() + ", as it must be without --modulus", e);
        }
    }

    /**
     * Prints a residue. For {@code --verify} it is computed modulo m times a random prime, and must then agree modulo
     * that prime with what other means give.
     *
     * @param result computes the residue by a given modulus
     * @param check computes it by a given prime, without the engine
     */
    final void printModulo(
            Engine engine, BigInteger m, UnaryOperator<BigInteger> result, UnaryOperator<BigInteger> check)
            throws IOException {
        BigInteger prime = verify ? ResidueCheck.randomPrime() : BigInteger.ONE;
        BigInteger wide;
        try (Progress progress = new Progress(streams())) {
            progress.stage("computing");
            wide = result.apply(m.multiply(prime));
        }
        if (verify && !wide.mod(prime).equals(check.apply(prime))) {
            throw new WrongResultException("the result is wrong modulo " + prime);
        }
        BigInteger[] division = engine.integers().divideAndRemainder(wide, m);
        print(engine, () -> division[1], p -> wide.subtract(division[0].multiply(m.mod(p))));
    }
}
