package org.castella.plugin.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table that is printed as text, with its columns lined up. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Boolean> rightAligned;

    /** A header that starts with ">" heads a column of numbers. */
    TextTable(String... headers) {
        rightAligned =
                Arrays.stream(headers).map(header -> header.startsWith(">")).toList();
        rows.add(Arrays.stream(headers)
                .map(header -> header.replaceFirst("^>", ""))
                .toList());
    }

    void add(String... cells) {
        rows.add(Arrays.stream(cells).map(cell -> cell.replace('\n', ' ')).toList());
    }

    void print(Terminal terminal) {
        int[] widths = IntStream.range(0, rightAligned.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        terminal.print(rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String padding =
                                    " ".repeat(widths[column] - row.get(column).length());
                            return rightAligned.get(column) ? padding + row.get(column) : row.get(column) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n")));
    }
}
