package dev.sunder.examples.command.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sunder.api.Engine;
import dev.sunder.api.Integers;
import dev.sunder.api.Matrices;
import dev.sunder.api.Selection;
import dev.sunder.api.Sorting;
import dev.sunder.examples.command.Driver;
import dev.sunder.examples.options.AlgorithmChoices;
import dev.sunder.examples.verify.WrongResultException;
import dev.sunder.sequential.SequentialEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Run each main job at a real size, checked, and timed beside the JDK.",
        footer = {"%nExample:", "  sunder demo"})
public final class DemoCommand extends Driver {
    /** How long a side repeats its job at scale 1, so that the JIT compiler has time to compile it. */
    private static final double SECONDS = 1.2;

    /** The vector kernels of sorts and selections take the longest to rehearse. */
    private static final double SORTING_SECONDS = 3;

    /** The textbook engine and the pinned algorithms would take minutes at full size. */
    private static final double SLOW_SCALE = 0.1;

    private static final String ROW = "%-42s %9s %9s  %-16s %8s\n";

    @Option(names = "--algorithm", paramLabel = "NAME", description = "Pin the jobs that have this algorithm to it.")
    private String algorithm = "auto";

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description =
                    "Scale the jobs, by 0.001 to 10. Default: 1, or 0.1 with an algorithm or the sequential engine.")
    private @Nullable Double chosenScale;

    /** A job, made only when its turn comes, and how long Sunder repeats it. */
    private record PendingCase(Supplier<DemoCase> job, double seconds) {}

    private record Timing(Object result, double seconds) {}

    /** On two cores the JDK's pool has one worker, and {@code parallelSort} then does not fork at all. */
    @Override
    protected void prepare(int threads) {
        System.getProperties()
                .putIfAbsent("java.util.concurrent.ForkJoinPool.common.parallelism", Integer.toString(threads));
    }

    @Override
    protected void run(Engine engine) throws IOException {
        if (Stream.of(
                        new AlgorithmChoices.OfIntegers(),
                        new AlgorithmChoices.OfMatrices(),
                        new AlgorithmChoices.OfSorting(),
                        new AlgorithmChoices.OfSelection())
                .allMatch(choices -> choices.find(algorithm).isEmpty())) {
            throw new IllegalArgumentException("no job has an algorithm called '" + algorithm + "'");
        }
        boolean slow = engine instanceof SequentialEngine || !algorithm.equalsIgnoreCase("auto");
        double scale = chosenScale != null ? chosenScale : slow ? SLOW_SCALE : 1;
        if (Double.isNaN(scale) || scale < 0.001 || scale > 10) {
            throw new IllegalArgumentException("--scale must be from 0.001 to 10, not " + scale);
        }
        output.write(streams(), out -> report(engine, scale, out));
    }

    private List<PendingCase> jobs(Engine engine, double scale) {
        Integers integers = engine.integers()
                .using(new AlgorithmChoices.OfIntegers().find(algorithm).orElse(Integers.Algorithm.AUTO));
        Matrices matrices = engine.matrices()
                .using(new AlgorithmChoices.OfMatrices().find(algorithm).orElse(Matrices.Algorithm.AUTO));
        Sorting sorting = engine.sorting()
                .using(new AlgorithmChoices.OfSorting().find(algorithm).orElse(Sorting.Algorithm.AUTO));
        Selection selection = engine.selection()
                .using(new AlgorithmChoices.OfSelection().find(algorithm).orElse(Selection.Algorithm.AUTO));
        return List.of(
                new PendingCase(() -> DemoCase.multiply(integers, (int) (5e6 * scale)), SECONDS),
                new PendingCase(() -> DemoCase.format(integers, (int) (1e6 * scale)), SECONDS),
                new PendingCase(() -> DemoCase.matrixProduct(matrices, (int) (1500 * Math.sqrt(scale))), SECONDS),
                new PendingCase(() -> DemoCase.solve(engine.linearAlgebra(), (int) (1500 * Math.sqrt(scale))), SECONDS),
                new PendingCase(() -> DemoCase.sort(sorting, (int) (1e7 * scale)), SORTING_SECONDS),
                new PendingCase(() -> DemoCase.median(selection, (int) (1e7 * scale)), SORTING_SECONDS));
    }

    private void report(Engine engine, double scale, OutputStream out) throws IOException {
        print(out, "The %s, on JDK %d\n\n", engine, Runtime.version().feature());
        print(out, ROW, "", "Sunder", "JDK", "", "speed-up");
        for (PendingCase pending : jobs(engine, scale)) {
            DemoCase job = pending.job.get();
            Timing ours = best(job.ours(), pending.seconds * scale);
            Timing theirs = best(job.theirs(), SECONDS * scale);
            if (!Objects.deepEquals(ours.result, theirs.result)) {
                throw new WrongResultException("the JDK has another result for '" + job.title() + "'");
            }
            String ratio = String.format(Locale.ROOT, "%.1fx", theirs.seconds / ours.seconds);
            print(out, ROW, job.title(), millis(ours), millis(theirs), job.peer(), ratio);
        }
        print(
                out,
                "\nEvery result equals the JDK's. Each time is the best of some warm runs; 'sunder bench compare' measures with care.\n");
    }

    /** The first run is mostly the JIT compiler's, so the time allowed starts after it. */
    private static Timing best(Supplier<Supplier<Object>> side, double seconds) {
        Timing best = time(side.get());
        long end = System.nanoTime() + (long) (seconds * 1e9);
        do {
            Timing next = time(side.get());
            best = next.seconds < best.seconds ? next : best;
        } while (System.nanoTime() < end);
        return best;
    }

    private static Timing time(Supplier<Object> run) {
        long start = System.nanoTime();
        Object result = run.get();
        return new Timing(result, (System.nanoTime() - start) / 1e9);
    }

    private static String millis(Timing timing) {
        return String.format(Locale.ROOT, timing.seconds < 0.1 ? "%.1f ms" : "%.0f ms", 1000 * timing.seconds);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency
    private static void print(OutputStream out, String pattern, Object... values) throws IOException {
        out.write(String.format(Locale.ROOT, pattern, values).getBytes(UTF_8));
    }
}
