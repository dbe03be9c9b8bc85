package org.castella.exchange.xlsx.content;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Columns to the right of everything on an existing sheet. One whose header is there already is written over.
 *
 * @param headerRows from 0, as are the keys of the rows
 */
public record SideColumns(
        String sheet, List<SheetColumn> columns, Set<Integer> headerRows, Map<Integer, List<SheetCell>> rows) {
    public static final int WIDTH = 21;
    /** Empty cells that are formatted further than this beyond the last value are a whole row's fill, not a layout. */
    private static final int FARTHEST_GAP = 26;

    /** The index of the column with this header, or -1. */
    public int indexOf(String header) {
        return columns.stream().map(SheetColumn::header).toList().indexOf(header);
    }

    /** Where each column goes, given where some are already (else -1), and the counts of filled and formatted ones. */
    public static int[] places(int[] existing, int filled, int formatted) {
        int next = formatted - filled > FARTHEST_GAP ? filled : Math.max(filled, formatted);
        int[] places = existing.clone();
        for (int i = 0; i < places.length; i++) {
            if (places[i] < 0) {
                places[i] = next++;
            }
        }
        return places;
    }
}
