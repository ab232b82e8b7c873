package dev.sunder.examples;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Lists {@code bench} in the help. The launcher hands that subcommand to another jar, which has JMH and the peers. */
@Command(
        name = "bench",
        description = "Compare Sunder's speed with that of its peers.",
        footer = {"%nExample:", "  ./sunder bench compare multiply"})
final class BenchCommand implements Runnable {
    @Unmatched
    private List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
        String command = ("./sunder bench " + String.join(" ", arguments)).strip();
        throw new IllegalArgumentException(
                "the benchmarks are not in this jar; run '" + command + "' in Sunder's sources");
    }
}
