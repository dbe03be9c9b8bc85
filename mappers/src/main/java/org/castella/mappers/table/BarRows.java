package org.castella.mappers.table;

import java.util.SortedMap;

/**
 * Where a table about bars lies in a workbook, for writing results beside it.
 *
 * @param headerRow as Excel numbers it, from 1
 * @param firstColumn from 0
 * @param lastColumn from 0; columns added by Castella do not count
 * @param bars the bar of each row, by Excel's row number
 */
public record BarRows(
        String sheet,
        int headerRow,
        int firstColumn,
        int lastColumn,
        Content content,
        SortedMap<Integer, String> bars) {
    /** Whether the table has one row for each bar, or many. */
    public enum Content {
        BARS,
        FORCES
    }
}
