package org.castella.manual;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables for the generated pages. */
public final class Markdown {
    public static final String GENERATED = "<!-- Written by `test-models/run manual.Manual`. Do not edit. -->\n";

    private Markdown() {}

    public static String table(List<String> headers, Stream<List<String>> rows) {
        return row(headers) + "|" + "---|".repeat(headers.size()) + "\n"
                + rows.map(Markdown::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("|", "\\|").replace("\n", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
