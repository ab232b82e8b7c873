package dev.sunder.forkjoin.integer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sunder.forkjoin.kernel.integer.TransformKernel;
import dev.sunder.forkjoin.kernel.integer.Words;
import dev.sunder.forkjoin.schedule.Scratch;
import dev.sunder.forkjoin.schedule.Task;
import dev.sunder.forkjoin.testing.Setups;
import dev.sunder.forkjoin.transform.Plan;
import dev.sunder.forkjoin.transform.Residues;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CarriesTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void carriesCrossRangesHoweverShortTheLastIs(int primes) {
        Plan plan = new Plan(TransformKernel.fastest(), primes, false, 256, 32, 17);
        for (int lastRange = 0; lastRange <= 5; lastRange++) {
            BigInteger a = Subjects.ones(Long.SIZE * Residues.RANGE / 2);
            BigInteger b = Subjects.ones(Long.SIZE * (Residues.RANGE / 2 + 1 + lastRange));
            assertThat(multiply(plan, a, b).equals(a.multiply(b)))
                    .as("%d columns over", lastRange)
                    .isTrue();
        }
    }

    private static BigInteger multiply(Plan plan, BigInteger a, BigInteger b) {
        return Setups.scheduler(2).run(new Task<BigInteger>() {
            @Override
            protected BigInteger solve() {
                Words x = Conversion.magnitude(a).limbs();
                Words y = Conversion.magnitude(b).limbs();
                Words product = Words.zeros(x.length() + y.length());
                try (Scratch scratch = scratch()) {
                    Carries.propagate(Residues.ofProduct(plan, x, y, scratch), product);
                }
                return Conversion.toBigInteger(false, new Natural(product));
            }
        });
    }
}
