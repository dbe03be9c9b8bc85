package org.castella.engine.mechanics.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * L D Lᵀ of a sparse symmetric matrix, in a fill-reducing order. An unknown whose pivot is not positive is held at zero
 * and listed as loose, so that the caller can tell a mechanism from a harmless freedom; a library Cholesky would only
 * give up. Safe to share between threads.
 */
public final class SparseFactorisation {
    /** A pivot below this share of its diagonal entry is round-off. */
    private static final double LEAST_PIVOT = 1e-11;

    private final int size;
    private final int[] order;
    private final int[] starts;
    private final int[] rows;
    private final double[] values;
    /** The reciprocal root of each pivot; zero where the unknown is loose. */
    private final double[] scales;

    private final double[] diagonal;

    /**
     * Factorises a matrix.
     *
     * @param groups for each unknown, a number shared with those of its node, or a negative one to hold it at zero
     */
    public SparseFactorisation(SymmetricMatrix matrix, int[] groups) {
        size = matrix.size();
        order = MinimumDegree.order(matrix, groups);
        ReorderedMatrix upper = new ReorderedMatrix(matrix, order);
        int n = order.length;
        int[] parents = new int[n];
        starts = upper.analyse(parents);
        rows = new int[starts[n]];
        values = new double[starts[n]];
        scales = new double[n];
        diagonal = new double[n];
        int[] ends = Arrays.copyOf(starts, n);
        int[] seen = new int[n];
        int[] pattern = new int[n];
        double[] row = new double[n];
        for (int k = 0; k < n; k++) {
            int top = upper.scatter(k, parents, seen, pattern, row);
            diagonal[k] = row[k];
            double pivot = row[k];
            row[k] = 0;
            for (; top < n; top++) {
                int j = pattern[top];
                double entry = row[j];
                row[j] = 0;
                subtract(starts[j], ends[j], entry, row);
                double multiplier = entry * scales[j] * scales[j];
                pivot -= multiplier * entry;
                rows[ends[j]] = k;
                values[ends[j]++] = multiplier;
            }
            scales[k] = pivot > LEAST_PIVOT * Math.abs(diagonal[k]) ? 1 / Math.sqrt(pivot) : 0;
        }
    }

    /** The unknowns that had no stiffness left when their turn came. */
    public int[] loose() {
        return IntStream.range(0, order.length)
                .filter(k -> scales[k] == 0)
                .map(k -> order[k])
                .toArray();
    }

    /** A movement that costs no energy, with a share of every loose unknown's. */
    public double[] freeMovement() {
        Random shares = new Random(1);
        double[] x = new double[order.length];
        for (int k = 0; k < x.length; k++) {
            if (scales[k] == 0) {
                x[k] = (1 + shares.nextDouble()) / (diagonal[k] > 0 ? Math.sqrt(diagonal[k]) : 1);
            }
        }
        return substitute(x);
    }

    /**
     * Nearly the movement that costs least energy, by one inverse iteration, scaled so that its energy on the matrix's
     * diagonal alone is 1. In a large system round-off can hide a zero pivot, but not this movement.
     */
    public double[] softestMovement() {
        Random shares = new Random(1);
        double[] load = new double[size];
        for (int k = 0; k < order.length; k++) {
            load[order[k]] = (shares.nextDouble() - 0.5) * Math.sqrt(Math.abs(diagonal[k]));
        }
        double[] x = solve(load);
        double energy = 0;
        for (int k = 0; k < order.length; k++) {
            energy += diagonal[k] * x[order[k]] * x[order[k]];
        }
        return energy > 0 ? Vectors.times(1 / Math.sqrt(energy), x) : x;
    }

    public double[] solve(double[] load) {
        return backward(forward(load));
    }

    /**
     * The work of a load on the movements that it causes, which for a unit load is the flexibility. It costs half a
     * solve.
     */
    public double flexibility(double[] load) {
        double[] half = forward(load);
        return Vectors.dot(half, half);
    }

    /** How many entries the factor has below its diagonal. */
    int fill() {
        return values.length;
    }

    /** How many unknowns are not held by the caller. */
    int unknowns() {
        return order.length;
    }

    /** The first half of a solve: the inverse of L √D. */
    double[] forward(double[] load) {
        double[] x = new double[order.length];
        for (int k = 0; k < x.length; k++) {
            x[k] = load[order[k]];
        }
        for (int k = 0; k < x.length; k++) {
            subtract(starts[k], starts[k + 1], x[k], x);
            x[k] *= scales[k];
        }
        return x;
    }

    /** The second half: the transpose of the first. */
    double[] backward(double[] half) {
        double[] x = new double[order.length];
        for (int k = 0; k < x.length; k++) {
            x[k] = half[k] * scales[k];
        }
        return substitute(x);
    }

    private double[] substitute(double[] x) {
        double[] result = new double[size];
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] -= dot(starts[k], starts[k + 1], x);
            result[order[k]] = x[k];
        }
        return result;
    }

    private void subtract(int from, int to, double multiple, double[] x) {
        if (multiple == 0) {
            return;
        }
        int[] places = rows;
        double[] entries = values;
        for (int p = from; p < to; p++) {
            x[places[p]] -= entries[p] * multiple;
        }
    }

    private double dot(int from, int to, double[] x) {
        int[] places = rows;
        double[] entries = values;
        double sum = 0;
        for (int p = from; p < to; p++) {
            sum += entries[p] * x[places[p]];
        }
        return sum;
    }
}
