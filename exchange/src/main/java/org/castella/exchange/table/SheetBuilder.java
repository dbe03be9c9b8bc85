package org.castella.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects one sheet's cells, row by row. */
final class SheetBuilder {
    private final CellStore store;
    private final List<long[]> rows = new ArrayList<>();
    private int[] numbers = new int[64];
    private long[] row = new long[16];
    private int width;

    SheetBuilder(CellStore store) {
        this.store = store;
    }

    void set(int column, long cell) throws UnreadableFile {
        if (cell == CellStore.EMPTY) {
            return;
        }
        FileLimits.require(column + 1L, FileLimits.COLUMNS, "columns");
        if (column >= row.length) {
            row = Arrays.copyOf(row, 2 * column);
        }
        while (width <= column) {
            row[width++] = CellStore.EMPTY;
        }
        row[column] = cell;
    }

    /** An empty row is not kept. */
    void endRow(int number) throws UnreadableFile {
        if (width == 0) {
            return;
        }
        store.count(width, rows.size() + 1);
        if (rows.size() == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        numbers[rows.size()] = number;
        rows.add(Arrays.copyOf(row, width));
        width = 0;
    }

    /** A cell merged down several rows shows its value in each of them. */
    void mergeDown(int column, int firstNumber, int lastNumber) throws UnreadableFile {
        int first = Arrays.binarySearch(numbers, 0, rows.size(), firstNumber);
        if (first < 0 || column >= rows.get(first).length) {
            return;
        }
        for (int i = first + 1; i < rows.size() && numbers[i] <= lastNumber; i++) {
            int had = rows.get(i).length;
            store.count(Math.max(1, column + 1 - had), rows.size());
            if (column >= had) {
                rows.set(i, Arrays.copyOf(rows.get(i), column + 1));
                Arrays.fill(rows.get(i), had, column, CellStore.EMPTY);
            }
            rows.get(i)[column] = rows.get(first)[column];
        }
    }

    Sheet build(String file, String name, boolean hidden) {
        return new Sheet(file, name, hidden, store, rows.toArray(long[][]::new), Arrays.copyOf(numbers, rows.size()));
    }
}
