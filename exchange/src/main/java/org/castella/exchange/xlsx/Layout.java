package org.castella.exchange.xlsx;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet that was measured: its count of rows below the header, and its columns' widths in characters. */
record Layout(Sheet sheet, int count, List<Integer> widths) {
    /** The height of a row of one line, in points. */
    static final int ROW = 15;

    private static final int LINE = 13;
    private static final int TALLEST = 409;
    private static final int NARROWEST = 7;
    /** A sheet with no heading is one to type in. */
    private static final int NARROWEST_TO_TYPE = 12;

    private static final int WIDEST_TEXT = 44;
    private static final int WIDEST_PROSE = 68;
    private static final int PADDING = 3;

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
                .mapToObj(i -> Math.max(
                        sheet.heading().isEmpty() ? NARROWEST_TO_TYPE : NARROWEST, width(columns.get(i), longest[i])))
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

    private static int width(Column column, int longest) {
        int word = column.kind() == Column.Kind.NARROW
                ? 0
                : Pattern.compile(" ")
                        .splitAsStream(column.header())
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        int choice = column.choices().stream().mapToInt(String::length).max().orElse(0);
        return Math.min(
                Math.max(Math.max(longest, choice), word) + (column.isText() ? PADDING : 2),
                column.kind() == Column.Kind.PROSE ? WIDEST_PROSE : WIDEST_TEXT);
    }

    /** In points, with a line to spare under the words for the filter's buttons. */
    int headerHeight() {
        return ROW
                + IntStream.range(0, widths.size())
                        .map(i -> {
                            Column column = sheet.columns().get(i);
                            return column.kind() == Column.Kind.NARROW
                                    ? 11 * column.header().length() / 2
                                    : LINE * lines(column.header(), widths.get(i) - (column.isText() ? PADDING : 2));
                        })
                        .max()
                        .orElse(0);
    }

    /** In points. It is stated, since not every program fits a row to its wrapped text on opening. */
    int height(List<Cell> row) {
        int lines = 1;
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof Cell.Text words && words.text().length() > widths.get(i) - PADDING) {
                lines = Math.max(lines, lines(words.text(), widths.get(i) - PADDING));
            }
        }
        return Math.min(TALLEST, ROW + LINE * (lines - 1));
    }

    private static int lines(String text, int width) {
        int lines = 1;
        for (int start = 0; text.length() - start > width; lines++) {
            int space = text.lastIndexOf(' ', start + width);
            start = space > start ? space + 1 : start + width;
        }
        return lines;
    }
}
