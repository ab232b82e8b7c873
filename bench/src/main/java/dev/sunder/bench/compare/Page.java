package dev.sunder.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Markdown file that holds parts of the report among its own text. Each {@link Part} stands between two comments:
 *
 * <pre>{@code
 * <!-- bench compare on JDK 25: summary multiply matmul -->
 * <!-- end -->
 * }</pre>
 */
record Page(Path file) {
    private static final String OPENING = "<!-- bench compare";
    private static final Pattern BLOCK =
            Pattern.compile("(" + OPENING + " on JDK (\\d+): ([a-z -]+) -->)[^<]*(<!-- end -->)");

    /**
     * Returns the parts that the page asks for, on any JDK.
     *
     * @throws IllegalArgumentException if there is none, or one is malformed
     */
    List<Part> parts() throws IOException {
        String text = Files.readString(file);
        List<Part> parts = BLOCK.matcher(text).results().map(Page::part).toList();
        if (parts.isEmpty() || BLOCK.matcher(text).replaceAll("").contains(OPENING)) {
            throw new IllegalArgumentException(
                    "a block must open with '" + OPENING + " on JDK N: PART -->' and close with '<!-- end -->'");
        }
        return parts;
    }

    /** Rewrites the blocks of the given JDK. One that needs a job without samples stays as it is. */
    void update(int jdk, Report report) throws IOException {
        Path folder = file.resolveSibling("");
        StringBuilder text = new StringBuilder();
        Matcher block = BLOCK.matcher(Files.readString(file));
        while (block.find()) {
            if (!block.group(2).equals(String.valueOf(jdk))) {
                continue;
            }
            Part part = part(block);
            if (report.covers(part)) {
                block.appendReplacement(text, "$1\n\n" + Matcher.quoteReplacement(report.write(part, folder)) + "\n$4");
            } else {
                System.err.println(file + ": '" + block.group(3) + "' lacks samples, and stays as it is");
            }
        }
        Files.writeString(file, block.appendTail(text));
    }

    private static Part part(MatchResult block) {
        return Part.parse(block.group(3));
    }
}
