package dev.sunder.examples.command.integer;

import dev.sunder.api.Engine;
import dev.sunder.api.Integers;
import dev.sunder.examples.verify.WrongResultException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "gcd",
        description = "Find the greatest common divisor of two integers.",
        footer = {"%nExample:", "  sunder gcd a.txt b.txt --verify"})
public final class GcdCommand extends TwoIntegerDriver {
    @Override
    void run(Engine engine, BigInteger a, BigInteger b) throws IOException {
        print(engine, () -> integers(engine).gcd(a, b), prime -> certifiedResidue(engine.integers(), a, b, prime));
    }

    /**
     * A number that divides both and is a combination of both is their gcd. The engine supplies the quotients and the
     * cofactors, and the three equations are checked modulo the prime without it.
     */
    private static BigInteger certifiedResidue(Integers integers, BigInteger a, BigInteger b, BigInteger prime) {
        BigInteger[] bezout = integers.extendedGcd(a, b);
        BigInteger g = a.mod(prime)
                .multiply(bezout[1])
                .add(b.mod(prime).multiply(bezout[2]))
                .mod(prime);
        for (BigInteger multiple : List.of(a, b)) {
            BigInteger quotient = multiple.signum() == 0 ? multiple : integers.divide(multiple, bezout[0]);
            if (quotient.multiply(g).subtract(multiple).mod(prime).signum() != 0) {
                throw new WrongResultException("the result does not divide both numbers");
            }
        }
        return g;
    }
}
