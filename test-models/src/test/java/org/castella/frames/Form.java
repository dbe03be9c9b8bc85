package org.castella.frames;

import java.util.Map;
import java.util.TreeMap;
import org.castella.engine.model.structure.Vector3;

/** A movement, as a weighted sum of the frame's unknowns. */
record Form(Map<Integer, Double> weights) {
    static final Form HELD = new Form(Map.of());

    static Form of(int unknown) {
        return new Form(Map.of(unknown, 1.0));
    }

    /** The component, along the direction, of the three unknowns from the first on. */
    static Form along(int first, Vector3 direction) {
        return HELD.plus(of(first), direction.x())
                .plus(of(first + 1), direction.y())
                .plus(of(first + 2), direction.z());
    }

    Form plus(Form other, double times) {
        Map<Integer, Double> sum = new TreeMap<>(weights);
        if (times != 0) {
            other.weights.forEach((unknown, weight) -> sum.merge(unknown, weight * times, Double::sum));
        }
        return new Form(sum);
    }

    double value(double[] unknowns) {
        double sum = 0;
        for (Map.Entry<Integer, Double> term : weights.entrySet()) {
            sum += term.getValue() * unknowns[term.getKey()];
        }
        return sum;
    }

    void load(double[] loads, double force) {
        weights.forEach((unknown, weight) -> loads[unknown] += weight * force);
    }
}
