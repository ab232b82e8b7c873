package dev.sunder.bench.integers;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.sunder.api.Integers;
import dev.sunder.bench.PeerUnavailableException;
import dev.sunder.bench.compare.Call;
import dev.sunder.bench.compare.Job;
import dev.sunder.bench.compare.Setting;
import dev.sunder.bench.compare.Side;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.List;
import org.apfloat.ApfloatContext;
import org.apfloat.Apint;

/** The integer jobs of {@code sunder bench compare}. A result's checksum is its residue modulo a prime. */
public final class IntegerJobs {
    private static final int PRIME = 2_000_000_011;

    /** Gives the operands of a gcd a result that a checksum can tell from 1. */
    private static final BigInteger COMMON_FACTOR = BigInteger.valueOf(1_000_003);

    private record Pair(BigInteger a, BigInteger b) {
        static Pair ofBits(Setting setting) {
            Operands operands = new Operands();
            return new Pair(operands.ofBits(setting.size()), operands.ofBits(setting.size()));
        }

        static Pair withCommonFactor(Setting setting) {
            Pair pair = ofBits(setting);
            return new Pair(pair.a.multiply(COMMON_FACTOR), pair.b.multiply(COMMON_FACTOR));
        }

        /** The divisor and the quotient have the given number of digits. */
        static Pair toDivide(Setting setting) {
            Operands operands = new Operands();
            return new Pair(operands.ofDigits(2 * setting.size()), operands.ofDigits(setting.size()));
        }
    }

    private interface OurOperation {
        BigInteger apply(Integers integers, BigInteger a, BigInteger b);
    }

    private interface GmpOperation {
        void apply(Gmp gmp, Pointer result, Pointer a, Pointer b);
    }

    private IntegerJobs() {}

    public static List<Job> all() {
        return List.of(multiply(), divide(), format(), gcd());
    }

    private static Job multiply() {
        return new Job(
                "multiply",
                "Multiply integers",
                "%s bits",
                List.of(10_000_000, 100_000),
                setting -> ours(setting, Pair.ofBits(setting), Integers::multiply),
                List.of(
                        Side.onJvm("parallelMultiply", IntegerJobs::parallelMultiply),
                        Side.onJvm("Apfloat", IntegerJobs::apfloat),
                        Side.inNativeCode("GMP", setting -> gmp(Pair.ofBits(setting), Gmp::multiply))));
    }

    private static Job divide() {
        Side.Setup jdk = setting -> {
            Pair pair = Pair.toDivide(setting);
            return Call.returning(() -> pair.a.divideAndRemainder(pair.b)[1], IntegerJobs::residue);
        };
        Side.Setup gmp = setting -> {
            Pointer quotient = new Gmp().number(BigInteger.ZERO);
            return gmp(Pair.toDivide(setting), (library, rest, a, b) -> library.divide(quotient, rest, a, b));
        };
        return new Job(
                "divide",
                "Divide with remainder",
                "%s digits",
                List.of(1_000_000),
                setting ->
                        ours(setting, Pair.toDivide(setting), (integers, a, b) -> integers.divideAndRemainder(a, b)[1]),
                List.of(Side.onJvm("BigInteger", jdk), Side.inNativeCode("GMP", gmp)));
    }

    private static Job format() {
        Side.Setup ours = setting -> {
            BigInteger a = new Operands().ofDigits(setting.size());
            return Call.returning(() -> setting.engine().integers().format(a), String::hashCode);
        };
        Side.Setup jdk = setting -> Call.returning(new Operands().ofDigits(setting.size())::toString, String::hashCode);
        Side.Setup gmp = setting -> {
            Gmp library = new Gmp();
            Pointer a = library.number(new Operands().ofDigits(setting.size()));
            Pointer text = new Memory(setting.size() + 3L); // GMP asks for a spare digit, a sign and a closing zero
            return Call.inPlace(
                    () -> library.format(text, a), () -> text.getString(0).hashCode());
        };
        return new Job(
                "format",
                "Print in decimal",
                "%s digits",
                List.of(1_000_000),
                ours,
                List.of(Side.onJvm("BigInteger", jdk), Side.inNativeCode("GMP", gmp)));
    }

    private static Job gcd() {
        Side.Setup jdk = setting -> {
            Pair pair = Pair.withCommonFactor(setting);
            return Call.returning(() -> pair.a.gcd(pair.b), IntegerJobs::residue);
        };
        return new Job(
                "gcd",
                "Gcd",
                "%s bits",
                List.of(1_000_000, 100_000, 10_000_000),
                setting -> ours(setting, Pair.withCommonFactor(setting), Integers::gcd),
                List.of(
                        Side.onJvm("BigInteger", jdk).upTo(100_000),
                        Side.inNativeCode("GMP", setting -> gmp(Pair.withCommonFactor(setting), Gmp::gcd))));
    }

    private static Call<?> ours(Setting setting, Pair pair, OurOperation operation) {
        return Call.returning(() -> operation.apply(setting.engine().integers(), pair.a, pair.b), IntegerJobs::residue);
    }

    private static Call<?> gmp(Pair pair, GmpOperation operation) {
        Gmp gmp = new Gmp();
        Pointer a = gmp.number(pair.a);
        Pointer b = gmp.number(pair.b);
        Pointer result = gmp.number(BigInteger.ZERO);
        return Call.inPlace(() -> operation.apply(gmp, result, a, b), () -> residue(gmp.value(result)));
    }

    private static Call<?> parallelMultiply(Setting setting) {
        Method method;
        try {
            method = BigInteger.class.getMethod("parallelMultiply", BigInteger.class);
        } catch (NoSuchMethodException e) {
            throw new PeerUnavailableException("BigInteger.parallelMultiply needs JDK 19 or later", e);
        }
        Pair pair = Pair.ofBits(setting);
        return Call.returning(
                () -> {
                    try {
                        return (BigInteger) method.invoke(pair.a, pair.b);
                    } catch (ReflectiveOperationException e) {
                        throw new LinkageError("cannot call " + method, e);
                    }
                },
                IntegerJobs::residue);
    }

    /** Apfloat works in radix 10, which its tuning favours, and is kept from spilling to disk. */
    private static Call<?> apfloat(Setting setting) {
        ApfloatContext context = ApfloatContext.getContext();
        context.setNumberOfProcessors(setting.threads());
        context.setExecutorService(ApfloatContext.getDefaultExecutorService());
        context.setMemoryThreshold(context.getMaxMemoryBlockSize());
        Pair pair = Pair.ofBits(setting);
        Apint a = new Apint(setting.engine().integers().format(pair.a));
        Apint b = new Apint(setting.engine().integers().format(pair.b));
        return Call.returning(() -> a.multiply(b), product -> residue(product.toString()));
    }

    private static double residue(BigInteger value) {
        return value.mod(BigInteger.valueOf(PRIME)).doubleValue();
    }

    private static double residue(String digits) {
        long residue = 0;
        for (int i = 0; i < digits.length(); i++) {
            residue = (10 * residue + digits.charAt(i) - '0') % PRIME;
        }
        return (double) residue;
    }
}
