package org.castella.exchange.xlsx;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet that was measured: its count of rows below the header, and its columns' widths in characters. */
record Layout(Sheet sheet, int count, List<Integer> widths) {
    private static final int NARROWEST = 8;
    private static final int WIDEST_TEXT = 48;
    private static final int WIDEST_PROSE = 64;
    /** Room for a filter's button beside a header. */
    private static final int BUTTON = 4;

    /** The sheet itself, or as many as its rows need. */
    static List<Layout> pages(Sheet sheet, int mostRows) {
        List<Column> columns = sheet.columns();
        int[] longest = new int[columns.size()];
        int[] count = {0};
        sheet.rows().get().forEachOrdered(row -> {
            count[0]++;
            for (int i = 0; i < row.size(); i++) {
                longest[i] = Math.max(longest[i], length(row.get(i), columns.get(i)));
            }
        });
        List<Integer> widths = IntStream.range(0, longest.length)
                .mapToObj(i -> width(columns.get(i), longest[i]))
                .toList();
        int room = mostRows - sheet.headerRow() - 1;
        if (count[0] <= room) {
            return List.of(new Layout(sheet, count[0], widths));
        }
        return IntStream.iterate(0, from -> from < count[0], from -> from + room)
                .mapToObj(from -> new Layout(sheet.slice(from, room), Math.min(room, count[0] - from), widths))
                .toList();
    }

    Layout named(String name) {
        return new Layout(sheet.named(name), count, widths);
    }

    /** From 0. */
    int lastRow() {
        return sheet.headerRow() + count;
    }

    private static int length(Cell cell, Column column) {
        if (cell instanceof Cell.Figure figure) {
            int digits = 1;
            for (double size = Math.abs(figure.value()); size >= 10; size /= 10) {
                digits++;
            }
            return digits + 2 + (column.kind() == Column.Kind.GENERAL ? 3 : column.decimals() + figure.moreDecimals());
        }
        return ((Cell.Text) cell).text().length();
    }

    /** A header may take two lines. */
    private static int width(Column column, int longest) {
        String header = column.header();
        int word = Pattern.compile(" ")
                .splitAsStream(header)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int choice = column.choices().stream().mapToInt(String::length).max().orElse(0);
        int content = Math.min(
                Math.max(longest, choice) + 2, column.kind() == Column.Kind.PROSE ? WIDEST_PROSE : WIDEST_TEXT);
        return Math.max(Math.max(NARROWEST, content), Math.max(word, (header.length() + 1) / 2) + BUTTON);
    }
}
