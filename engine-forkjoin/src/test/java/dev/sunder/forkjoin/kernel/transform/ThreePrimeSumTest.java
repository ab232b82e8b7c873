package dev.sunder.forkjoin.kernel.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sunder.forkjoin.kernel.Platform;
import dev.sunder.forkjoin.kernel.integer.Words;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class ThreePrimeSumTest {
    private static final int COLUMNS = 16;
    private static final long MAX_DIGIT = (1L << 50) - 1;

    private final Random random = new Random(4);

    @Test
    void digitsAtTheEdgesOfTheirRangesSumExactly() {
        assumeTrue(ThreePrimeSum.suits(3));
        for (int round = 0; round < 500; round++) {
            assertSums(TransformKernel.PORTABLE);
            if (Platform.vectorBits() > 0) {
                assertSums(TransformKernel.vector());
            }
        }
    }

    private void assertSums(TransformKernel kernel) {
        BigInteger p0 = BigInteger.valueOf(Prime.ALL.get(0).asLong());
        BigInteger p1 = BigInteger.valueOf(Prime.ALL.get(1).asLong());
        long p2 = Prime.ALL.get(2).asLong();
        double[][] digits = new double[3][COLUMNS];
        BigInteger expected = BigInteger.ZERO;
        for (int i = 0; i < COLUMNS; ) {
            long d0 = nearAnEdge(-MAX_DIGIT, MAX_DIGIT);
            long d1 = nearAnEdge(-MAX_DIGIT, MAX_DIGIT);
            long d2 = nearAnEdge(-1, p2 - 1000);
            BigInteger column = BigInteger.valueOf(d2)
                    .multiply(p1)
                    .add(BigInteger.valueOf(d1))
                    .multiply(p0)
                    .add(BigInteger.valueOf(d0));
            if (column.signum() >= 0) {
                digits[0][i] = (double) d0;
                digits[1][i] = (double) d1;
                digits[2][i] = (double) (random.nextBoolean() ? d2 : d2 - p2);
                expected = expected.add(column.shiftLeft(Long.SIZE * i++));
            }
        }

        kernel.splitColumns(digits, 0, COLUMNS);
        ThreePrimeSum sum = new ThreePrimeSum();
        Words limbs = Words.zeros(COLUMNS + 2);
        int first = random.nextInt(COLUMNS);
        sum.add(digits, 0, limbs.first(first));
        sum.add(digits, first, limbs.range(first, COLUMNS - first));
        sum.overflow().copyTo(limbs.from(COLUMNS));
        for (int i = 0; i < limbs.length(); i++) {
            assertThat(limbs.get(i))
                    .isEqualTo(expected.shiftRight(Long.SIZE * i).longValue());
        }
    }

    private long nearAnEdge(long least, long most) {
        return switch (random.nextInt(4)) {
            case 0 -> least + random.nextInt(2);
            case 1 -> most - random.nextInt(2);
            case 2 -> random.nextInt(2);
            default -> random.nextLong(least, most);
        };
    }
}
