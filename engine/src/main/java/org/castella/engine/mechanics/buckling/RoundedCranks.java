package org.castella.engine.mechanics.buckling;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.input.LoadedMember.Crank;

/**
 * The turns of a member in its web's plane, each rounded over a short length so that it is a curvature k, as an arch has.
 * Bending sideways is then v'' - k φ and the rate of twist φ' + k v', and the moment does the further work -M k (φ² + v'²).
 */
record RoundedCranks(List<Crank> all, double length) {
    /** To each side of a crank, as a share of the length. */
    private static final double ROUNDED = 0.02;

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Where the mesh needs nodes. */
    Stream<Double> stops() {
        return all.stream().flatMap(crank -> Stream.of(crank.x() - reach(crank), crank.x(), crank.x() + reach(crank)));
    }

    /** It rises and falls linearly, which cubic elements can follow without locking. */
    double curvature(double x) {
        double sum = 0;
        for (Crank crank : all) {
            sum += crank.turn() * Math.max(0, reach(crank) - Math.abs(x - crank.x())) / Math.pow(reach(crank), 2);
        }
        return sum;
    }

    /** The slope of the curvature. */
    double change(double x) {
        double sum = 0;
        for (Crank crank : all) {
            if (Math.abs(x - crank.x()) < reach(crank)) {
                sum += crank.turn() * Math.signum(crank.x() - x) / Math.pow(reach(crank), 2);
            }
        }
        return sum;
    }

    private double reach(Crank crank) {
        return Math.min(ROUNDED * length, Math.min(crank.x(), length - crank.x()));
    }
}
