package org.castella.engine.mechanics.solver;

import java.util.Arrays;

/**
 * The least positive α at which K + α G turns singular. K + α G is positive definite below it and nowhere above, so a
 * factorisation that succeeds proves a lower bound, and no mode can be missed. Inverse iteration only suggests where to try.
 */
public final class CriticalFactor {
    private static final double TOLERANCE = 1e-6;

    /** A bracket this narrow makes inverse iteration converge in a few steps. */
    private static final double CLOSE = 1.15;

    private static final int MOST_TRIALS = 200;

    private CriticalFactor() {}

    /**
     * A proven lower bound within a millionth of the factor; infinite when it is above the ceiling, and NaN when K
     * is not positive definite or G holds no numbers.
     */
    public static double of(Band stiffness, Band geometric, double guess, double ceiling) {
        Band factors = stiffness.blank();
        Band trial = stiffness.blank();
        double[] mode = new double[stiffness.size()];
        Arrays.setAll(mode, i -> 1 + (i * 37 % 11) / 7.0);
        double stable = 0;
        double unstable = Double.POSITIVE_INFINITY;
        double next = guess > 0 && guess < ceiling ? guess : ceiling;
        double stride = CLOSE;
        boolean suggested = false;
        for (int count = 0; count < MOST_TRIALS; count++) {
            if (trial.factorise(stiffness, next, geometric)) {
                Band spare = factors;
                factors = trial;
                trial = spare;
                stable = next;
            } else {
                unstable = next;
            }
            if (stable >= ceiling) {
                return Double.POSITIVE_INFINITY;
            }
            if (stable >= unstable * (1 - 1.01 * TOLERANCE)) {
                return stable;
            }
            if (stable == 0 || Double.isInfinite(unstable)) {
                next = stable == 0 ? unstable / stride : Math.min(stable * stride, ceiling);
                stride = Math.min(stride * stride, 1e3);
            } else if (unstable > 1.001 * CLOSE * stable || suggested) {
                next = Math.sqrt(stable * unstable);
                suggested = false;
            } else {
                double upper = stable + distance(factors, geometric, mode);
                suggested = upper > stable && upper < unstable;
                unstable = suggested ? upper : unstable;
                next = suggested ? Math.max(stable, upper * (1 - TOLERANCE)) : Math.sqrt(stable * unstable);
            }
        }
        return Double.NaN;
    }

    /** Improves the mode, and gives its Rayleigh quotient: if positive, a bound on how far the factor lies above the shift. */
    private static double distance(Band factors, Band geometric, double[] mode) {
        double[] load = geometric.times(mode);
        double quotient = Double.NaN;
        for (int step = 0; step < 6; step++) {
            System.arraycopy(load, 0, mode, 0, mode.length);
            factors.solve(mode);
            double energy = Vectors.dot(mode, load);
            double scale = 1 / Math.sqrt(energy);
            for (int i = 0; i < mode.length; i++) {
                mode[i] *= scale;
            }
            load = geometric.times(mode);
            double previous = quotient;
            quotient = -1 / Vectors.dot(mode, load);
            if (Math.abs(quotient - previous) < 1e-4 * quotient) {
                break;
            }
        }
        return quotient;
    }
}
