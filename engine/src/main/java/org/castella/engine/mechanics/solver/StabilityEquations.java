package org.castella.engine.mechanics.solver;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The equations K + α G of a structure that α times its axial forces soften or stiffen: they give its critical factor
 * and its second-order movements. The factor of K serves for most questions. Where slender ties make G far larger than
 * K, the sum is factorised instead.
 *
 * @param geometric multiplies by G
 * @param factorise gives the factor of K + α G, with K's loose unknowns held
 */
public record StabilityEquations(
        SparseFactorisation elastic, UnaryOperator<double[]> geometric, DoubleFunction<SparseFactorisation> factorise) {
    private static final int PLAIN_STEPS = 80;
    private static final int SHIFTED_STEPS = 250;

    private static final double LEAST_SHIFT = 1e-12;

    /** The least positive α at which the sum is singular, and its vector; infinite and empty when there is none. */
    public static final class Root {
        public static final Root NONE = new Root(Double.POSITIVE_INFINITY, new double[0]);

        private final double factor;
        private final double[] vector;

        private Root(double factor, double[] vector) {
            this.factor = factor;
            this.vector = vector;
        }

        public double factor() {
            return factor;
        }

        public double[] vector() {
            return vector;
        }
    }

    public Root leastRoot() {
        Lanczos plain = search(elastic, PLAIN_STEPS);
        if (plain.converged()) {
            return root(elastic, plain, 0);
        }
        for (double shift = 1; shift > LEAST_SHIFT; shift /= 10) {
            SparseFactorisation shifted = factorise.apply(shift);
            if (shifted.loose().length == 0) {
                return root(shifted, search(shifted, SHIFTED_STEPS), shift);
            }
        }
        return root(elastic, plain, 0);
    }

    /** Solves (K + G) x = load by conjugate gradients; empty when the sum proves not to be positive definite. */
    public Optional<double[]> solve(double[] load, double tolerance) {
        double[] residual = elastic.forward(load);
        double[] direction = residual.clone();
        double[] x = new double[residual.length];
        double size = Vectors.dot(residual, residual);
        double enough = tolerance * tolerance * size;
        for (int step = 0; size > enough; step++) {
            if (step == PLAIN_STEPS) {
                SparseFactorisation sum = factorise.apply(1);
                return sum.loose().length == 0 ? Optional.of(sum.solve(load)) : Optional.empty();
            }
            double[] image = elastic.forward(geometric.apply(elastic.backward(direction)));
            Vectors.add(image, 1, direction);
            double energy = Vectors.dot(direction, image);
            if (energy <= 0) {
                return Optional.empty();
            }
            Vectors.add(x, size / energy, direction);
            Vectors.add(residual, -size / energy, image);
            double before = size;
            size = Vectors.dot(residual, residual);
            direction = Vectors.times(size / before, direction);
            Vectors.add(direction, 1, residual);
        }
        return Optional.of(elastic.backward(x));
    }

    private Lanczos search(SparseFactorisation factor, int steps) {
        return new Lanczos(
                x -> Vectors.times(-1, factor.forward(geometric.apply(factor.backward(x)))), factor.unknowns(), steps);
    }

    private static Root root(SparseFactorisation factor, Lanczos found, double shift) {
        return found.value() > 0 ? new Root(shift + 1 / found.value(), factor.backward(found.vector())) : Root.NONE;
    }
}
