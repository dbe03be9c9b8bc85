package org.castella.mappers.table;

import org.castella.exchange.table.Sheet;

/** How the sheets and columns that Castella adds to a workbook are named, so that reading it again passes them by. */
public final class ResultMarks {
    /** Starts a result sheet's name. The dot keeps a user's own "Castella openings" from being taken for one. */
    public static final String SHEET = "Castella · ";
    /** Starts a result column's header. */
    public static final String COLUMN = "Castella ";

    /** Starts the first cell of each sheet of Castella's own workbook. */
    public static final String TITLE = "Castella results";

    private ResultMarks() {}

    static boolean isResults(Sheet sheet) {
        return sheet.rowCount() > 0 && sheet.text(0, 0).startsWith(TITLE + ":");
    }

    public static boolean isSheet(String name) {
        return name.startsWith(SHEET);
    }

    public static boolean isColumn(String header) {
        return header.startsWith(COLUMN);
    }
}
