package org.castella.frames;

import java.util.Arrays;
import java.util.List;
import org.castella.engine.mechanics.solver.SymmetricMatrix;

/** A quadratic energy of the frame's unknowns, kept as the entries of its matrix's upper triangle. */
final class Energy {
    private int[] rows = new int[1024];
    private int[] columns = new int[1024];
    private double[] values = new double[1024];
    private int count;

    void add(List<Form> freedoms, double[][] matrix) {
        for (int i = 0; i < freedoms.size(); i++) {
            for (int j = 0; j < freedoms.size(); j++) {
                if (matrix[i][j] != 0) {
                    add(freedoms.get(i), freedoms.get(j), matrix[i][j]);
                }
            }
        }
    }

    void spring(Form movement, double stiffness) {
        add(movement, movement, stiffness);
    }

    void addTo(SymmetricMatrix matrix, double times) {
        for (int k = 0; k < count; k++) {
            matrix.add(rows[k], columns[k], times * values[k]);
        }
    }

    double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int k = 0; k < count; k++) {
            product[rows[k]] += values[k] * vector[columns[k]];
            if (rows[k] != columns[k]) {
                product[columns[k]] += values[k] * vector[rows[k]];
            }
        }
        return product;
    }

    private void add(Form one, Form other, double value) {
        one.weights()
                .forEach((row, a) -> other.weights().forEach((column, b) -> {
                    if (row <= column) {
                        put(row, column, a * b * value);
                    }
                }));
    }

    private void put(int row, int column, double value) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }
}
