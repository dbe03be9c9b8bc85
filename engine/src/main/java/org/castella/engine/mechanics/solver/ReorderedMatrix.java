package org.castella.engine.mechanics.solver;

import java.util.Arrays;

/** The upper triangle of a sparse matrix in its order of elimination, from which the pattern of its factor follows. */
final class ReorderedMatrix {
    private final int[] starts;
    private final int[] rows;
    private final double[] values;

    ReorderedMatrix(SymmetricMatrix matrix, int[] order) {
        int[] places = new int[matrix.size()];
        Arrays.fill(places, -1);
        for (int k = 0; k < order.length; k++) {
            places[order[k]] = k;
        }
        starts = new int[order.length + 1];
        for (int entry = 0; entry < matrix.count(); entry++) {
            int a = places[matrix.row(entry)];
            int b = places[matrix.column(entry)];
            if (a >= 0 && b >= 0) {
                starts[Math.max(a, b) + 1]++;
            }
        }
        accumulate(starts);
        int[] ends = starts.clone();
        rows = new int[starts[order.length]];
        values = new double[rows.length];
        for (int entry = 0; entry < matrix.count(); entry++) {
            int a = places[matrix.row(entry)];
            int b = places[matrix.column(entry)];
            if (a >= 0 && b >= 0) {
                int p = ends[Math.max(a, b)]++;
                rows[p] = Math.min(a, b);
                values[p] = matrix.value(entry);
            }
        }
    }

    /** Fills in the elimination tree, and returns where each column of the factor starts. */
    int[] analyse(int[] parents) {
        int[] counts = new int[parents.length + 1];
        int[] seen = new int[parents.length];
        for (int k = 0; k < parents.length; k++) {
            parents[k] = -1;
            seen[k] = k;
            for (int p = starts[k]; p < starts[k + 1]; p++) {
                for (int i = rows[p]; seen[i] != k; i = parents[i]) {
                    if (parents[i] < 0) {
                        parents[i] = k;
                    }
                    counts[i + 1]++;
                    seen[i] = k;
                }
            }
        }
        accumulate(counts);
        return counts;
    }

    /** Spreads a column into a dense row, and lists the factor's columns that reach it, from the returned index to the pattern's end. */
    int scatter(int k, int[] parents, int[] seen, int[] pattern, double[] row) {
        int top = pattern.length;
        seen[k] = k;
        for (int p = starts[k]; p < starts[k + 1]; p++) {
            row[rows[p]] += values[p];
            int length = 0;
            for (int i = rows[p]; seen[i] != k; i = parents[i]) {
                pattern[length++] = i;
                seen[i] = k;
            }
            while (length > 0) {
                pattern[--top] = pattern[--length];
            }
        }
        return top;
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
