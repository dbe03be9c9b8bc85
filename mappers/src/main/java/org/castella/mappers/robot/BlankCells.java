package org.castella.mappers.robot;

import java.util.regex.Pattern;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.words.WordList;

/** Recognises the cells in which Robot says that a property does not apply, such as "N/A". */
final class BlankCells {
    private static final Pattern NOTHING =
            Pattern.compile(WordList.of("robot-cells").anyOf("NOTHING") + "?");

    private BlankCells() {}

    static boolean isBlank(Row row, TableColumn column) {
        return !row.shown(column).startsWith("#")
                && NOTHING.matcher(TableColumn.keyOf(row.shown(column))).matches();
    }

    /** Zero where none is given. */
    static double number(Row row, TableColumn column) {
        return isBlank(row, column) ? 0 : row.number(column);
    }
}
