package dev.sunder.forkjoin.polynomial;

import dev.sunder.api.PolynomialChecks;
import dev.sunder.forkjoin.kernel.integer.MixedRadix;
import dev.sunder.forkjoin.kernel.integer.Modulus;
import dev.sunder.forkjoin.kernel.integer.SignedDigits;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.transform.Plan;
import dev.sunder.forkjoin.transform.Residues;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A product with {@code long} coefficients, as their exact convolution: T(n) = 2T(n/2) + Θ(n). Small coefficients need
 * fewer primes, and so take less time.
 */
final class NttTask extends Task<long[]> {
    private final Factors factors;
    private final @Nullable Modulus modulus;

    /** Without a modulus, the product is exact or the task fails. With one, the factors are already reduced. */
    NttTask(Factors factors, @Nullable Modulus modulus) {
        this.factors = factors;
        this.modulus = modulus;
    }

    @Override
    protected long size() {
        return Math.max(factors.a().length, factors.b().length);
    }

    @Override
    protected long[] solve() {
        Words a = Words.of(factors.a());
        Words b = Words.of(factors.b());
        long[] product = new long[a.length() + b.length() - 1];
        Plan plan = Plan.linear(a.length(), b.length(), factors.termBits(), modulus == null);
        try (Scratch scratch = scratch()) {
            Residues residues = Residues.ofProduct(plan, a, b, scratch);
            if (modulus != null) {
                reduce(residues, modulus, product);
            } else {
                narrow(residues, product);
            }
        }
        return product;
    }

    private static void reduce(Residues residues, Modulus modulus, long[] product) {
        residues.readAll(
                product.length, (from, count, block) -> block.toResidues(new Words(product, from, count), modulus));
    }

    /** Reports the lowest degree that overflows, whichever thread finds one first. */
    private void narrow(Residues residues, long[] product) {
        AtomicInteger firstOverflow = new AtomicInteger(product.length);
        boolean mayOverflow = factors.mayOverflow();
        residues.readAll(product.length, (from, count, block) -> {
            for (int i = 0; i < count; i++) {
                product[from + i] = block.lowWord(i);
            }
            int fitting =
                    mayOverflow ? countFitting(block, count, residues.plan().primes()) : count;
            if (fitting < count) {
                firstOverflow.accumulateAndGet(from + fitting, Math::min);
            }
        });
        if (firstOverflow.get() < product.length) {
            throw PolynomialChecks.overflow(firstOverflow.get());
        }
    }

    private static int countFitting(MixedRadix block, int count, int primes) {
        Words words = Words.zeros(primes);
        for (int i = 0; i < count; i++) {
            block.toWords(i, words.array(), 0);
            if (!SignedDigits.fitsOneWord(words)) {
                return i;
            }
        }
        return count;
    }
}
