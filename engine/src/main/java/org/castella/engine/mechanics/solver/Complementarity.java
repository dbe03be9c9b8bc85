package org.castella.engine.mechanics.solver;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Solves a linear complementarity problem, such as that of bars which have either slack or force but never both. It
 * finds x ≥ 0 with w = q + C x ≥ 0 and x·w = 0, for a positive semi-definite C whose entries are at most 1. Every step
 * of its active-set method lowers ½ x·C x + q·x, so it cannot cycle. Each solve starts from the last one's answer.
 */
public final class Complementarity {
    /** An entry of a direction below this is round-off. */
    private static final double STILL = 1e-6;

    private final double[][] matrix;
    private final double[] x;
    private final UpdatableCholesky active;

    public Complementarity(double[][] matrix) {
        this.matrix = matrix;
        x = new double[matrix.length];
        active = new UpdatableCholesky(matrix);
    }

    public double[] solution() {
        return x.clone();
    }

    /**
     * Solves for one q.
     *
     * @param tolerance by row, how far below zero w may stay
     * @return the unknowns that grow without bound where there is no solution; else empty
     */
    public BitSet solve(double[] q, double[] tolerance) {
        int entering = -1;
        for (int round = 0; round < 100 + 20 * x.length; round++) {
            descend(q);
            entering = mostNegative(q, tolerance);
            if (entering < 0) {
                return new BitSet();
            }
            while (active.pivot(entering) <= UpdatableCholesky.SINGULAR) {
                double[] direction = active.direction(entering);
                if (!advance(direction, Double.POSITIVE_INFINITY, STILL)) {
                    BitSet growing = new BitSet();
                    IntStream.range(0, x.length)
                            .filter(i -> direction[i] > STILL)
                            .forEach(growing::set);
                    x[entering] = 0;
                    return growing;
                }
            }
            active.add(entering);
        }
        BitSet unsettled = new BitSet();
        unsettled.set(entering);
        return unsettled;
    }

    /** Moves to the least energy that the active unknowns allow, and drops those that reach zero on the way. */
    private void descend(double[] q) {
        double[] direction;
        do {
            direction = active.solve(Vectors.times(-1, q));
            Vectors.add(direction, -1, x);
        } while (advance(direction, 1, 0));
    }

    /**
     * Steps along a direction, and says whether an unknown reached zero and cut the step short. An endless step is not
     * taken.
     */
    private boolean advance(double[] direction, double most, double still) {
        int blocking = -1;
        double step = most;
        for (int i = 0; i < x.length; i++) {
            if (direction[i] < -still && x[i] < -step * direction[i]) {
                step = -x[i] / direction[i];
                blocking = i;
            }
        }
        for (int i = 0; i < x.length && Double.isFinite(step); i++) {
            x[i] = i == blocking ? 0 : Math.max(0, x[i] + step * direction[i]);
        }
        if (blocking >= 0) {
            active.remove(blocking);
        }
        return blocking >= 0;
    }

    private int mostNegative(double[] q, double[] tolerance) {
        int worst = -1;
        double least = 0;
        for (int i = 0; i < x.length; i++) {
            double w = active.holds(i) ? 0 : q[i] + Vectors.dot(matrix[i], x);
            if (w < -tolerance[i] && w < least) {
                least = w;
                worst = i;
            }
        }
        return worst;
    }
}
