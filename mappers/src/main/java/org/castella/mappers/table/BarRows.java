package org.castella.mappers.table;

import java.util.SortedMap;

/**
 * Where a table about bars lies in a workbook, for writing results beside it.
 *
 * @param headerRow as Excel numbers it, from 1
 * @param bars the bar of each row, by Excel's row number
 */
public record BarRows(String sheet, int headerRow, SortedMap<Integer, String> bars) {}
