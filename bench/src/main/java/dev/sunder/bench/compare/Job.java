package dev.sunder.bench.compare;

import dev.sunder.bench.FreshJvm;
import dev.sunder.bench.NumberText;
import dev.sunder.bench.integers.IntegerJobs;
import dev.sunder.bench.linear.LinearAlgebraJobs;
import dev.sunder.bench.matrices.MatrixJobs;
import dev.sunder.bench.sorting.SortingJobs;
import dev.sunder.bench.tasks.TaskJobs;
import java.util.List;
import java.util.stream.Stream;

/**
 * One table and one chart of the comparison.
 *
 * @param name what the command line calls it
 * @param sizeFormat says what a size means, such as {@code "%s bits"}
 * @param sizes the first is the headline size, which the summary and the chart show
 * @param ours how Sunder does it
 */
public record Job(
        String name, String title, String sizeFormat, List<Integer> sizes, Side.Setup ours, List<Side> peers) {
    static List<Job> all() {
        return Stream.of(
                        IntegerJobs.all(), MatrixJobs.all(), LinearAlgebraJobs.all(), SortingJobs.all(), TaskJobs.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the jobs of the given names, or all if there is no name. */
    static List<Job> select(List<String> names) {
        return names.isEmpty()
                ? all()
                : names.stream().distinct().map(Job::named).toList();
    }

    static Job named(String name) {
        return all().stream()
                .filter(job -> job.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no job '" + name + "'; the jobs are " + String.join(", ", names())));
    }

    static List<String> names() {
        return all().stream().map(Job::name).toList();
    }

    Side withFlag() {
        return new Side("Sunder", Side.Kind.SUNDER, List.of(FreshJvm.VECTOR_FLAG), Integer.MAX_VALUE, ours);
    }

    Side withoutFlag() {
        return new Side("Sunder, no flag", Side.Kind.SUNDER, List.of(), Integer.MAX_VALUE, ours);
    }

    List<Side> sides() {
        return Stream.concat(Stream.of(withFlag(), withoutFlag()), peers.stream())
                .toList();
    }

    int headlineSize() {
        return sizes.get(0);
    }

    String describe(int size) {
        return sizeFormat.replace("%s", NumberText.count(size));
    }

    String headline() {
        return title + ", " + describe(headlineSize());
    }
}
