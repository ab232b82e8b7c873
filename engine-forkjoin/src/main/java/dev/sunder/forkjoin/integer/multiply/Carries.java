package dev.sunder.forkjoin.integer.multiply;

import dev.sunder.forkjoin.integer.number.Natural;
import dev.sunder.forkjoin.kernel.integer.Limbs;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.transform.ProductResidues;

/**
 * Turns the columns of a convolution into limbs. Ranges of columns are summed in parallel, and then the few limbs by
 * which each range overflows are added to the next.
 */
final class Carries {
    private Carries() {}

    /** Writes a product, which has one limb more than it has columns. */
    static void propagate(ProductResidues columns, Words product) {
        int count = product.length() - 1;
        product.set(count, 0);
        new Natural(sum(columns, product.first(count))).addTo(product, count);
    }

    /** Writes a product modulo B^n − 1, from the n columns of a cyclic convolution. */
    static void propagateAround(ProductResidues columns, Words product) {
        addAround(product, sum(columns, product));
    }

    /** Adds modulo B^n − 1, where n is the total's length: what leaves at the top enters at the bottom. */
    static void addAround(Words total, Words addend) {
        for (int at = 0; at < addend.length(); at += total.length()) {
            Words part = addend.range(at, Math.min(total.length(), addend.length() - at));
            if (Limbs.add(total, total, part) != 0) {
                Limbs.add(total, total, Natural.ONE.limbs());
            }
        }
    }

    /** Writes one limb for each column, and returns the limbs beyond them. */
    private static Words sum(ProductResidues columns, Words limbs) {
        int primes = columns.plan().primes();
        Words[] overflows = new Words[(limbs.length() - 1) / ProductResidues.RANGE + 1];
        Task.forRange(
                0,
                limbs.length(),
                ProductResidues.RANGE,
                (from, to) ->
                        overflows[from / ProductResidues.RANGE] = columns.sum(from, limbs.range(from, to - from)));

        Words beyond = Words.zeros(primes);
        overflows[overflows.length - 1].copyTo(beyond);
        for (int i = 1; i < overflows.length; i++) {
            Words above = limbs.from(i * ProductResidues.RANGE);
            Natural overflow = new Natural(overflows[i - 1]);
            // The last range can be shorter than what the one before it overflows by.
            long carry = Limbs.add(above, above, overflow.low(above.length()).limbs());
            if (carry != 0 || overflow.length() > above.length()) {
                overflow.high(above.length()).plus(Natural.of(carry)).addTo(beyond, 0);
            }
        }
        return beyond;
    }
}
