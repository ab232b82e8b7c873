package dev.sunder.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: the heap's limit, and the launcher. */
@Tag("own-jvm")
class ProcessTest {
    @TempDir
    private Path folder;

    private Run run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path err = folder.resolve("err.txt");
        Process process =
                builder.directory(folder.toFile()).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }

    private Run runInSmallHeap(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-cp",
                System.getProperty("java.class.path"),
                SunderCommand.class.getName()));
        command.addAll(List.of(args));
        return run(new ProcessBuilder(command));
    }

    @Test
    void runningOutOfMemorySaysHowToRaiseTheHeap() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("many.txt"), "1\n".repeat(4_000_000));
        Run run = runInSmallHeap("sort", "many.txt");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("out of memory", "-Xmx");
    }

    @Test
    void aHeaderThatClaimsMoreThanTheHeapIsBadInput() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("big.mtx"), "%%MatrixMarket matrix coordinate real general\n9000 9000 0\n");
        assertThat(runInSmallHeap("matpow", "big.mtx", "2").refusal()).contains("line 2", "617 MiB", "-Xmx");
    }

    /** Runs a copy of the launcher through a link, with scripts that stand in for Maven and the JVM. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsOnlyAMissingOrStaleJar() throws IOException, InterruptedException {
        Path root = Files.createDirectories(folder.resolve("a clone")).toRealPath();
        Path source = Files.createDirectories(root.resolve("api/src/main")).resolve("A.java");
        Files.createFile(source);
        Files.createFile(root.resolve("pom.xml"));
        script(root.resolve("sunder"), Files.readString(Path.of("..", "sunder")));
        script(folder.resolve("bin/mvn"), "#!/bin/sh\necho \"mvn $*\"; touch examples/target/sunder.jar\n");
        script(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"; exit 2\n");
        Path link = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a clone/sunder"));

        Run first = launch(link, "sort", "my file");
        assertThat(first.code()).isEqualTo(2);
        assertThat(first.err()).contains("mvn -q -Dquick -pl examples -am package");
        assertThat(first.out())
                .startsWith("--add-modules\njdk.incubator.vector\n")
                .endsWith("-Xmx1g\n-jar\n" + root + "/examples/target/sunder.jar\nsort\nmy file\n");
        assertThat(launch(link, "demo").err()).isEmpty();

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch(link, "demo").err()).contains("mvn");

        Run bench = launch(link, "bench", "--full");
        assertThat(bench.err()).contains("-pl bench");
        assertThat(bench.out()).endsWith("/bench/target/sunder-bench.jar\n--full\n");
    }

    private Run launch(Path launcher, String... args) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString());
        builder.command().addAll(List.of(args));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g");
        builder.environment().merge("PATH", folder + "/bin", (old, first) -> first + ":" + old);
        return run(builder);
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }
}
