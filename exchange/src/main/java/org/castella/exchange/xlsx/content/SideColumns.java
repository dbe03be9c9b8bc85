package org.castella.exchange.xlsx.content;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Columns to add to the right of everything on one of the user's sheets. If the sheet already has a column with one of
 * these headers, that column is written over.
 *
 * @param headerRows the rows that get the headers, counted from 0 as the keys of {@code rows} are
 */
public record SideColumns(
        String sheet, List<SheetColumn> columns, Set<Integer> headerRows, Map<Integer, List<SheetCell>> rows) {}
