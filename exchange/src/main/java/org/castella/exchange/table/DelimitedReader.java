package org.castella.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV and its kin: RFC 4180 quoting, with any separator and any line end. */
final class DelimitedReader {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int SAMPLE = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final CellStore store;
    private final SheetBuilder sheet;
    private final char separator;
    private final StringBuilder field = new StringBuilder();
    private int line = 1;
    private int firstLine = 1;
    private int column;
    private boolean quoted;
    private boolean justClosed;
    private char previous;

    private DelimitedReader(char separator, FileLimits limits) {
        this.separator = separator;
        store = new CellStore(limits);
        sheet = new SheetBuilder(store);
    }

    static Sheet read(TextFile file, FileLimits limits) throws IOException {
        try (BufferedReader in = file.open()) {
            char[] buffer = new char[SAMPLE];
            int count = in.read(buffer);
            DelimitedReader reader = new DelimitedReader(separator(new String(buffer, 0, Math.max(0, count))), limits);
            for (; count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    reader.accept(buffer[i]);
                }
            }
            if (reader.quoted) {
                throw reader.openQuote();
            }
            reader.endLine();
            return reader.sheet.build(String.valueOf(file.path().getFileName()), "", false);
        }
    }

    /**
     * Picks the separator that gives the most fields with no other separator in them. A comma inside a field does not
     * count against it, since it may be a decimal mark.
     */
    private static char separator(String sample) {
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines =
                QUOTED.matcher(sample).replaceAll("q").lines().limit(200).toList();
        char best = ',';
        long most = 0;
        for (char candidate : SEPARATORS) {
            Pattern splitter = Pattern.compile(Pattern.quote(String.valueOf(candidate)));
            long fields = lines.stream()
                    .filter(text -> text.indexOf(candidate) >= 0)
                    .flatMap(splitter::splitAsStream)
                    .map(text -> text.strip().replace("/\t", "/"))
                    .filter(text ->
                            !text.isEmpty() && text.indexOf('\t') < 0 && text.indexOf(';') < 0 && text.indexOf('|') < 0)
                    .count();
            if (fields > most) {
                most = fields;
                best = candidate;
            }
        }
        return best;
    }

    private void accept(char c) throws UnreadableFile {
        boolean lineEnd = c == '\r' || (c == '\n' && previous != '\r');
        line += lineEnd ? 1 : 0;
        if (c == '"' && (quoted || justClosed || field.toString().isBlank())) {
            if (justClosed) {
                field.append(c);
            }
            justClosed = quoted;
            quoted = !quoted;
        } else {
            justClosed = false;
            if (quoted) {
                append(c);
            }
            // Robot's HTML tables put a tab after each slash of a key.
            else if (c == separator && !(c == '\t' && previous == '/')) {
                endField();
            } else if (lineEnd) {
                endLine();
            } else if (c != '\n') {
                append(c);
            }
        }
        previous = c;
    }

    private void append(char c) throws UnreadableFile {
        if (quoted && field.length() > FileLimits.CELL_CHARACTERS) {
            throw openQuote();
        }
        FileLimits.require(field.length(), FileLimits.CELL_CHARACTERS, "characters in one cell");
        field.append(c);
    }

    private UnreadableFile openQuote() {
        return new UnreadableFile(
                UnreadableFile.Reason.DAMAGED, "The quotation mark opened on line " + firstLine + " is never closed.");
    }

    private void endField() throws UnreadableFile {
        // ="1/2/3" is how a CSV keeps Excel from making a date of text.
        boolean guarded = field.length() > 2
                && field.charAt(0) == '='
                && field.charAt(1) == '"'
                && field.charAt(field.length() - 1) == '"';
        sheet.set(column++, store.pack(CellKind.TEXT, guarded ? field.substring(2, field.length() - 1) : field));
        field.setLength(0);
    }

    private void endLine() throws UnreadableFile {
        endField();
        sheet.endRow(firstLine);
        firstLine = line;
        column = 0;
    }
}
