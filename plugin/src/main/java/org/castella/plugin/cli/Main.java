package org.castella.plugin.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import org.castella.engine.base.note.InputException;
import org.castella.mappers.Product;
import org.castella.plugin.json.ResultsJson;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code castella} command. */
@Command(
        name = "castella",
        version = Product.NAME + " " + Product.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        description = "Checks steel frames whose beams have large web openings.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:everything passes, or a command that judges nothing worked",
            "1:something fails or is incomplete",
            "2:the input or the call is wrong",
            "3:a fault in Castella"
        })
public final class Main {
    static final int PASSED = 0;
    static final int NOT_PASSED = 1;
    static final int WRONG_INPUT = 2;
    static final int FAULT = 3;

    private static final int MOST_ERRORS = 100;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        LogManager.getLogManager().reset();
        System.exit(run(Terminal.system(), args));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Main(terminal));
        // Reading every command's options takes a tenth of a second, so a named command is loaded alone.
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((name, command) -> {
            if (args.length == 0 || !commands.containsKey(args[0]) || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(writer(terminal.out()))
                .setErr(writer(terminal.err()))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        explain(failure, terminal, command.getParseResult().hasMatchedOption("--json")));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError failure) {
            return explain(failure, terminal, false);
        }
    }

    /** The terminal of the run that a command is part of. */
    static Terminal terminal(CommandLine.Model.CommandSpec command) {
        return ((Main) command.root().userObject()).terminal;
    }

    /** Says what went wrong, and returns the exit status. */
    static int explain(Throwable failure, Terminal terminal, boolean json) {
        if (failure instanceof InputException input) {
            input.problems().stream()
                    .limit(MOST_ERRORS)
                    .forEach(error -> terminal.tell("error [" + error.kind().code() + "] " + error.text()));
            if (input.problems().size() > MOST_ERRORS) {
                terminal.tell("... and " + (input.problems().size() - MOST_ERRORS) + " more errors.");
            }
            if (json) {
                ResultsJson.writeErrors(input.problems(), terminal.out());
            }
            return WRONG_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.tell(
                    "Castella ran out of memory. Give it more, as with the environment variable CASTELLA_OPTS=-Xmx4g, or check fewer members.");
        } else {
            terminal.tell("Castella has met a fault of its own: " + failure
                    + ". Please report it, with what it prints when the environment variable CASTELLA_DEBUG is 1.");
        }
        if (System.getenv("CASTELLA_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return FAULT;
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("inspect", InspectCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("analyse", AnalyseCommand::new);
        commands.put("submodel", SubmodelCommand::new);
        commands.put("size", SizeCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("bimserver", BimserverCommand::new);
        commands.put("completion", GenerateCompletion::new);
        return commands;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
