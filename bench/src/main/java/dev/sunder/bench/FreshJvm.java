package dev.sunder.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished run of a main class in a JVM of its own, whose heap, collector and compiler have their default options.
 *
 * @param output what it printed, errors included
 */
public record FreshJvm(int exitCode, String output) {
    public static final String VECTOR_FLAG = "--add-modules=jdk.incubator.vector";

    public static FreshJvm run(Class<?> main, int threads, List<String> options, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + threads);
        // As for a program that depends on the engine alone. Logback is here only for the benchmarks' own use.
        command.add("-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider");
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
        return new FreshJvm(jvm.waitFor(), output);
    }
}
