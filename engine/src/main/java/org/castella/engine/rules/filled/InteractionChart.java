package org.castella.engine.rules.filled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.result.Chart;
import org.castella.engine.rules.tube.TubeForces;

/** The N-M curve of a filled tube, as the polygon and continuous, with each combination's point. */
final class InteractionChart {
    private static final int STEPS = 60;

    /** With more points than this, their names would hide the curve. */
    private static final int MOST_NAMED = 8;

    private InteractionChart() {}

    static Chart of(FilledColumn column, List<Loading> loadings) {
        FilledSection section = column.section();
        double squash = section.squash().value();
        double concrete = section.concreteForce().value();
        double plastic = section.plasticMoment().value();
        double design = column.momentFactor().value() * plastic;
        double lowest = loadings.stream()
                        .anyMatch(loading ->
                                loading.diagram().highest(Component.N).value() > TubeForces.LEAST_FORCE)
                ? -section.tension().value()
                : 0;
        List<Chart.Point> polygon = new ArrayList<>(List.of(
                point(0, squash, "A"),
                point(plastic, concrete, "C"),
                point(section.greatestMoment().value(), concrete / 2, "D"),
                point(plastic, 0, "B")));
        List<Chart.Point> limit =
                new ArrayList<>(List.of(point(0, squash, ""), point(design, concrete, ""), point(design, 0, "")));
        if (lowest < 0) {
            polygon.add(point(0, lowest, ""));
            limit.add(point(0, lowest, ""));
        }
        List<Chart.Point> continuous = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> squash + (lowest - squash) * i / STEPS)
                .mapToObj(n -> point(section.curve().momentAt(n), n, ""))
                .toList();
        // A column past its critical force has no finite moment; it is drawn at the chart's edge.
        double edge = 3 * section.greatestMoment().value();
        List<Chart.Point> loads = loadings.stream()
                .flatMap(loading -> column.points(loading, loading).stream()
                        .map(at -> point(
                                Math.min(edge, at.moment().value()),
                                at.force().value(),
                                loadings.size() <= MOST_NAMED ? loading.combination() : "")))
                .toList();
        return new Chart(
                "N-M curve of the section, without confinement",
                "M (kNm)",
                "Compression (kN)",
                List.of(
                        new Chart.Series("Continuous", true, continuous),
                                new Chart.Series("Polygon", true, List.copyOf(polygon)),
                        new Chart.Series("Polygon with α_M and μ_d ≤ 1", true, List.copyOf(limit)),
                                new Chart.Series("Combinations", false, loads)));
    }

    private static Chart.Point point(double moment, double force, String label) {
        return new Chart.Point(Unit.KNM.shown(moment), Unit.KN.shown(force), label);
    }
}
