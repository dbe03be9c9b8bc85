package org.castella.mappers.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.CellKind;
import org.castella.exchange.table.Sheet;

/** Finds the tables on a sheet by their headers: under titles, below one another, or side by side. */
final class TableFinder {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|text|unitless|deg(rees)?|[mc]?m|in|ft|(k|da|m)?n([-·.* ]?[mc]?m)?|(kips?|lb|kgf|tonf)([-·.* ]?([mc]?m|in|ft))?");

    private static final String TITLE = "TABLE:";
    /** What stands under the first field of a titled table, in its row of units. */
    private static final Pattern NO_UNIT = Pattern.compile("(?i)|text|yes/no|unitless");

    private final Book book;
    private final Sheet sheet;
    private final Predicate<Header> known;
    private final List<Table> open = new ArrayList<>();
    private final List<Table> closed = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    TableFinder(Book book, Sheet sheet, Predicate<Header> known) {
        this.book = book;
        this.sheet = sheet;
        this.known = known;
        for (int row = 0; row < sheet.rowCount(); row++) {
            if (!title(row, 0).isEmpty()) {
                endTablesAbove(row);
            } else if (mayBeHeader(row) || !title(row - 1, 0).isEmpty()) {
                lookForHeaders(row);
            }
        }
        closed.addAll(open);
        closed.sort(Comparator.comparingInt(Table::headerRow).thenComparingInt(Table::firstColumn));
    }

    List<Table> tables() {
        return closed;
    }

    List<Note> notes() {
        return notes;
    }

    /** The title that the cell gives after "TABLE:"; empty if it gives none. */
    private String title(int row, int column) {
        String text = row >= 0 && sheet.kind(row, column) == CellKind.TEXT ? sheet.text(row, column) : "";
        return text.regionMatches(true, 0, TITLE, 0, TITLE.length())
                ? text.substring(TITLE.length()).replace('"', ' ').strip()
                : "";
    }

    private void endTablesAbove(int row) {
        for (Table table : List.copyOf(open)) {
            if (table.firstColumn() == 0) {
                close(table, row);
            }
        }
    }

    /** A header has two words or more, and more words than numbers. A neighbouring table's numbers do not count. */
    private boolean mayBeHeader(int row) {
        int words = 0;
        int numbers = 0;
        for (int column = 0; column < sheet.width(row); column++) {
            if (sheet.kind(row, column) == CellKind.EMPTY) {
                if (words >= 2 && words > numbers) {
                    return true;
                }
                numbers = 0;
            } else if (sheet.isWord(row, column)) {
                words++;
            } else {
                numbers++;
            }
        }
        return words >= 2 && words > numbers;
    }

    /** Starts a table under each known header of the row, or ends the tables above a header of no known kind. */
    private void lookForHeaders(int row) {
        if (open.stream().anyMatch(table -> row < table.firstRow())) {
            return;
        }
        List<List<TableColumn>> groups = labelGroups(row);
        List<Header> found =
                groups.stream().map(group -> header(row, group)).filter(known).toList();
        if (found.size() == 1 && groups.size() > 1) {
            found = List.of(widened(row, found.get(0), groups));
        } else if (found.isEmpty() && (groups.size() > 1 || sheet.kind(row, 0) == CellKind.EMPTY)) {
            found = Stream.of(
                            header(row, groups.stream().flatMap(List::stream).toList()), header(row, withRowAbove(row)))
                    .filter(header -> header.columns().stream()
                            .allMatch(column -> sheet.kind(row, column.index()) != CellKind.NUMBER))
                    .filter(known)
                    .limit(1)
                    .toList();
        }
        for (Header header : found) {
            start(row, header);
        }
        for (Table table : List.copyOf(open)) {
            if (found.isEmpty() && table.header().title().isEmpty() && isOtherHeader(table, row)) {
                close(table, row);
                notes.add(TableNote.FILE_NOT_READ
                        .note("This row was taken as the header of a table of no known kind, whose rows were not read.")
                        .at(sheet.place(row)));
            }
        }
    }

    /** The row's labels, split at empty cells and without Castella's own. */
    private List<List<TableColumn>> labelGroups(int row) {
        List<List<TableColumn>> groups = new ArrayList<>();
        List<TableColumn> group = new ArrayList<>();
        for (int column = 0; column <= sheet.width(row); column++) {
            String label = sheet.text(row, column);
            if (!label.isEmpty() && !ResultMarks.isColumn(label)) {
                group.add(TableColumn.of(column, label));
            } else if (!group.isEmpty()) {
                groups.add(group);
                group = new ArrayList<>();
            }
        }
        return groups;
    }

