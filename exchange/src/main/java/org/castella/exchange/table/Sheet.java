package org.castella.exchange.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The cells of a worksheet or a text file. Empty rows are left out; rows and columns count from 0. */
public final class Sheet {
    private final String file;
    private final String name;
    private final boolean hidden;
    private final CellStore store;
    private final long[][] rows;
    private final int[] numbers;
    private final Map<Integer, Set<DecimalMark>> marksByColumn = new HashMap<>();
    private boolean marksSought;

    Sheet(String file, String name, boolean hidden, CellStore store, long[][] rows, int[] numbers) {
        this.file = file;
        this.name = name;
        this.hidden = hidden;
        this.store = store;
        this.rows = rows;
        this.numbers = numbers;
    }

    /** Empty for a text file. */
    public String name() {
        return name;
    }

    public boolean isTextFile() {
        return name.isEmpty();
    }

    public boolean hidden() {
        return hidden;
    }

    public int rowCount() {
        return rows.length;
    }
    /** The row's or line's number as the user sees it, from 1. */
    public int rowNumber(int row) {
        return numbers[row];
    }
    /** One more than the column of the row's last value. */
    public int width(int row) {
        return rows[row].length;
    }

    public CellKind kind(int row, int column) {
        return CellStore.kind(cell(row, column));
    }
    /** The cell's text, trimmed. A number is written out with a decimal point. */
    public String text(int row, int column) {
        return store.text(cell(row, column));
    }

    /** The cell's number, also one stored as text. NaN if it has none, or if its text can be read in two ways. */
    public double number(int row, int column) {
        long cell = cell(row, column);
        CellKind kind = CellStore.kind(cell);
        if (kind != CellKind.TEXT) {
            return kind == CellKind.NUMBER ? Double.longBitsToDouble(cell) : Double.NaN;
        }
        return number(store.text(cell), column);
    }

    /** Reads a number that is only a part of a cell, with the column's decimal mark. NaN if that cannot be done. */
    public double number(String text, int column) {
        NumberText number = NumberText.of(text);
        return number.ambiguous() ? decimalMark(column).map(number::with).orElse(Double.NaN) : number.value();
    }

    /** Whether the cell is text that is no number however it is read. */
    public boolean isWord(int row, int column) {
        return kind(row, column) == CellKind.TEXT
                && !NumberText.of(text(row, column)).isNumber();
    }

    public String place() {
        return isTextFile() ? file : file + (hidden ? ", hidden sheet " : ", sheet ") + name;
    }

    public String place(int row) {
        return place() + (isTextFile() ? ", line " : ", row ") + numbers[row];
    }

    public String place(int row, int column) {
        return isTextFile()
                ? place(row) + ", column " + (column + 1)
                : place() + ", cell " + letters(column) + numbers[row];
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private long cell(int row, int column) {
        return column >= 0 && column < rows[row].length ? rows[row][column] : CellStore.EMPTY;
    }

    /** The decimal mark that the column's other numbers use, or else the whole sheet's. Empty unless they all agree. */
    private synchronized Optional<DecimalMark> decimalMark(int column) {
        for (int row = 0; !marksSought && row < rows.length; row++) {
            for (int c = 0; c < width(row); c++) {
                DecimalMark mark = kind(row, c) == CellKind.TEXT
                        ? NumberText.of(text(row, c)).shownMark()
                        : null;
                if (mark != null) {
                    marksByColumn
                            .computeIfAbsent(c, unused -> EnumSet.noneOf(DecimalMark.class))
                            .add(mark);
                }
            }
        }
        marksSought = true;
        Set<DecimalMark> marks = marksByColumn.get(column);
        if (marks == null) {
            marks = marksByColumn.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        }
        return marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty();
    }
}
