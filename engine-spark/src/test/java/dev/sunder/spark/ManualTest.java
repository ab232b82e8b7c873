package dev.sunder.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Tuple2;

class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "```java\n(.*?public class (\\w+).*?)```.*?It prints:\\s+```text\n(.*?)```", Pattern.DOTALL);

    @Test
    void theExamplePrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("..", "docs", "spark.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat(submit(loader, example.group(2))).isEqualToNormalizingNewlines(example.group(3));
        }
    }

    /** Does what spark-submit does: settings as system properties, and the application in a class loader of its own. */
    private static String submit(ClassLoader application, String mainClass) throws ReflectiveOperationException {
        Properties properties = (Properties) System.getProperties().clone();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try {
            for (Tuple2<String, String> setting : Loopback.conf("local[2]").getAll()) {
                System.setProperty(setting._1(), setting._2());
            }
            Thread.currentThread().setContextClassLoader(application);
            System.setOut(new PrintStream(printed, true, UTF_8));
            application.loadClass(mainClass).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(out);
            Thread.currentThread().setContextClassLoader(loader);
            System.setProperties(properties);
        }
        return printed.toString(UTF_8);
    }
}
