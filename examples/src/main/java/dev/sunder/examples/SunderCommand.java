package dev.sunder.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command's entry point. */
@Command(
        name = "sunder",
        description = "Runs divide-and-conquer algorithms in parallel.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  sunder pi 1000000 -o pi.txt", "%n'sunder COMMAND --help' describes a command."},
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        abbreviateSynopsis = true,
        versionProvider = SunderCommand.Version.class)
public final class SunderCommand implements Callable<Integer> {
    /** In the order of the help. */
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            DemoCommand.class,
            MultiplyCommand.class,
            PowerCommand.class,
            FactorialCommand.class,
            FibonacciCommand.class,
            PiCommand.class,
            MatmulCommand.class,
            MatpowCommand.class,
            SortCommand.class,
            SelectCommand.class,
            RecurrenceCommand.class,
            ExplainCommand.class,
            BenchCommand.class,
            CompletionCommand.class);

    private final Streams streams;

    @Spec
    private CommandSpec spec;

    private SunderCommand(Streams streams) {
        this.streams = streams;
    }

    /**
     * Runs the command, and exits with 0, with 1 after a failure, or with 2 after bad usage or input.
     *
     * @param args a subcommand and its arguments
     */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(Streams.standard(), args));
    }

    static int run(Streams streams, String... args) {
        CommandLine command = commandLine(streams, args.length == 0 ? "" : args[0]);
        try {
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.report(e, streams);
        } finally {
            command.getOut().flush();
        }
    }

    /** Has only the subcommand called {@code wanted}, if there is one: modelling each costs start-up time. */
    static CommandLine commandLine(Streams streams, String wanted) {
        CommandLine command = new CommandLine(new SunderCommand(streams));
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(wanted))
                .toList();
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(command::addSubcommand);
        for (CommandLine subcommand : command.getSubcommands().values()) {
            boolean takesOperands = subcommand.getCommandSpec().positionalParameters().stream()
                    .anyMatch(parameter -> parameter.type() == Operand.class);
            subcommand.setUnmatchedOptionsArePositionalParams(takesOperands); // such as -0xff and -1,000
        }
        return command.setOut(new PrintWriter(streams.out(), false, UTF_8))
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, args) -> Failures.report(e, streams))
                .setExecutionExceptionHandler((e, failed, parsed) -> Failures.report(e, streams));
    }

    Streams streams() {
        return streams;
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(streams.err());
        return Failures.BAD_INPUT;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = SunderCommand.class.getPackage().getImplementationVersion();
            return new String[] {"sunder " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
