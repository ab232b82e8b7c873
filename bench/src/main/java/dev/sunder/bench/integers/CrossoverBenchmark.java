package dev.sunder.bench.integers;

import dev.sunder.api.Integers;
import dev.sunder.bench.Comparison;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** An operation beside its namesake in {@code BigInteger}, at the sizes where {@code AUTO} stops leaving it to that. */
public class CrossoverBenchmark extends Comparison {
    /** What {@code size} counts for each. */
    public enum Operation {
        /** The bits of the factor. */
        SQUARE,
        /** The bits of a power of 3. */
        POW,
        /** The bits of the divisor and of the quotient. */
        DIVIDE,
        /** The bits of the square. */
        SQRT,
        /** The bits of the number, which is written in decimal. */
        FORMAT,
        /** The bits of the number, which is read from decimal. */
        PARSE
    }

    private record Sides(Supplier<Object> ours, Supplier<Object> jdk) {}

    @Param("3000")
    public int size;

    @Param("DIVIDE")
    public Operation operation = Operation.DIVIDE;

    private Sides sides;

    @Override
    protected void prepare(String side) {
        Operands operands = new Operands();
        Integers integers = engine.integers();
        BigInteger a = operands.ofBits(size);
        BigInteger dividend = operands.ofBits(2 * size);
        BigInteger three = BigInteger.valueOf(3);
        int exponent = (int) (size * Math.log(2) / Math.log(3));
        String text = a.toString();
        sides = switch (operation) {
            case SQUARE -> new Sides(() -> integers.square(a), () -> a.multiply(a));
            case POW -> new Sides(() -> integers.pow(three, exponent), () -> three.pow(exponent));
            case DIVIDE ->
                new Sides(
                        () -> List.of(integers.divideAndRemainder(dividend, a)),
                        () -> List.of(dividend.divideAndRemainder(a)));
            case SQRT -> new Sides(() -> integers.sqrt(a), a::sqrt);
            case FORMAT -> new Sides(() -> integers.format(a), a::toString);
            case PARSE -> new Sides(() -> integers.parse(text), () -> new BigInteger(text));
        };
        checkAgreement(sunder().equals(bigInteger()), side);
    }

    @Benchmark
    public Object sunder() {
        return sides.ours.get();
    }

    @Benchmark
    public Object bigInteger() {
        return sides.jdk.get();
    }
}
