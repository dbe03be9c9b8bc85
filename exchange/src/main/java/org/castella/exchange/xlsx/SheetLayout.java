package org.castella.exchange.xlsx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.exchange.xlsx.content.Additions;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;

/**
 * A table that has been measured for writing: how many rows it has below its header, and how many characters wide each
 * column is.
 */
record SheetLayout(TableSheet sheet, int count, List<Integer> widths) {
    /** The height of a row of one line, in points. */
    static final int ROW = 15;

    private static final int LINE = 13;
    private static final int TALLEST = 409;
    private static final int NARROWEST = 7;
    /** A sheet with no heading is meant for the user to type in, so its columns are wider. */
    private static final int NARROWEST_TO_TYPE = 12;

    private static final int WIDEST_TEXT = 44;
    private static final int WIDEST_PROSE = 68;
    private static final int PADDING = 3;

    private static final int LONGEST_NAME = 31;

    /**
     * Lays out the sheets to add, under names that none of the user's sheets has. A sheet from an earlier check that is
     * no longer needed is emptied and kept, since the user's formulas may refer to it.
     *
     * @param names those of all the sheets that the workbook has
     * @param earlier those of the sheets that an earlier check added
     */
    static List<SheetLayout> of(
            Additions additions, Collection<String> names, Collection<String> earlier, int mostRows) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.stream().filter(name -> !earlier.contains(name)).forEach(taken::add);
        List<SheetLayout> layouts = new ArrayList<>();
        for (TableSheet sheet : additions.sheets()) {
            String name = additions.prefix() + sheet.name();
            for (SheetLayout page : pages(sheet, mostRows)) {
                int number = 1;
                while (!taken.add(numbered(name, number))) {
                    number++;
                }
                layouts.add(page.named(numbered(name, number)));
            }
        }
        for (String name : earlier) {
            if (taken.add(name)) {
                TableSheet unused = TableSheet.of(name, List.of(), List.of())
                        .headed(additions.mark(), "This sheet is no longer used, and may be deleted.");
                layouts.addAll(pages(unused, mostRows));
            }
        }
        return layouts;
    }

    /** Gives "Name", then "Name 2" and so on, each cut to the length that Excel allows. */
    private static String numbered(String name, int number) {
        String suffix = number == 1 ? "" : " " + number;
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
    }

    /** Measures a table, and spreads it over several sheets if it has more rows than one can hold. */
    private static List<SheetLayout> pages(TableSheet sheet, int mostRows) {
        List<SheetColumn> columns = sheet.columns();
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
            return List.of(new SheetLayout(sheet, count[0], widths));
        }
        return IntStream.iterate(0, from -> from < count[0], from -> from + room)
                .mapToObj(from -> new SheetLayout(sheet.slice(from, room), Math.min(room, count[0] - from), widths))
                .toList();
    }

    private SheetLayout named(String name) {
        return new SheetLayout(sheet.named(name), count, widths);
    }

    /** The index of the table's last row, counted from 0. */
    int lastRow() {
        return sheet.headerRow() + count;
    }

    private static int length(SheetCell cell, SheetColumn column) {
        if (cell instanceof SheetCell.Figure figure) {
            int digits = 1;
            for (double size = Math.abs(figure.value()); size >= 10; size /= 10) {
                digits++;
            }
            return digits
                    + 2
                    + (column.kind() == SheetColumn.Kind.GENERAL ? 3 : column.decimals() + figure.moreDecimals());
        }
        return ((SheetCell.Text) cell).text().length();
    }

    private static int width(SheetColumn column, int longest) {
        int word = column.kind() == SheetColumn.Kind.NARROW
                ? 0
                : Pattern.compile(" ")
                        .splitAsStream(column.header())
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        int choice = column.choices().stream().mapToInt(String::length).max().orElse(0);
        return Math.min(
                Math.max(Math.max(longest, choice), word) + (column.isText() ? PADDING : 2),
                column.kind() == SheetColumn.Kind.PROSE ? WIDEST_PROSE : WIDEST_TEXT);
    }

    /** The header's height in points, with a line to spare under the words for the filter's buttons. */
    int headerHeight() {
        return ROW
                + IntStream.range(0, widths.size())
                        .map(i -> {
                            SheetColumn column = sheet.columns().get(i);
                            return column.kind() == SheetColumn.Kind.NARROW
                                    ? 11 * column.header().length() / 2
                                    : LINE * lines(column.header(), widths.get(i) - (column.isText() ? PADDING : 2));
                        })
                        .max()
                        .orElse(0);
    }

    /** A row's height in points. It is stated because not every program fits a row to its wrapped text. */
    int height(List<SheetCell> row) {
        int lines = 1;
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof SheetCell.Text words && words.text().length() > widths.get(i) - PADDING) {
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
