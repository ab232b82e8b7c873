package dev.sunder.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.sequential.KaratsubaMultiplication.Halves;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KaratsubaMultiplicationTest {
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    private static Halves splitAtHundred(int x) {
        return new Halves(BigInteger.valueOf(x / 100), BigInteger.valueOf(x % 100));
    }

    @Test
    void workedExampleTakesThreeProducts() {
        List<Integer> products = new ArrayList<>();
        BigInteger result =
                KaratsubaMultiplication.step(splitAtHundred(981), splitAtHundred(1234), HUNDRED::multiply, (x, y) -> {
                    products.add(x.multiply(y).intValueExact());
                    return x.multiply(y);
                });
        assertThat(products).containsExactly(108, 2754, 4140);
        assertThat(result).isEqualTo(1_210_554);
    }
}
