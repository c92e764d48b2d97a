package org.articula.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Vec3;
import org.articula.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code articula} command. */
@Command(
        name = "articula",
        description = "Tells how an assembly can move, from its geometry alone. It reads STEP files and JSON models.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  articula analyze gimbal.step",
            "  articula what-if gimbal.step --lock Support1,InnerLever",
            "  articula analyze --help",
            "",
            "Exit status: 0 done, 1 a requested check or motion failed, 2 bad input or usage,",
            "3 out of memory or a fault in Articula."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** The commands, in the order of the help. */
    private static Map<String, Function<Terminal, Callable<Integer>>> commands() {
        Map<String, Function<Terminal, Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("analyze", AnalyzeCommand::new);
        commands.put("what-if", WhatIfCommand::new);
        commands.put("relative", RelativeCommand::new);
        commands.put("try", TryCommand::new);
        commands.put("ratios", RatiosCommand::new);
        commands.put("escapes", EscapesCommand::new);
        commands.put("load", LoadCommand::new);
        commands.put("redundancy", RedundancyCommand::new);
        commands.put("relax", RelaxCommand::new);
        commands.put("prove", ProveCommand::new);
        commands.put("solve", SolveCommand::new);
        commands.put("move", MoveCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("travel", TravelCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("view", ViewCommand::new);
        commands.put("export", ExportCommand::new);
        return commands;
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        // Looking up converters that no option uses would slow every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal.isWatched());
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            terminal.error(Failure.of(fault));
            Runtime.getRuntime().halt(Status.BROKEN);
        });
        System.exit(run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            return terminal.finish(execute(terminal, withHelpAsAnOption(args)));
        } catch (ParameterException misuse) {
            return terminal.error(Failure.ofUsage(misuse));
        } catch (Exception | VirtualMachineError | AssertionError | LinkageError fault) {
            return terminal.error(Failure.of(fault));
        }
    }

    /** Turns {@code help analyze} into {@code analyze --help}. */
    private static String[] withHelpAsAnOption(String... args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : args;
    }

    private static int execute(Terminal terminal, String... args) throws Exception {
        Map<String, Function<Terminal, Callable<Integer>>> commands = commands();
        if (args.length > 0 && !args[0].startsWith("-")) {
            if (!commands.containsKey(args[0])) {
                boolean file = new File(args[0]).exists();
                throw new InputException(
                        file
                                ? "a command comes first, as in \"articula analyze " + args[0] + "\""
                                : Spelling.unknown("command", args[0], commands.keySet()));
            }
            // Reading a command's annotations is slow, so only the one that is asked for is set up.
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> line.addSubcommand(name, command.apply(terminal)));
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.registerConverter(Vec3.class, Arguments::vector)
                .registerConverter(double.class, Arguments::number)
                .registerConverter(Path.class, Arguments::path);

        CommandLine.ParseResult parsed = line.parseArgs(args);
        CommandLine asked =
                parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : line;
        if (parsed.isVersionHelpRequested()) {
            terminal.print("articula "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged")
                    + "\n");
        } else if (parsed.isUsageHelpRequested() || asked.isUsageHelpRequested() || !parsed.hasSubcommand()) {
            terminal.print(asked.setUsageHelpWidth(100)
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .getUsageMessage(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF)));
            return args.length == 0 ? Status.BAD_INPUT : Status.DONE;
        } else {
            return asked.<Callable<Integer>>getCommand().call();
        }
        return Status.DONE;
    }
}
