package org.castella.engine.tasks.verify;

import java.util.List;
import java.util.function.Predicate;

/** A finite-element program. Its methods throw {@link Failure} when it gives no answer. */
public interface FeSolver {
    /** The linear answer at a load factor of 1, and the lowest positive buckling modes in rising order. */
    record Elastic(LoadStep linear, List<ElasticMode> modes) {}

    /**
     * How far to drive the loads, as the work that the combination's forces do on the displacements.
     *
     * @param stiffness the load factor for a unit of that work, while the member is elastic
     * @param targets rising; the solver may stop between them too
     */
    record Travel(double stiffness, List<Double> targets) {}

    /** Why a nonlinear run ended. */
    enum Stop {
        ASKED,
        END_OF_TRAVEL,
        NO_CONVERGENCE,
        TIME_LIMIT
    }

    /** The program could not be run, or gave no answer. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message);
        }
    }

    /** The estimate is of the load factor at collapse, to within a factor of ten or so. */
    Elastic buckle(SolidModel model, int modes, double estimate);

    /** Follows the path with large displacements and yielding, for as long as the listener answers true. */
    Stop push(SolidModel model, Travel travel, Predicate<LoadStep> listener);
}
