package org.castella.plugin.cli;

import java.io.Console;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Where a command prints: results on standard output, messages and progress on standard error. */
public record Terminal(PrintStream out, PrintStream err, boolean interactive) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\x80-\\x9f&&[^\\n]]");

    /** The process's own streams, in the console's encoding if there is a console, and otherwise in UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign of no terminal.
    static Terminal system() {
        Console console = System.console();
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new Terminal(
                new PrintStream(System.out, true, charset),
                new PrintStream(System.err, true, charset),
                console != null);
    }

    /** Prints a line of results. */
    public void print(String text) {
        out.println(plain(text));
    }

    /** Prints a message about the work itself. */
    public void tell(String text) {
        err.println(plain(text));
    }

    /** Replaces control characters, so that text from the user's files cannot steer the terminal. */
    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
