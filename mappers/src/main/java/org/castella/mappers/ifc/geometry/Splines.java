package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;

/** Finds points on a B-spline by de Boor's algorithm. Sinusoidal openings are drawn with such curves. */
final class Splines {
    private static final int HIGHEST_DEGREE = 25;
    private static final int STEPS_PER_SPAN = 16;

    private Splines() {}

    static List<Vector3> points(Entity curve, Placements placements) {
        int degree = (int) curve.number(0);
        List<Vector3> controls = curve.refs(1).stream().map(placements::point).toList();
        double[] repeats = curve.numbers(curve.get(5));
        double[] values = curve.numbers(curve.get(6));
        double[] weights = curve.has(8)
                ? curve.numbers(curve.get(8))
                : controls.stream().mapToDouble(point -> 1).toArray();
        if (degree < 1
                || degree > HIGHEST_DEGREE
                || repeats.length != values.length
                || weights.length != controls.size()
                || Arrays.stream(weights).anyMatch(weight -> weight <= 0)
                || Arrays.stream(repeats).anyMatch(count -> count < 1 || count != Math.rint(count))
                || Arrays.stream(repeats).sum() != controls.size() + degree + 1) {
            throw curve.fault("has knots that do not suit its points");
        }
        double[] knots = IntStream.range(0, values.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) repeats[i]))
                .sorted()
                .toArray();
        List<Vector3> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            double width = knots[span + 1] - knots[span];
            for (int step = points.isEmpty() ? 0 : 1; width > 0 && step <= STEPS_PER_SPAN; step++) {
                points.add(at(knots[span] + width * step / STEPS_PER_SPAN, span, degree, knots, controls, weights));
            }
        }
        return points;
    }

    private static Vector3 at(
            double t, int span, int degree, double[] knots, List<Vector3> controls, double[] weights) {
        int first = span - degree;
        double[] w = Arrays.copyOfRange(weights, first, span + 1);
        Vector3[] p = IntStream.rangeClosed(first, span)
                .mapToObj(i -> controls.get(i).times(weights[i]))
                .toArray(Vector3[]::new);
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double share = (t - knots[first + j]) / (knots[span + 1 + j - level] - knots[first + j]);
                p[j] = p[j - 1].times(1 - share).plus(p[j].times(share));
                w[j] = w[j - 1] * (1 - share) + w[j] * share;
            }
        }
        return p[degree].times(1 / w[degree]);
    }
}
