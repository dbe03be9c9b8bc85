package org.castella.engine.mechanics.solver;

import java.util.Arrays;

/** A sparse symmetric matrix, assembled entry by entry. Entries at one place add up. */
public final class SymmetricMatrix {
    private final int size;
    private int[] rows = new int[256];
    private int[] columns = new int[256];
    private double[] values = new double[256];
    private int count;

    public SymmetricMatrix(int size) {
        this.size = size;
    }

    /** Adds to an entry and to its mirror image: give each pair once. */
    public void add(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    int size() {
        return size;
    }

    int count() {
        return count;
    }

    int row(int entry) {
        return rows[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }
}
