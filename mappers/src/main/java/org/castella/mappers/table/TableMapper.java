package org.castella.mappers.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Sheet;

/**
 * Reads the tables of one program or one purpose. {@link TableImporter} opens the workbooks and text files, finds the
 * tables on their sheets, and hands each to the mapper that recognises its header.
 *
 * <p>A new format takes one new package and one line elsewhere:
 *
 * <ol>
 * <li>Make a package under {@code mappers}, with a {@code @NullMarked} package-info and a class that implements this.
 * {@code mappers.plain.PlainTable} is the shortest example.
 * <li>In {@link #recognises}, ask the {@link Header} for columns that no other format has together.
 * Where two mappers recognise a header, the later in the list reads it.
 * <li>In {@link #read}, go through {@link Table#forEachRow}. Convert to N, mm and radians with {@link UnitKind}. For
 * rows of forces, give {@code ForceColumns} the program's names and signs (in the engine, tension and sagging are
 * positive), and gather the rows in {@code NamedForces}, which makes the model.
 * <li>Add the class to the list in {@code mappers.programs.ProgramTables}.
 * </ol>
 *
 * <p>Then pin its units and signs with a small inline table, as {@code PlainTableTest} does.
 */
public interface TableMapper {
    /** Whether a table with this header is its own. Asked of many rows, so it must be quick and never throw. */
    boolean recognises(Header header);

    /**
     * Reads all its tables, from every file; not called when there are none.
     *
     * @param soFar what the mappers before it have read
     * @return that model with its own part added
     */
    Model read(List<Table> tables, Model soFar, Problems problems);

    /** Whether it takes the tables that have a {@link Header#title} and that no mapper recognises. */
    default boolean takesUnknownTitles() {
        return false;
    }

    /** Whether it reads a sheet on which no table was found, so that the sheet is not reported as unread. */
    default boolean uses(Book book, Sheet sheet) {
        return false;
    }

    /**
     * Tells which bar each row of the table is about, so that results can be written beside it. Empty if the rows are
     * not about bars.
     */
    default Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        return Optional.empty();
    }
}
