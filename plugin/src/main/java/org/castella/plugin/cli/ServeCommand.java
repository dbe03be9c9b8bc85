package org.castella.plugin.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.InputFile;
import org.castella.plugin.job.JobNote;
import org.castella.plugin.job.Sources;
import org.castella.plugin.serve.PageServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code castella serve}: serves the local page until the user stops it. */
@Command(name = "serve", description = "Serves a page to work in, on this computer only, until Ctrl-C.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Files or folders to start with; they are copied, never changed.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1 (default: any that is free).")
    int port;

    @Option(names = "--no-open", description = "Only print the address; do not open it in the browser.")
    boolean noOpen;

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        Terminal terminal = Main.terminal(spec);
        if (port < 0 || port > LAST_PORT) {
            throw new ParameterException(
                    spec.commandLine(), "--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
        }
        try (PageServer server = new PageServer(port)) {
            open(server);
            Thread cleanUp = new Thread(() -> close(server, terminal));
            Runtime.getRuntime().addShutdownHook(cleanUp);
            terminal.print(server.address().toString());
            terminal.tell(
                    "Open that address in a browser. Download the project file to keep your edits; Ctrl-C stops.");
            if (terminal.interactive() && !noOpen) {
                browse(server.address().toString(), terminal);
            }
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException stopped) {
                Runtime.getRuntime().removeShutdownHook(cleanUp);
                Thread.currentThread().interrupt();
            }
            return Main.PASSED;
        } catch (BindException e) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Port " + port + " cannot be used (" + e.getMessage() + "). Choose another, or leave out --port.",
                    e);
        }
    }

    private void open(PageServer server) {
        if (files.isEmpty()) {
            return;
        }
        Sources sources = Sources.read(files);
        Problems problems = new Problems();
        problems.addAll(sources.notes());
        Set<String> names = new HashSet<>();
        sources.files().stream()
                .filter(file -> !names.add(file.name()))
                .forEach(file -> problems.add(JobNote.FILE_UNREADABLE
                        .note("The page cannot hold two files of one name; rename one.")
                        .at(file.name())));
        problems.stopOnErrors();
        for (InputFile file : sources.files()) {
            try {
                server.open(file.path());
            } catch (IOException e) {
                throw new InputException(JobNote.FILE_UNREADABLE
                        .note(String.valueOf(e.getMessage()))
                        .at(file.name()));
            }
        }
    }

    private static void close(PageServer server, Terminal terminal) {
        try {
            server.close();
        } catch (IOException e) {
            terminal.tell("The uploads could not be deleted: " + e.getMessage());
        }
    }

    private static void browse(String address, Terminal terminal) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        List<String> opener = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(opener)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.tell("No browser could be opened from here.");
        }
    }
}
