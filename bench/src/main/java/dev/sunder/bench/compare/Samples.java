package dev.sunder.bench.compare;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The samples of all rounds so far. Those of one job and size are known to come from the same result. */
final class Samples {
    private final List<Sample> all = new ArrayList<>();

    static Samples read(Path file) throws IOException {
        Samples samples = new Samples();
        Files.readAllLines(file).stream().skip(1).map(Sample::parse).forEach(samples::add);
        return samples;
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                Stream.concat(Stream.of(Sample.HEADER), all.stream().map(Sample::line))
                        .toList());
    }

    void add(Sample sample) {
        for (Sample earlier : all) {
            if (earlier.contradicts(sample)) {
                throw new IllegalStateException("the results of %s and %s differ in %s at size %d"
                        .formatted(earlier.side(), sample.side(), sample.job(), sample.size()));
            }
        }
        all.add(sample);
    }

    /** Returns one time for each JVM, in microseconds. */
    double[] micros(Job job, Side side, int size, Phase phase) {
        return all.stream()
                .filter(sample ->
                        sample.job().equals(job.name()) && sample.side().equals(side.name()))
                .filter(sample -> sample.size() == size && sample.phase() == phase)
                .mapToDouble(sample -> sample.nanos() / 1e3)
                .toArray();
    }

    OptionalDouble medianMicros(Job job, Side side, int size, Phase phase) {
        double[] micros = micros(job, side, size, phase);
        return micros.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Quantiles.median().compute(micros));
    }

    boolean cover(Job job) {
        return all.stream().anyMatch(sample -> sample.job().equals(job.name()));
    }
}
