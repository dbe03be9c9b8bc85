package org.castella.engine.assembly.areas.sharing;

import java.util.List;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.geometry.LineInterval;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/**
 * Shares a one-way panel: each strip is simply supported from one bearer to the next, and loads them by the lever rule.
 */
final class OneWayStrips extends SharingPattern {
    /** A bearer that reaches less far than this across the span, in mm, runs along it and takes nothing. */
    private static final double ALONG = 5;

    private final PlaneVector span;

    OneWayStrips(LoadedArea area, List<Bearer> bearers, PlaneVector span) {
        super(
                area,
                bearers.stream()
                        .filter(bearer ->
                                bearer.part().sine(span) * bearer.part().length() > ALONG)
                        .toList());
        this.span = span;
    }

    @Override
    List<BearerShare> shares() {
        return bearers.stream().map(bearer -> share(bearer, span)).toList();
    }

    /** The mean length of the spans, for which each bearer is probed at its middle. */
    double meanSpan() {
        double area = 0;
        double width = 0;
        for (Bearer bearer : bearers) {
            PlaneVector middle = bearer.part().at(0.49 * bearer.part().length());
            for (PlaneVector direction : List.of(span, span.times(-1))) {
                double length = next(middle, direction, 0, edge(middle, direction));
                if (Double.isFinite(length)) {
                    area += length * bearer.part().length();
                    width += bearer.part().length();
                }
            }
        }
        return area / width;
    }

    /**
     * The stiffness, over 3 E I, of the strip through a point against a force there; zero unless it has a bearer at
     * each end.
     */
    double stiffnessAt(PlaneVector point) {
        PlaneVector back = span.times(-1);
        double a = Math.max(1, next(point, span, -1, edge(point, span)));
        double b = Math.max(1, next(point, back, -1, edge(point, back)));
        return Double.isFinite(a + b) ? (a + b) / (a * a * b * b) : 0;
    }

    @Override
    double width(Bearer bearer, PlaneVector point, PlaneVector direction) {
        double edge = edge(point, direction);
        double next = next(point, direction, 0, edge);
        if (Double.isInfinite(next)) {
            PlaneVector back = direction.times(-1);
            double backSpan = next(point, back, 0, edge(point, back));
            double overhang = Math.min(edge, Bearers.OVERHANG);
            return lever(loaded(point, direction, 0, overhang), levers(overhang, backSpan) ? -backSpan : next);
        }
        // An overhang beyond the next bearer lifts this one.
        double overhang = Math.min(edge - next, Bearers.OVERHANG);
        boolean lifts = Double.isInfinite(next(point, direction, next, edge)) && levers(overhang, next);
        return lever(loaded(point, direction, 0, lifts ? Math.min(edge, next + overhang) : Math.min(edge, next)), next);
    }

    /** An overhang with a short span behind it goes to its own bearer alone. */
    private static boolean levers(double overhang, double backSpan) {
        return backSpan > 2 * overhang;
    }

    /** The reaction at zero, with the other support at a given distance. */
    private static double lever(List<LineInterval> loaded, double other) {
        return loaded.stream()
                .mapToDouble(part -> part.length() * (1 - part.middle() / other))
                .sum();
    }

    /** The distance to the first bearer past a given distance; infinite if the panel ends first. */
    private double next(PlaneVector point, PlaneVector direction, double past, double edge) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Bearer other : bearers) {
            double distance = other.part().crossing(point, direction);
            if (distance > past + 1e-5 && distance < edge + OUTSIDE) {
                nearest = Math.min(nearest, distance);
            }
        }
        return nearest;
    }
}
