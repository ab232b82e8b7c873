import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the per-type copies of hot loops, which Java cannot share between {@code int[]} and {@code long[]}. The build
 * runs it with the source folder and the output folder.
 *
 * <p>A template is an ordinary source file. Each of its lines like {@code // Twin: Long=Int long=int Long.=Integer.}
 * asks for one copy, with those replacements made in its name and text: all at once, the longest key first, and only
 * where a key is a whole word or a whole part of a camel-case name. A line that ends with {@code // as is} is copied
 * unchanged. A copy keeps the line numbers of its template.
 */
final class Twins {
    private static final String DIRECTIVE = "// Twin:";
    private static final String VERBATIM = "// as is";

    private final Map<String, String> replacements = new HashMap<>();
    private final Pattern keys;

    private Twins(String directive) {
        for (String pair :
                directive.strip().substring(DIRECTIVE.length()).strip().split(" +", -1)) {
            int equals = pair.indexOf('=');
            if (equals <= 0) {
                throw new IllegalArgumentException("expected key=value, found '" + pair + "' in: " + directive);
            }
            replacements.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        keys = Pattern.compile(replacements.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Twins::wholePart)
                .collect(Collectors.joining("|")));
    }

    public static void main(String[] args) throws IOException {
        Path sources = Path.of(args[0]);
        Path output = Files.createDirectories(Path.of(args[1]));
        Map<Path, String> twins = new HashMap<>();
        for (Path source : javaFiles(sources)) {
            List<String> lines = Files.readAllLines(source);
            String name = source.getFileName().toString();
            for (String directive : lines.stream().filter(Twins::isDirective).toList()) {
                Twins twin = new Twins(directive);
                Path path = sources.relativize(source).resolveSibling(twin.replace(name));
                if (Files.exists(sources.resolve(path))
                        || twins.put(output.resolve(path), twin.copy(name, lines)) != null) {
                    throw new IllegalArgumentException(name + " asks for " + path + ", which exists already");
                }
            }
        }
        update(output, twins);
    }

    /** Leaves unchanged files alone, so that the compiler sees nothing new in them. */
    private static void update(Path output, Map<Path, String> twins) throws IOException {
        for (Path old : javaFiles(output)) {
            if (!Files.readString(old).equals(twins.get(old))) {
                Files.delete(old);
            }
        }
        for (Map.Entry<Path, String> twin : twins.entrySet()) {
            if (Files.notExists(twin.getKey())) {
                Files.createDirectories(twin.getKey().getParent());
                Files.writeString(twin.getKey(), twin.getValue());
            }
        }
    }

    private String copy(String template, List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            if (isDirective(line)) {
                text.append("// Generated from ").append(template).append(": edit that file.");
            } else {
                text.append(line.endsWith(VERBATIM) ? line : replace(line));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private String replace(String text) {
        return keys.matcher(text).replaceAll(key -> Matcher.quoteReplacement(replacements.get(key.group())));
    }

    private static String wholePart(String key) {
        char first = key.charAt(0);
        char last = key.charAt(key.length() - 1);
        String before = Character.isLowerCase(first) ? "(?<![A-Za-z])" : Character.isDigit(first) ? "(?<![0-9])" : "";
        String after = Character.isLetter(last) ? "(?![a-z])" : Character.isDigit(last) ? "(?![0-9])" : "";
        return before + Pattern.quote(key) + after;
    }

    private static boolean isDirective(String line) {
        return line.strip().startsWith(DIRECTIVE);
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