    /** A header of two rows: where the lower is empty, the upper names the column. */
    private List<TableColumn> withRowAbove(int row) {
        List<TableColumn> columns = new ArrayList<>();
        for (int column = 0; row > 0 && column < Math.max(sheet.width(row), sheet.width(row - 1)); column++) {
            int from = sheet.kind(row, column) == CellKind.EMPTY ? row - 1 : row;
            if (open.stream().anyMatch(table -> table.headerRow() == row - 1)) {
                return List.of();
            }
            if (sheet.isWord(from, column)) {
                columns.add(TableColumn.of(column, sheet.text(from, column)));
            }
        }
        return columns;
    }

    /** An empty column does not end a table: the labels beyond it join, unless they repeat its own or belong to a neighbour. */
    private Header widened(int row, Header header, List<List<TableColumn>> groups) {
        List<TableColumn> columns = new ArrayList<>();
        for (List<TableColumn> group : groups) {
            boolean neighbours =
                    open.stream().anyMatch(table -> overlaps(table, group) && !overlaps(table, header.columns()));
            if (group.equals(header.columns())
                    || (!neighbours && group.stream().noneMatch(column -> header.has(column.key())))) {
                columns.addAll(group);
            }
        }
        Header wide = header(row, columns);
        return known.test(wide) ? wide : header;
    }

    private void start(int row, Header header) {
        for (Table table : List.copyOf(open)) {
            if (overlaps(table, header.columns())) {
                close(table, row);
            }
        }
        int below = row + 1;
        List<TableColumn> columns = header.columns();
        boolean units = below < sheet.rowCount()
                && (isUnitRow(below, columns)
                        || (!header.title().isEmpty()
                                && NO_UNIT.matcher(
                                                sheet.text(below, columns.get(0).index()))
                                        .matches()));
        if (units) {
            columns = columns.stream()
                    .map(column -> column.unit().isEmpty()
                            ? new TableColumn(
                                    column.index(),
                                    column.label(),
                                    column.key(),
                                    sheet.text(below, column.index())
                                            .replaceAll("[()\\[\\]]", "")
                                            .strip())
                            : column)
                    .toList();
        }
        open.add(new Table(book, sheet, header(row, columns), row, units ? below + 1 : below, sheet.rowCount()));
    }

    /** Most of its cells are units, and none of the columns up to the last of those holds a number. */
    private boolean isUnitRow(int row, List<TableColumn> columns) {
        int units = 0;
        int others = 0;
        for (TableColumn column : columns) {
            String text = sheet.text(row, column.index());
            if (text.isEmpty() || text.equals("-") || text.equals(column.label())) {
                continue;
            }
            if (UNIT.matcher(text).matches()) {
                units++;
            } else if (!sheet.isWord(row, column.index())) {
                return units >= 4 && others == 0;
            } else {
                others++;
            }
        }
        return units > others;
    }

    /** Whether the row has only words where the table had numbers, and also has units or follows a gap. */
    private boolean isOtherHeader(Table table, int row) {
        if (row <= table.firstRow()) {
            return false;
        }
        int changed = 0;
        for (TableColumn column : table.header().columns()) {
            if (!Double.isNaN(sheet.number(row, column.index()))) {
                return false;
            }
            changed +=
                    sheet.isWord(row, column.index()) && !Double.isNaN(sheet.number(table.firstRow(), column.index()))
                            ? 1
                            : 0;
        }
        boolean units = changed >= 2
                && IntStream.range(0, sheet.width(row))
                        .anyMatch(column -> UNIT.matcher(TableColumn.of(column, sheet.text(row, column))
                                        .unit())
                                .matches());
        return (units || (changed >= 3 && (followsGap(row) || titleStart(table, row) < row)))
                && IntStream.range(0, sheet.width(row))
                        .noneMatch(column -> sheet.text(row, column).matches("[-+\u2212]?\\d.*"));
    }

    private void close(Table table, int next) {
        open.remove(table);
        closed.add(
                new Table(book, sheet, table.header(), table.headerRow(), table.firstRow(), titleStart(table, next)));
    }

    /** Where the title of the next table starts: lone cells between a gap and its header. */
    private int titleStart(Table table, int next) {
        int start = next;
        for (int row = next - 1; row >= table.firstRow() && table.isCaption(new Row(sheet, row)); row--) {
            start = followsGap(row) ? row : start;
        }
        return start;
    }

    private boolean followsGap(int row) {
        return sheet.rowNumber(row) > sheet.rowNumber(row - 1) + 1;
    }

    private static boolean overlaps(Table table, List<TableColumn> columns) {
        return columns.get(0).index() <= table.lastColumn()
                && columns.get(columns.size() - 1).index() >= table.firstColumn();
    }

    private Header header(int row, List<TableColumn> columns) {
        return new Header(
                sheet.name(),
                sheet.place(row),
                columns,
                columns.isEmpty() ? "" : title(row - 1, columns.get(0).index()));
    }
}
