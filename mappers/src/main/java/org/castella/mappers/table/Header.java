package org.castella.mappers.table;

import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.note.InputException;

/**
 * A table's columns. They are sought by {@link TableColumn#keyOf keys}, so give names in lower case without spaces.
 *
 * @param sheetName empty in a text file
 * @param title what follows "TABLE:" in the cell above its first column, as in SAP2000's and ETABS's exports; else empty
 */
public record Header(String sheetName, String place, List<TableColumn> columns, String title) {
    public Header(String sheetName, String place, List<TableColumn> columns) {
        this(sheetName, place, columns, "");
    }

    /** Whether there is a column with any of the keys. */
    public boolean has(String... keys) {
        for (TableColumn column : columns) {
            for (String key : keys) {
                if (column.key().equals(key)) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean hasAll(String... keys) {
        return Arrays.stream(keys).allMatch(this::has);
    }

    /** The column of the first key that has one, or {@link TableColumn#ABSENT}. Two columns of that name are an error. */
    public TableColumn find(String... keys) {
        for (String key : keys) {
            TableColumn found = TableColumn.ABSENT;
            for (TableColumn column : columns) {
                if (column.key().equals(key)) {
                    if (found.present()) {
                        throw error("Two columns have one name, \"" + found.label() + "\" and \"" + column.label()
                                + "\": rename the one that is not to be read.");
                    }
                    found = column;
                }
            }
            if (found.present()) {
                return found;
            }
        }
        return TableColumn.ABSENT;
    }

    /** The column of that name, which may be given as the user should write it. */
    public TableColumn require(String name, String... otherKeys) {
        TableColumn column = has(TableColumn.keyOf(name)) ? find(TableColumn.keyOf(name)) : find(otherKeys);
        if (!column.present()) {
            throw error("The table has no column \"" + name + "\".");
        }
        return column;
    }

    public InputException error(String message) {
        return new InputException(TableNote.BAD_HEADER.note(message).at(place));
    }
}
