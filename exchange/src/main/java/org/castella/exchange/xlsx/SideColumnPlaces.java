package org.castella.exchange.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.SideColumns;

/** Finds where our columns go on one of the user's sheets. It is told of each cell, and columns count from 0. */
final class SideColumnPlaces {
    /** The width of each added column, in characters. */
    static final int WIDTH = 21;

    /** Formatted empty cells that reach further than this past the last value only colour a row, and may be used. */
    private static final int FARTHEST_GAP = 26;

    private final String sheet;
    private final List<String> headers;
    private final int columnsOnSheet;
    /** Where an earlier check put each column, or -1. */
    private final int[] earlier;

    private int filled;
    private int formatted;

    SideColumnPlaces(SideColumns side, int columnsOnSheet) {
        this.columnsOnSheet = columnsOnSheet;
        sheet = side.sheet();
        headers = side.columns().stream().map(SheetColumn::header).toList();
        earlier = new int[headers.size()];
        Arrays.fill(earlier, -1);
    }

    void noteCell(int column, boolean hasValue) {
        formatted = Math.max(formatted, column + 1);
        if (hasValue) {
            filled = Math.max(filled, column + 1);
        }
    }

    void noteHeader(int column, String text) {
        int index = headers.indexOf(text);
        if (index >= 0) {
            earlier[index] = column;
        }
    }

    /** Merged cells count as filled, unless they span the whole sheet. */
    void noteMergeTo(int lastColumn) {
        if (lastColumn + 1 < columnsOnSheet) {
            filled = Math.max(filled, lastColumn + 1);
        }
    }

    boolean foundEarlierColumns() {
        return Arrays.stream(earlier).anyMatch(column -> column >= 0);
    }

    /** Each column stays where an earlier check put it, or else goes to the right of everything. */
    int[] places() throws IOException {
        int next = formatted - filled > FARTHEST_GAP ? filled : Math.max(filled, formatted);
        int[] places = earlier.clone();
        for (int i = 0; i < places.length; i++) {
            if (places[i] < 0) {
                places[i] = next++;
            }
            if (places[i] >= columnsOnSheet) {
                throw new IOException("sheet " + sheet + " has no free columns");
            }
        }
        return places;
    }
}
