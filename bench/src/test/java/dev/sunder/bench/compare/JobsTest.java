package dev.sunder.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.sunder.api.Engine;
import dev.sunder.bench.PeerUnavailableException;
import dev.sunder.sequential.SequentialEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JobsTest {
    private static final int SIZE = 10;

    static Stream<Named<Job>> jobs() {
        return Job.all().stream().map(job -> named(job.name(), job));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void everySideThatIsInstalledGivesTheSameResultEachTime(Job job) throws Exception {
        List<Sample> samples = new ArrayList<>();
        try (Engine engine = SequentialEngine.create()) {
            for (Side side : job.sides()) {
                try {
                    Call<?> call = side.setup().prepare(new Setting(SIZE, 1, () -> engine));
                    for (Phase phase : Phase.values()) {
                        samples.add(new Sample(job.name(), side.name(), SIZE, phase, 0, checksum(call)));
                    }
                } catch (PeerUnavailableException e) {
                    assertThat(side.kind()).isNotEqualTo(Side.Kind.SUNDER);
                }
            }
        }
        assertThat(job.sides()).extracting(Side::name).doesNotHaveDuplicates();
        assertThat(samples.get(0).checksum()).isNotZero();
        assertThat(samples).noneMatch(samples.get(0)::contradicts);
    }

    private static <R> double checksum(Call<R> call) {
        call.reset().run();
        return call.checksum().applyAsDouble(call.run().get());
    }
}
