package org.castella.engine.mechanics.solver;

/**
 * A narrow symmetric matrix K or G of a buckling problem, stored by rows up to the diagonal. {@link CriticalFactor}
 * factorises K + α G many times over, so the sum is formed on the way and each pivot is kept as its inverse.
 */
public final class Band {
    private final int size;
    private final int half;
    private final double[] values;

    /** No entry lies further from the diagonal than the half-width. */
    public Band(int size, int half) {
        this.size = size;
        this.half = half;
        values = new double[size * (half + 1)];
    }

    public int size() {
        return size;
    }

    /** Adds to one entry of the lower triangle, and so to its twin. */
    public void add(int row, int column, double value) {
        values[origin(row) + column] += value;
    }

    Band blank() {
        return new Band(size, half);
    }

    /** Becomes the factors L D Lᵀ of K + α G; false when that sum is not positive definite. */
    boolean factorise(Band stiffness, double alpha, Band geometric) {
        double[] a = values;
        double[] k = stiffness.values;
        double[] g = geometric.values;
        for (int row = 0; row < size; row++) {
            int first = Math.max(0, row - half);
            int here = origin(row);
            for (int column = first; column < row; column++) {
                int there = origin(column);
                double sum = k[here + column] + alpha * g[here + column];
                for (int i = first; i < column; i++) {
                    sum -= a[here + i] * a[there + i];
                }
                a[here + column] = sum;
            }
            double pivot = k[here + row] + alpha * g[here + row];
            for (int column = first; column < row; column++) {
                double scaled = a[here + column] * a[origin(column) + column];
                pivot -= scaled * a[here + column];
                a[here + column] = scaled;
            }
            if (!(pivot > 0)) {
                return false;
            }
            // The diagonal holds the pivot's inverse.
            a[here + row] = 1 / pivot;
        }
        return true;
    }

    /** Solves in place, with the factors. */
    void solve(double[] x) {
        for (int row = 0; row < size; row++) {
            int here = origin(row);
            double sum = x[row];
            for (int column = Math.max(0, row - half); column < row; column++) {
                sum -= values[here + column] * x[column];
            }
            x[row] = sum;
        }
        for (int row = 0; row < size; row++) {
            x[row] *= values[origin(row) + row];
        }
        for (int row = size - 1; row > 0; row--) {
            int here = origin(row);
            double known = x[row];
            for (int column = Math.max(0, row - half); column < row; column++) {
                x[column] -= values[here + column] * known;
            }
        }
    }

    double[] times(double[] x) {
        double[] product = new double[size];
        for (int row = 0; row < size; row++) {
            int here = origin(row);
            double own = x[row];
            double sum = values[here + row] * own;
            for (int column = Math.max(0, row - half); column < row; column++) {
                sum += values[here + column] * x[column];
                product[column] += values[here + column] * own;
            }
            product[row] += sum;
        }
        return product;
    }

    private int origin(int row) {
        return (row + 1) * half;
    }
}
