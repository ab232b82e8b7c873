package dev.sunder.forkjoin.polynomial;

import dev.sunder.forkjoin.schedule.Task;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/** The integers, with a given way to multiply two of them. */
record BigIntegerRing(BinaryOperator<BigInteger> multiplication) implements Ring<BigInteger[]> {
    @Override
    public Slice<BigInteger[]> zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return new Slice<>(zeros, 0, length);
    }

    @Override
    public void add(Slice<BigInteger[]> total, Slice<BigInteger[]> terms) {
        accumulate(total, terms, BigInteger::add);
    }

    @Override
    public void subtract(Slice<BigInteger[]> total, Slice<BigInteger[]> terms) {
        accumulate(total, terms, BigInteger::subtract);
    }

    @Override
    public void addProduct(Slice<BigInteger[]> total, Slice<BigInteger[]> a, Slice<BigInteger[]> b) {
        for (int j = 0; j < b.length(); j++) {
            BigInteger factor = b.array()[b.offset() + j];
            accumulate(total.from(j), a, (sum, term) -> sum.add(multiplication.apply(term, factor)));
        }
    }

    private static void accumulate(
            Slice<BigInteger[]> total, Slice<BigInteger[]> terms, BinaryOperator<BigInteger> operation) {
        BigInteger[] sums = total.array();
        for (int i = 0; i < terms.length(); i++) {
            Task.checkpoint(); // a coefficient may be of any size
            sums[total.offset() + i] = operation.apply(sums[total.offset() + i], terms.array()[terms.offset() + i]);
        }
    }
}
