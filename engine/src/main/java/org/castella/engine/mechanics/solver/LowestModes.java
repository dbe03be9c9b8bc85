package org.castella.engine.mechanics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Finds the buckling modes of K + α G one by one, from the lowest up. Each is sought with the earlier ones taken out,
 * so that modes with equal factors are all found.
 */
public final class LowestModes {
    private static final int MOST_STEPS = 120;

    private final SparseFactorisation elastic;
    private final UnaryOperator<double[]> geometric;
    private final List<double[]> found = new ArrayList<>();

    /** A critical factor and its movements, scaled so that φᵀ K φ is 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Mode(double factor, double[] movements) {}

    /** The function multiplies by G. */
    public LowestModes(SparseFactorisation elastic, UnaryOperator<double[]> geometric) {
        this.elastic = elastic;
        this.geometric = geometric;
    }

    /** Empty when no further root lies below the limit. */
    public Optional<Mode> next(double limit) {
        if (found.size() >= elastic.unknowns()) {
            return Optional.empty();
        }
        Lanczos search = new Lanczos(
                x -> without(Vectors.times(-1, elastic.forward(geometric.apply(elastic.backward(without(x.clone())))))),
                elastic.unknowns(),
                MOST_STEPS,
                found.size() + 1L,
                1 / limit);
        if (!(search.value() * limit > 1)) {
            return Optional.empty();
        }
        double[] half = without(search.vector());
        double[] unit = Vectors.times(1 / Math.sqrt(Vectors.dot(half, half)), half);
        found.add(unit);
        return Optional.of(new Mode(1 / search.value(), elastic.backward(unit)));
    }

    private double[] without(double[] vector) {
        found.forEach(earlier -> Vectors.add(vector, -Vectors.dot(vector, earlier), earlier));
        return vector;
    }
}
