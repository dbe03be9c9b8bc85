package org.castella.engine.mechanics.vierendeel;

/** A symmetric, positive definite band matrix, factorised in place as L D Lᵀ. */
final class BandMatrix {
    private final int size;
    private final int band;
    private final double[] lower;

    /** The band is the greatest difference between a row and a column that hold a term. */
    BandMatrix(int size, int band) {
        this.size = size;
        this.band = band;
        this.lower = new double[size * (band + 1)];
    }

    /** Terms above the diagonal are ignored. */
    void add(int row, int column, double value) {
        if (column <= row) {
            lower[at(row, column)] += value;
        }
    }

    void factorise() {
        for (int i = 0; i < size; i++) {
            int first = Math.max(0, i - band);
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
    void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            double left = vector[i];
            for (int j = Math.max(0, i - band); j < i; j++) {
                left -= lower[at(i, j)] * vector[j];
            }
            vector[i] = left;
        }
        for (int i = 0; i < size; i++) {
            vector[i] /= lower[at(i, i)];
        }
        for (int i = size - 1; i > 0; i--) {
            for (int j = Math.max(0, i - band); j < i; j++) {
                vector[j] -= lower[at(i, j)] * vector[i];
            }
        }
    }

    private int at(int row, int column) {
        return row * band + band + column;
    }
}
