package dev.sunder.bench.integers;

import com.sun.jna.Pointer;
import dev.sunder.api.Integers;
import dev.sunder.bench.Comparison;
import dev.sunder.bench.PeerUnavailableException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.apfloat.Apint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The product of an integer of {@code size} bits and one that is {@code ratio} times shorter. */
public class MultiplyBenchmark extends Comparison {
    @Param("1000000")
    public int size;

    @Param("1")
    public int ratio;

    @Param("AUTO")
    public Integers.Algorithm algorithm = Integers.Algorithm.AUTO;

    private Integers integers;
    private BigInteger a;
    private BigInteger b;
    private Supplier<Object> peer = () -> BigInteger.ZERO;

    @Override
    protected void prepare(String side) {
        Operands operands = new Operands();
        integers = engine.integers().using(algorithm);
        a = operands.ofBits(size);
        b = operands.ofBits(size / ratio);
        switch (side) {
            case "gmp" -> checkAgreement(prepareGmp(), side);
            case "apfloat" -> checkAgreement(prepareApfloat(), side);
            case "parallelMultiply" -> checkAgreement(prepareParallelMultiply(), side);
            case "bigInteger" -> checkAgreement(bigInteger().equals(sunder()), side);
            default -> {}
        }
    }

    private boolean prepareGmp() {
        Gmp gmp = new Gmp();
        Pointer x = gmp.number(a);
        Pointer y = gmp.number(b);
        Pointer product = gmp.number(BigInteger.ZERO);
        peer = () -> {
            gmp.multiply(product, x, y);
            return product;
        };
        gmp.multiply(product, x, y);
        return gmp.value(product).equals(sunder());
    }

    /** Apfloat works in its default radix, 10, which its tuning favours, and is kept from spilling to disk. */
    private boolean prepareApfloat() {
        ApfloatContext context = ApfloatContext.getContext();
        context.setNumberOfProcessors(threads);
        context.setExecutorService(ApfloatContext.getDefaultExecutorService());
        context.setMemoryThreshold(context.getMaxMemoryBlockSize());
        Integers text = engine.integers();
        Apint x = new Apint(text.format(a));
        Apint y = new Apint(text.format(b));
        peer = () -> x.multiply(y);
        return x.multiply(y).toString().equals(text.format(sunder()));
    }

    private boolean prepareParallelMultiply() {
        MethodHandle method;
        try {
            MethodType type = MethodType.methodType(BigInteger.class, BigInteger.class);
            method = MethodHandles.publicLookup().findVirtual(BigInteger.class, "parallelMultiply", type);
        } catch (ReflectiveOperationException e) {
            throw new PeerUnavailableException("BigInteger.parallelMultiply needs JDK 19 or later", e);
        }
        peer = () -> {
            try {
                return (BigInteger) method.invokeExact(a, b);
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        };
        return peer.get().equals(sunder());
    }

    @Benchmark
    public BigInteger sunder() {
        return integers.multiply(a, b);
    }

    @Benchmark
    public BigInteger bigInteger() {
        return a.multiply(b);
    }

    @Benchmark
    public Object parallelMultiply() {
        return peer.get();
    }

    @Benchmark
    public Object gmp() {
        return peer.get();
    }

    @Benchmark
    public Object apfloat() {
        return peer.get();
    }
}
