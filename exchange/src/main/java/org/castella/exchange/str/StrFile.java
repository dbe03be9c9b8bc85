package org.castella.exchange.str;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.castella.exchange.table.FileLimits;
import org.castella.exchange.table.TextFile;

/** Splits Robot's text file into commands: comments go, continued lines join, and a colon parts commands. */
public final class StrFile {
    private static final long MOST_BYTES = 50_000_000;
    private static final int MOST_COMMANDS = 1_000_000;
    private static final int LONGEST_COMMAND = 100_000;
    private static final Pattern MARK = Pattern.compile("(?im)^\\s*ROBOT ?97");

    private StrFile() {}

    /** Judged by a file's first bytes, one character each. */
    public static boolean isOne(String head) {
        return MARK.matcher(TextFile.decodeHead(head)).find();
    }

    public static List<Command> read(Path path) throws IOException {
        FileLimits.require(Files.size(path), MOST_BYTES, "bytes");
        try (BufferedReader in = TextFile.of(path).open()) {
            return read(in);
        }
    }

    public static List<Command> read(BufferedReader in) throws IOException {
        List<Command> commands = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            FileLimits.require((long) text.length() + line.length(), LONGEST_COMMAND, "characters in one command");
            FileLimits.require(commands.size(), MOST_COMMANDS, "commands");
            boolean quoted = false;
            for (int i = 0; i < line.length() && (quoted || (line.charAt(i) != ';' && line.charAt(i) != '\'')); i++) {
                char c = line.charAt(i);
                quoted ^= c == '"';
                if (c == ':' && !quoted) {
                    flush(text, number, commands);
                } else {
                    text.append(c <= ' ' || Character.isSpaceChar(c) ? ' ' : c == '\u2212' ? '-' : c);
                }
            }
            text.setLength(text.toString().stripTrailing().length());
            if (!text.isEmpty() && text.charAt(text.length() - 1) == '_') {
                text.setCharAt(text.length() - 1, ' ');
            } else {
                flush(text, number, commands);
            }
        }
        flush(text, number, commands);
        return commands;
    }

    private static void flush(StringBuilder text, int line, List<Command> commands) {
        if (!text.toString().isBlank()) {
            commands.add(new Command(line, text.toString().strip()));
        }
        text.setLength(0);
    }
}
