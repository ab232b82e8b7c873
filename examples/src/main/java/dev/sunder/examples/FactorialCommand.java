package dev.sunder.examples;

import dev.sunder.api.Engine;
import java.io.IOException;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "factorial",
        description = "Compute N! by a balanced tree of products.",
        footer = {"%nExample:", "  sunder factorial 1000000 -o factorial.txt"})
final class FactorialCommand extends IntegerDriver {
    @Parameters(paramLabel = "N", converter = Count.class, description = "A whole number, from 0.")
    private long count;

    @Override
    void run(Engine engine) throws IOException {
        int n = Count.atMost(Integer.MAX_VALUE, count, "N");
        print(engine, () -> integers(engine).factorial(n), prime -> factorialModulo(n, prime));
    }

    private static BigInteger factorialModulo(int n, BigInteger prime) {
        BigInteger product = BigInteger.ONE;
        for (long factor = 2; factor <= n; factor++) {
            product = product.multiply(BigInteger.valueOf(factor)).mod(prime);
        }
        return product;
    }
}
