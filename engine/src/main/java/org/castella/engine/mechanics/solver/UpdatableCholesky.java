package org.castella.engine.mechanics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The Cholesky factor of a chosen set of a dense matrix's rows and columns. They are added and removed one at a time.
 */
public final class UpdatableCholesky {
    /** A pivot below this is round-off, where the matrix's entries are at most 1. */
    public static final double SINGULAR = 1e-9;

    private final double[][] matrix;
    private final List<Integer> indices = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final BitSet held = new BitSet();

    public UpdatableCholesky(double[][] matrix) {
        this.matrix = matrix;
    }

    boolean holds(int index) {
        return held.get(index);
    }

    /** What is left of a diagonal entry once the rows held so far are eliminated. */
    public double pivot(int index) {
        double[] row = forward(matrix[index]);
        return matrix[index][index] - Vectors.dot(row, row);
    }

    /** The vector that is 1 at a new index, and whose product with every row held so far is zero. */
    public double[] direction(int index) {
        double[] direction = Vectors.times(-1, solve(matrix[index]));
        direction[index] = 1;
        return direction;
    }

    /** Adds a row and its column, whose pivot must be positive. */
    public void add(int index) {
        double[] row = Arrays.copyOf(forward(matrix[index]), rows.size() + 1);
        row[rows.size()] = Math.sqrt(matrix[index][index] - Vectors.dot(row, row));
        rows.add(row);
        indices.add(index);
        held.set(index);
    }

    /** Givens rotations clear the entry that each later row then has beyond the diagonal. */
    void remove(int index) {
        int at = indices.indexOf(index);
        indices.remove(at);
        rows.remove(at);
        held.clear(index);
        for (int k = at; k < rows.size(); k++) {
            double size = Math.hypot(rows.get(k)[k], rows.get(k)[k + 1]);
            double cosine = rows.get(k)[k] / size;
            double sine = rows.get(k)[k + 1] / size;
            for (double[] row : rows.subList(k, rows.size())) {
                double first = row[k];
                row[k] = cosine * first + sine * row[k + 1];
                row[k + 1] = cosine * row[k + 1] - sine * first;
            }
        }
    }

    /** Solves on the rows that are held; the solution is zero at the others. */
    double[] solve(double[] right) {
        double[] half = forward(right);
        double[] x = new double[matrix.length];
        for (int k = half.length - 1; k >= 0; k--) {
            double[] row = rows.get(k);
            double value = half[k] / row[k];
            x[indices.get(k)] = value;
            for (int j = 0; j < k; j++) {
                half[j] -= row[j] * value;
            }
        }
        return x;
    }

    private double[] forward(double[] right) {
        double[] half = new double[rows.size()];
        for (int k = 0; k < half.length; k++) {
            double[] row = rows.get(k);
            double sum = right[indices.get(k)];
            for (int j = 0; j < k; j++) {
                sum -= row[j] * half[j];
            }
            half[k] = sum / row[k];
        }
        return half;
    }
}
