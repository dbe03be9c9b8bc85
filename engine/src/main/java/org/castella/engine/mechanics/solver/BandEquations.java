package org.castella.engine.mechanics.solver;

/**
 * Equations with a narrow, symmetric and positive definite matrix, which is factorised once as L D Lᵀ and then solved
 * for many loads.
 */
public final class BandEquations {
    private final int size;
    private final int half;
    private final double[] lower;

    /** No entry lies further from the diagonal than the half-width. */
    public BandEquations(int size, int half) {
        this.size = size;
        this.half = half;
        this.lower = new double[size * (half + 1)];
    }

    /** Terms above the diagonal are ignored. */
    public void add(int row, int column, double value) {
        if (column <= row) {
            lower[at(row, column)] += value;
        }
    }

    public void factorise() {
        for (int i = 0; i < size; i++) {
            int first = Math.max(0, i - half);
            for (int j = first; j < i; j++) {
                for (int k = first; k < j; k++) {
                    lower[at(i, j)] -= lower[at(i, k)] * lower[at(j, k)];
                }
            }
            for (int j = first; j < i; j++) {
                double term = lower[at(i, j)];
                lower[at(i, j)] = term / lower[at(j, j)];
                lower[at(i, i)] -= term * lower[at(i, j)];
            }
        }
    }

    /** Overwrites the right-hand side with the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            double left = vector[i];
            for (int j = Math.max(0, i - half); j < i; j++) {
                left -= lower[at(i, j)] * vector[j];
            }
            vector[i] = left;
        }
        for (int i = 0; i < size; i++) {
            vector[i] /= lower[at(i, i)];
        }
        for (int i = size - 1; i > 0; i--) {
            for (int j = Math.max(0, i - half); j < i; j++) {
                vector[j] -= lower[at(i, j)] * vector[i];
            }
        }
    }

    private int at(int row, int column) {
        return row * half + half + column;
    }
}
