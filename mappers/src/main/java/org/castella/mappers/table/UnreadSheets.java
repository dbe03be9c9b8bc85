package org.castella.mappers.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Sheet;

/** Says which sheets held no known table, and more loudly where they seem to hold forces. */
final class UnreadSheets {
    private static final int ROWS_SAMPLED = 30;
    private static final Pattern FORCE_NAME = Pattern.compile("f[xyz]|m[xyz23]|v[yz23]");
    private static final Pattern KEY = Pattern.compile("\\d+/ ?[\\d.,/]+/ ?\\w.*");

    private UnreadSheets() {}

    /**
     * The notes on a workbook's unread sheets.
     *
     * @param wholeFile whether no table at all was found in it
     */
    static List<Note> notes(Book book, List<Sheet> unread, boolean wholeFile) {
        if (wholeFile && book.sheets().stream().anyMatch(ResultMarks::isResults)) {
            return List.of(TableNote.TABLE_NOT_READ
                    .note("The workbook holds the results of an earlier check.")
                    .at(book.file()));
        }
        List<Note> notes = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Sheet sheet : unread) {
            Optional<String> why = whyForcesWereNotRead(sheet);
            why.ifPresent(text -> notes.add((wholeFile ? TableNote.NO_TABLE : TableNote.FORCES_NOT_READ)
                    .note(text)
                    .at(sheet.place())));
            if (why.isEmpty() && sheet.rowCount() > 1) {
                others.add(sheet.name());
            }
        }
        if (wholeFile && notes.isEmpty()) {
            notes.add(TableNote.FILE_NOT_READ
                    .note("No row of the file is the header of a known table.")
                    .at(book.file()));
        } else if (!wholeFile && !others.isEmpty()) {
            notes.add(TableNote.TABLE_NOT_READ
                    .note("These sheets hold no known table: " + Spelling.listed(others) + ".")
                    .at(book.file()));
        }
        return notes;
    }

    /** Empty unless the sheet seems to hold forces. */
    private static Optional<String> whyForcesWereNotRead(Sheet sheet) {
        boolean seenColumns = false;
        for (int i = 0; i < Math.min(ROWS_SAMPLED, sheet.rowCount()); i++) {
            int row = i;
            List<String> cells = IntStream.range(0, sheet.width(row))
                    .filter(column -> sheet.isWord(row, column))
                    .mapToObj(column -> sheet.text(row, column))
                    .toList();
            if (cells.stream()
                            .flatMap(cell -> Arrays.stream(cell.split("[;,]", -1)))
                            .filter(label -> FORCE_NAME
                                    .matcher(TableColumn.of(0, label).key())
                                    .matches())
                            .count()
                    >= 2) {
                return Optional.of(
                        sheet.width(row) == 1
                                ? "A table of forces stands in one column; split it into its columns."
                                : "The header in row " + sheet.rowNumber(row)
                                        + " names forces, but not the bar, the point and the case of each row, as a table of global extremes does not.");
            }
            if (!seenColumns
                    && sheet.width(row) > 3
                    && cells.size() == 1
                    && KEY.matcher(cells.get(0)).matches()) {
                return Optional.of(
                        "The rows look like Robot's results, but have no header to name their columns and units.");
            }
            seenColumns |= cells.size() > 2;
        }
        return Optional.empty();
    }
}
