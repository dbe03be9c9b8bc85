package org.castella.engine.mechanics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** The greatest eigenvalue of a symmetric operator, by Lanczos's method with full reorthogonalisation. */
final class Lanczos {
    /** The tolerance on the residual. The eigenvalue's error goes with its square. */
    private static final double TOLERANCE = 1e-4;
    /** An eigenvalue or residual below this share of the operator's size is round-off. */
    private static final double ROUND_OFF = 1e-10;

    /** After so many steps, an eigenvalue of twice the estimate would have shown itself. */
    private static final int SURE_STEPS = 24;

    private final double[] diagonal;
    private final double[] beside;
    private final List<double[]> basis = new ArrayList<>();
    private double value;
    private double residual;
    private double norm;
    private double[] weights = new double[0];

    Lanczos(UnaryOperator<double[]> operator, int size, int mostSteps) {
        this(operator, size, mostSteps, 1, 0);
    }

    /** Gives up once the eigenvalue is clearly below the least that is of interest. */
    Lanczos(UnaryOperator<double[]> operator, int size, int mostSteps, long seed, double least) {
        diagonal = new double[mostSteps];
        beside = new double[mostSteps];
        Random random = new Random(seed);
        double[] next = new double[size];
        Arrays.setAll(next, i -> random.nextDouble() - 0.5);
        double length = Math.sqrt(Vectors.dot(next, next));
        for (int k = 0; k < mostSteps && length > 0; k++) {
            double[] vector = Vectors.times(1 / length, next);
            basis.add(vector);
            next = operator.apply(vector);
            diagonal[k] = Vectors.dot(next, vector);
            Vectors.add(next, -diagonal[k], vector);
            for (int j = k - 1; j >= 0; j--) {
                Vectors.add(next, -Vectors.dot(next, basis.get(j)), basis.get(j));
            }
            Vectors.add(next, -Vectors.dot(next, vector), vector);
            length = Math.sqrt(Vectors.dot(next, next));
            beside[k] = length;
            norm = Math.max(norm, Math.abs(diagonal[k]) + length + (k > 0 ? beside[k - 1] : 0));
            ritz(k + 1);
            if (converged() || (k >= SURE_STEPS && value + residual < least / 2)) {
                return;
            }
        }
    }

    boolean converged() {
        return residual <= Math.max(TOLERANCE * value, ROUND_OFF * norm);
    }

    /** Zero when none is positive. Short of convergence it is raised by the residual. */
    double value() {
        double bound = converged() ? value : value + residual;
        return bound > 10 * ROUND_OFF * norm ? bound : 0;
    }

    double[] vector() {
        double[] vector = new double[basis.get(0).length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.add(vector, weights[k], basis.get(k));
        }
        return vector;
    }

    /** The greatest eigenpair of the tridiagonal matrix so far, by bisection and inverse iteration. */
    private void ritz(int n) {
        double low = -2 * norm;
        double high = 2 * norm + Double.MIN_NORMAL;
        double[] pivots = new double[n];
        for (int i = 0; i < 48; i++) {
            double middle = (low + high) / 2;
            if (exceedsAll(middle, pivots)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        value = high;
        weights = new double[n];
        Arrays.fill(weights, 1);
        exceedsAll(high + 1e-14 * norm, pivots);
        for (int pass = 0; pass < 2 && norm > 0; pass++) {
            for (int k = 1; k < n; k++) {
                weights[k] += beside[k - 1] / pivots[k - 1] * weights[k - 1];
            }
            for (int k = n - 1; k >= 0; k--) {
                weights[k] = (weights[k] + (k + 1 < n ? beside[k] * weights[k + 1] : 0)) / pivots[k];
            }
            weights = Vectors.times(1 / Math.sqrt(Vectors.dot(weights, weights)), weights);
        }
        residual = Math.abs(beside[n - 1] * weights[n - 1]);
    }

    private boolean exceedsAll(double shift, double[] pivots) {
        for (int k = 0; k < pivots.length; k++) {
            pivots[k] = shift - diagonal[k] - (k > 0 ? beside[k - 1] * beside[k - 1] / pivots[k - 1] : 0);
            if (pivots[k] <= 0) {
                return false;
            }
        }
        return true;
    }
}
