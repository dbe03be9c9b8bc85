package org.castella.engine.tasks.verify.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Divides a line into elements of a size that varies along it. */
final class ElementSpacing {
    /** How fast elements grow with the distance from a place that needs small ones. */
    static final double GROWTH = 0.7;

    private static final int SAMPLES = 400;

    private ElementSpacing() {}

    /** The division points strictly between the two ends, ascending. */
    static List<Double> between(double from, double to, DoubleUnaryOperator size) {
        double step = (to - from) / SAMPLES;
        double[] count = new double[SAMPLES + 1];
        for (int i = 0; i < SAMPLES; i++) {
            count[i + 1] = count[i] + step / size.applyAsDouble(from + (i + 0.5) * step);
        }
        int parts = (int) Math.ceil(count[SAMPLES] - 0.3);
        List<Double> points = new ArrayList<>();
        int i = 0;
        for (int part = 1; part < parts; part++) {
            double wanted = count[SAMPLES] * part / parts;
            while (count[i + 1] < wanted) {
                i++;
            }
            points.add(from + step * (i + (wanted - count[i]) / (count[i + 1] - count[i])));
        }
        return points;
    }
}
