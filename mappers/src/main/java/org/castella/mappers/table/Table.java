package org.castella.mappers.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.CellKind;
import org.castella.exchange.table.Sheet;
import org.castella.mappers.words.WordList;

/**
 * A header and the rows under it. A repeated header starts a new table.
 *
 * @param headerRow index on the sheet
 * @param firstRow index of the first row of data
 * @param endRow index after the last
 */
public record Table(Book book, Sheet sheet, Header header, int headerRow, int firstRow, int endRow) {
    private static final int MOST_ERRORS = 20;
    private static final Pattern TOTAL = Pattern.compile(WordList.of("totals").anyOf("TOTAL") + ":?");

    /** Reads each table. One whose header is wrong becomes a problem, and the next is read. */
    public static void readEach(List<Table> tables, Problems problems, Consumer<Table> reader) {
        for (Table table : tables) {
            try {
                reader.accept(table);
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
    }

    public String place() {
        return header.place();
    }

    public int firstColumn() {
        return header.columns().get(0).index();
    }

    public int lastColumn() {
        return header.columns().get(header.columns().size() - 1).index();
    }

    /** Hands over each row that is not empty. A row that is refused becomes a problem, and the next is read. */
    public void forEachRow(Problems problems, Consumer<Row> reader) {
        int errors = 0;
        for (int i = firstRow; i < endRow; i++) {
            Row row = new Row(sheet, i);
            try {
                if (hasCells(row, 1) && !isTotal(row)) {
                    refuseSplitNumbers(row);
                    reader.accept(row);
                }
            } catch (InputException e) {
                problems.addAll(e.problems());
                if (++errors == MOST_ERRORS) {
                    problems.add(TableNote.BAD_CELL
                            .note("After " + errors + " bad rows, the rest of the table was not read.")
                            .at(row.place()));
                    return;
                }
            }
        }
    }

    /** Whether the row has only one cell, as a title or a remark has. */
    public boolean isCaption(Row row) {
        return !hasCells(row, 2);
    }

    private boolean isTotal(Row row) {
        return row.index() == endRow - 1
                && TOTAL.matcher(sheet.text(row.index(), firstColumn())).matches();
    }

    private boolean hasCells(Row row, int least) {
        int count = 0;
        for (TableColumn column : header.columns()) {
            if (!row.isEmpty(column) && ++count == least) {
                return true;
            }
        }
        return false;
    }

    /** Decimal commas between commas shift every later value, and make the line longer than its header. */
    private void refuseSplitNumbers(Row row) {
        int beyond = lastColumn() + 1;
        if (sheet.isTextFile()
                && sheet.width(headerRow) == beyond
                && sheet.kind(row.index(), beyond) != CellKind.EMPTY) {
            throw new InputException(TableNote.BAD_CELL
                    .note("The line has " + sheet.width(row.index()) + " values under a header of " + beyond
                            + ". The separator may also be the decimal mark, or stand in a name.")
                    .at(row.place()));
        }
    }
}
