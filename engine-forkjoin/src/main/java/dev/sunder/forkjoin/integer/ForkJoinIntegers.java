package dev.sunder.forkjoin.integer;

import static java.math.RoundingMode.FLOOR;
import static java.util.Objects.requireNonNull;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.IntMath;
import dev.sunder.api.GaussianInteger;
import dev.sunder.api.IntegerChecks;
import dev.sunder.api.Integers;
import dev.sunder.forkjoin.integer.Divisor.Division;
import dev.sunder.forkjoin.kernel.integer.Radix;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scheduler;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The fork/join engine's integers. Each operation checks its arguments, and then either leaves a small case to {@code
 * BigInteger}, or converts them to limbs and runs its task.
 */
public final class ForkJoinIntegers implements Integers {
    private final Scheduler scheduler;
    private final Multiplier multiplier;
    private final Handover handover;

    public ForkJoinIntegers(Scheduler scheduler) {
        this(scheduler, IntegerCutoffs.TUNED);
    }

    public ForkJoinIntegers(Scheduler scheduler, IntegerCutoffs cutoffs) {
        this(scheduler, new Multiplier(Algorithm.AUTO, cutoffs));
    }

    private ForkJoinIntegers(Scheduler scheduler, Multiplier multiplier) {
        this.scheduler = scheduler;
        this.multiplier = multiplier;
        this.handover = multiplier.handover();
    }

    @Override
    public Integers using(Algorithm algorithm) {
        return new ForkJoinIntegers(
                scheduler, new Multiplier(requireNonNull(algorithm, "algorithm"), multiplier.cutoffs()));
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        IntegerChecks.checkMultiply(a, b);
        if (handover.takesProduct(a.bitLength(), b.bitLength())) {
            scheduler.admit();
            return a.multiply(b);
        }
        if (a.equals(b) && handover.takesSquare(a.bitLength())) {
            scheduler.admit();
            return a.multiply(a); // it squares only if both are the same object
        }
        return multiplyLimbs(a, b);
    }

    private BigInteger multiplyLimbs(BigInteger a, BigInteger b) {
        return call(scratch -> {
            Natural[] factors = a.equals(b) ? Conversion.magnitudes(scratch, a) : Conversion.magnitudes(scratch, a, b);
            Natural x = factors[0];
            Natural y = factors[factors.length - 1];
            multiplier.logChoice(x, y);
            Words product = Conversion.borrow(scratch, x.length() + y.length());
            return Conversion.toBigInteger(a.signum() != b.signum(), multiplier.multiply(x, y, product));
        });
    }

    /** Gauss's trick: (a + bi)(c + di) = (ac − bd) + ((a + b)(c + d) − ac − bd)i. */
    @Override
    public GaussianInteger multiply(GaussianInteger x, GaussianInteger y) {
        IntegerChecks.checkMultiply(x, y);
        if (handover.takesGaussianProduct(widerPart(x), widerPart(y))) {
            scheduler.admit();
            return new GaussianInteger(
                    x.real().multiply(y.real()).subtract(x.imaginary().multiply(y.imaginary())),
                    x.real().multiply(y.imaginary()).add(x.imaginary().multiply(y.real())));
        }
        return call(scratch -> {
            Signed[] left = partsAndSum(x, scratch);
            Signed[] right = x.equals(y) ? left : partsAndSum(y, scratch);
            Signed[] products = multiplier.multiplyEach(left, right);
            BigInteger[] parts = Conversion.toBigIntegers(
                    products[0].minus(products[1]),
                    products[2].minus(products[0]).minus(products[1]));
            return new GaussianInteger(parts[0], parts[1]);
        });
    }

    private static int widerPart(GaussianInteger z) {
        return Math.max(z.real().bitLength(), z.imaginary().bitLength());
    }

    private static Signed[] partsAndSum(GaussianInteger z, Scratch scratch) {
        Natural[] magnitudes = Conversion.magnitudes(scratch, z.real(), z.imaginary());
        Signed real = new Signed(z.real().signum() < 0, magnitudes[0]);
        Signed imaginary = new Signed(z.imaginary().signum() < 0, magnitudes[1]);
        return new Signed[] {real, imaginary, real.plus(imaginary)};
    }

    @Override
    public BigInteger square(BigInteger a) {
        return multiply(a, a);
    }

