package org.castella.plugin.cli;

import java.io.Console;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.castella.mappers.ifc.BimserverLink;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code castella bimserver}: fetches a model from a BIMserver, or checks one in. */
@Command(
        name = "bimserver",
        description = "Fetches a revision from a BIMserver, or checks an annotated one in.",
        subcommands = {BimserverCommand.Pull.class, BimserverCommand.Push.class})
final class BimserverCommand {
    private static final String PASSWORD = "CASTELLA_BIMSERVER_PASSWORD";

    /** The server and the user. The password is never an option, since other users of a computer can see those. */
    static final class Login {
        @Spec(Spec.Target.MIXEE)
        private @Nullable CommandSpec command;

        @Option(
                names = "--server",
                paramLabel = "URL",
                description = "The server's address (default: CASTELLA_BIMSERVER_URL).")
        String server = environment("CASTELLA_BIMSERVER_URL");

        @Option(
                names = "--user",
                paramLabel = "EMAIL",
                description = "Your user name (default: CASTELLA_BIMSERVER_USER). The password is asked for, unless "
                        + PASSWORD + " holds it.")
        String user = environment("CASTELLA_BIMSERVER_USER");

        @Option(
                names = "--timeout",
                paramLabel = "SECONDS",
                description = "How long to wait for each answer (default: 300).")
        int timeout = 300;

        Terminal terminal() {
            return Main.terminal(Objects.requireNonNull(command));
        }

        BimserverLink link() {
            URI address = address();
            if (user.isBlank()) {
                throw misuse("Give your user name with --user.");
            }
            if (timeout < 1) {
                throw misuse("--timeout must be at least 1 second.");
            }
            if (address.getScheme().equalsIgnoreCase("http")
                    && !address.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]")) {
                terminal()
                        .tell(
                                "Warning: over http the password and the model travel unencrypted. Use https if the server has it.");
            }
            return new BimserverLink(address, user, password(), Duration.ofSeconds(timeout));
        }

        ParameterException misuse(String message) {
            return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
        }

        private URI address() {
            String wanted =
                    "Give the server's address with --server, as https://HOST:PORT/PATH, with no user name or password in it.";
            try {
                URI address = new URI(server.strip());
                if (address.getHost() == null
                        || address.getPort() > 65_535
                        || !String.valueOf(address.getScheme()).matches("(?i)https?")
                        || address.getUserInfo() != null
                        || address.getQuery() != null
                        || address.getFragment() != null) {
                    throw misuse(wanted);
                }
                return address;
            } catch (URISyntaxException e) {
                throw misuse(wanted);
            }
        }

        private String password() {
            if (!environment(PASSWORD).isEmpty()) {
                return environment(PASSWORD);
            }
            Console console = terminal().interactive() ? System.console() : null;
            char[] typed = console == null ? null : console.readPassword("Password for %s: ", Terminal.plain(user));
            if (typed == null) {
                throw misuse("There is no terminal to ask for the password on; put it in " + PASSWORD + ".");
            }
            return new String(typed);
        }

        private static String environment(String name) {
            return Objects.requireNonNullElse(System.getenv(name), "");
        }
    }

    @Command(name = "pull", description = "Saves a revision of a project as PROJECT.ifc.")
    static final class Pull implements Callable<Integer> {
        @Mixin
        Login login = new Login();

        @Parameters(paramLabel = "PROJECT", description = "The project's name.")
        String project = "";

        @Option(names = "--revision", paramLabel = "N", description = "The revision's number (default: the latest).")
        int revision;

        @Option(names = "--out", paramLabel = "DIR", description = "Where the file goes (default: castella-out).")
        Path out = Path.of("castella-out");

        @Override
        public Integer call() {
            BimserverLink.Pulled pulled = login.link().pull(project, revision);
            String name = project.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.", "_") + ".ifc";
            Path written = OutputFolder.write(out, List.of(new Output(name, pulled::writeTo)), List.of())
                    .get(0);
            login.terminal().print("Saved revision " + pulled.revision + " of " + project + " as " + written);
            return Main.PASSED;
        }
    }

    @Command(name = "push", description = "Checks an IFC file in as a project's next revision.")
    static final class Push implements Callable<Integer> {
        @Mixin
        Login login = new Login();

        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's name.")
        String project = "";

        @Parameters(
                index = "1",
                paramLabel = "FILE",
                description = "An .ifc or .ifczip file, such as the one that check annotated.")
        Path file = Path.of("");

        @Option(
                names = "--comment",
                paramLabel = "TEXT",
                description = "The revision's comment (default: the file's name).")
        String comment = "";

        @Option(names = "--create", description = "Make the project if the server has none of that name.")
        boolean create;

        @Override
        public Integer call() {
            if (!Files.isRegularFile(file)) {
                throw login.misuse("There is no file " + file + ". The project's name comes first, then the file.");
            }
            int revision = login.link()
                    .push(project, file, comment.isBlank() ? String.valueOf(file.getFileName()) : comment, create);
            login.terminal().print("Checked " + file + " in as revision " + revision + " of " + project);
            return Main.PASSED;
        }
    }
}
