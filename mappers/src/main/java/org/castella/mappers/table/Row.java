package org.castella.mappers.table;

import java.util.Map;
import org.castella.engine.base.note.InputException;
import org.castella.exchange.table.CellKind;
import org.castella.exchange.table.NumberText;
import org.castella.exchange.table.Sheet;

/** A row of a table. What cannot be read throws an {@link InputException} that names the cell. */
public record Row(Sheet sheet, int index) {
    private static final int LONGEST_QUOTE = 60;

    /** As the user sees it, from 1. */
    public int number() {
        return sheet.rowNumber(index);
    }

    public CellKind kind(TableColumn column) {
        return sheet.kind(index, column.index());
    }

    public boolean isEmpty(TableColumn column) {
        return kind(column) == CellKind.EMPTY;
    }

    /** Trimmed, and empty for an empty cell. A number has a decimal point; a date or an error value is refused. */
    public String text(TableColumn column) {
        return switch (kind(column)) {
            case DATE ->
                throw error(
                        column,
                        "was turned into a date by the spreadsheet. Format the column as text or as numbers before pasting");
            case ERROR -> throw error(column, "is an error value");
            case UNCALCULATED ->
                throw new InputException(TableNote.BAD_CELL
                        .note(
                                "The formula under \"" + column.label()
                                        + "\" was saved without its result. Open the workbook in a spreadsheet program and save it.")
                        .at(place(column)));
            default -> shown(column);
        };
    }

    /** Whatever the cell holds, never refused. */
    public String shown(TableColumn column) {
        return sheet.text(index, column.index());
    }

    /** Text that must be there. */
    public String name(TableColumn column) {
        if (isEmpty(column)) {
            throw empty(column);
        }
        return text(column);
    }

    /** A number that must be there, also one stored as text with a decimal comma or thousands marks. */
    public double number(TableColumn column) {
        double value = sheet.number(index, column.index());
        if (!Double.isNaN(value)) {
            return value;
        }
        String text = name(column);
        if (NumberText.of(text).ambiguous()) {
            throw new InputException(TableNote.AMBIGUOUS_NUMBER
                    .note(
                            "\"" + text
                                    + "\" may have a decimal mark or a thousands mark, and the other numbers do not tell which.")
                    .at(place(column)));
        }
        throw error(column, "is not a number");
    }

    public double number(TableColumn column, double ifEmpty) {
        return isEmpty(column) ? ifEmpty : number(column);
    }

    /** Keeps the value that this row gives under a name. It is an error if an earlier row gave another. */
    public <T> void putOnce(Map<String, T> map, String what, String name, T value) {
        T before = map.putIfAbsent(name, value);
        if (before != null && !before.equals(value)) {
            throw new InputException(TableNote.CONFLICTING_ROWS
                    .note(what + " " + name + " is given twice, with different values.")
                    .at(place()));
        }
    }

    public String place() {
        return sheet.place(index);
    }

    public String place(TableColumn column) {
        return column.present() ? sheet.place(index, column.index()) : place();
    }

    /** An error that quotes the cell and goes on with the complaint, such as "is not a number". */
    public InputException error(TableColumn column, String complaint) {
        String text = shown(column);
        String quoted = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return new InputException(TableNote.BAD_CELL
                .note("\"" + quoted + "\" under \"" + column.label() + "\" " + complaint + ".")
                .at(place(column)));
    }

    private InputException empty(TableColumn column) {
        return new InputException(TableNote.BAD_CELL
                .note(
                        column.present()
                                ? "The cell under \"" + column.label() + "\" is empty."
                                : "The row needs a column that the table lacks.")
                .at(place(column)));
    }
}