    @Override
    public BigInteger pow(BigInteger base, int exponent) {
        IntegerChecks.checkPow(base, exponent);
        if (exponent <= 1 || base.signum() == 0 || handover.takesPower(base, exponent)) {
            scheduler.admit();
            return exponent == 1 ? base : base.pow(exponent);
        }
        return call(scratch -> {
            int twos = base.getLowestSetBit(); // their power is only a shift
            BigInteger odd = base.abs().shiftRight(twos);
            Natural power = Task.run(new PowerTask(multiplier, odd, Conversion.magnitudes(scratch, odd)[0], exponent));
            return Conversion.toBigInteger(base.signum() < 0 && exponent % 2 == 1, power)
                    .shiftLeft(twos * exponent);
        });
    }

    @Override
    public BigInteger[] divideAndRemainder(BigInteger dividend, BigInteger divisor) {
        IntegerChecks.checkDivide(dividend, divisor);
        if (handover.takesDivision(dividend.bitLength(), divisor.bitLength())) {
            scheduler.admit();
            return dividend.divideAndRemainder(divisor);
        }
        return call(scratch -> {
            Natural[] operands = Conversion.magnitudes(scratch, dividend, divisor);
            Division division = Divisor.divide(multiplier, operands[0], operands[1]);
            return Conversion.toBigIntegers(
                    new Signed(dividend.signum() != divisor.signum(), division.quotient()),
                    new Signed(dividend.signum() < 0, division.remainder()));
        });
    }

    @Override
    public BigInteger sqrt(BigInteger a) {
        IntegerChecks.checkSqrt(a);
        if (handover.takesRoot(a.bitLength())) {
            scheduler.admit();
            return a.sqrt();
        }
        return call(scratch -> {
            Natural square = Conversion.magnitudes(scratch, a)[0];
            return Conversion.toBigInteger(
                    false, Task.run(new SquareRootTask(multiplier, square)).root());
        });
    }

    @Override
    public BigInteger product(List<BigInteger> factors) {
        IntegerChecks.checkProduct(factors);
        List<BigInteger> indexed = new ArrayList<>(factors);
        int signum = 1;
        for (BigInteger factor : indexed) {
            signum *= factor.signum();
        }
        ProductTreeTask tree = ProductTreeTask.of(multiplier, indexed);
        if (signum == 0 || tree.isBase()) {
            scheduler.admit();
            return signum == 0 ? BigInteger.ZERO : tree.multiplyDirectly();
        }
        boolean negative = signum < 0;
        return call(scratch -> Conversion.toBigInteger(negative, Task.run(tree)));
    }

    @Override
    public BigInteger factorial(int n) {
        IntegerChecks.checkFactorial(n);
        if (handover.takesFactorial(n)) {
            scheduler.admit();
            return BigIntegerMath.factorial(n);
        }
        return call(scratch -> Conversion.toBigInteger(false, Task.run(new FactorialTask(multiplier, n))));
    }

    @Override
    public String format(BigInteger a, int radix) {
        IntegerChecks.checkFormat(a, radix);
        if (a.bitLength() < Long.SIZE || handover.takesNumeral(a.bitLength())) {
            scheduler.admit();
            return a.bitLength() < Long.SIZE ? Long.toString(a.longValue(), radix) : a.toString(radix);
        }
        return call(scratch ->
                FormatTask.format(multiplier, Radix.of(radix), a.signum() < 0, Conversion.magnitudes(scratch, a)[0]));
    }

    @Override
    public BigInteger parse(String text, int radix) {
        int first = IntegerChecks.checkParse(text, radix);
        if (first == text.length() || handover.takesNumeral((long) text.length() * IntMath.log2(radix, FLOOR))) {
            scheduler.admit();
            return first == text.length() ? BigInteger.ZERO : new BigInteger(text, radix);
        }
        return call(scratch -> Conversion.toBigInteger(
                text.startsWith("-"), ParseTask.parse(multiplier, Radix.of(radix), text, first)));
    }

    private <R> R call(Function<Scratch, R> operation) {
        return scheduler.run(new IntegersTask<>(operation));
    }

    /** The root of a call, which holds the scratch for its arguments and its result. */
    private static final class IntegersTask<R> extends Task<R> {
        private final Function<Scratch, R> operation;

        IntegersTask(Function<Scratch, R> operation) {
            this.operation = operation;
        }

        @Override
        protected R solve() {
            try (Scratch scratch = scratch()) {
                return operation.apply(scratch);
            }
        }
    }
}
