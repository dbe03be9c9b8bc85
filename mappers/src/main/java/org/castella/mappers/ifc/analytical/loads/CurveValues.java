package org.castella.mappers.ifc.analytical.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Line;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.source.IfcSource;

/**
 * The values of an action or a reaction along a curve.
 *
 * @param places from the start of the bar, one for each value
 */
public record CurveValues(List<Entity> values, List<Double> places) {
    /**
     * Reads the values and their places. If the activity has an edge of its own, it covers that part of the bar alone.
     */
    public static CurveValues of(IfcSource source, Entity activity, Line bar) {
        Optional<Line> edge = new Topology(source).edge(activity);
        double from = edge.map(line -> bar.along(line.start())).orElse(0.0);
        double to = edge.map(line -> bar.along(line.end())).orElse(bar.length());
        Entity load = activity.ref(7);
        List<Entity> values = new ArrayList<>(List.of(load));
        List<Double> distances = List.of();
        if (load.is("IFCSTRUCTURALLOADCONFIGURATION")) {
            values = new ArrayList<>(load.refs(1));
            distances = load.get(2).items().stream()
                    .map(place -> source.placements()
                            .length(load, place.items().stream().findFirst().orElse(place)))
                    .toList();
        } else if (activity.is("IFCSTRUCTURALLINEARACTIONVARYING")) {
            values.addAll(activity.refs(13));
            distances = values.size() == 2
                    ? List.of()
                    : shares(activity).stream()
                            .map(share -> share * Math.abs(to - from))
                            .toList();
        }
        if (values.isEmpty() || (!distances.isEmpty() && distances.size() != values.size())) {
            throw load.fault("has " + values.size() + " values at " + distances.size() + " places");
        }
        if (values.size() == 1 && distances.isEmpty()) {
            values.add(values.get(0));
        }
        List<Double> places = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            places.add(from
                    + (distances.isEmpty()
                            ? (to - from) * i / (values.size() - 1)
                            : Math.signum(to - from) * distances.get(i)));
        }
        if (to < from) {
            Collections.reverse(values);
            Collections.reverse(places);
        }
        return new CurveValues(values, places);
    }

    /** IFC2X3 gives the places as points on a curve, by a parameter that runs from 0 to 1. */
    private static List<Double> shares(Entity action) {
        List<Double> shares = action.ref(12).refs(0).stream()
                .flatMap(shape -> shape.refs(3).stream())
                .map(point -> point.number(1))
                .toList();
        double last = shares.stream().reduce(1.0, Math::max);
        return shares.stream().map(share -> share / last).toList();
    }

    /** Whether the places ascend and lie on a bar of that length, give or take rounding. */
    public boolean liesWithin(double length) {
        double slack = Topology.SAME_POINT + 1e-3 * length;
        return IntStream.range(0, places.size())
                .allMatch(
                        i -> places.get(i) >= (i == 0 ? -slack : places.get(i - 1)) && places.get(i) <= length + slack);
    }

    public double place(int i, double length) {
        double slack = Math.min(Topology.SAME_POINT, length / 10);
        return places.get(i) < slack ? 0 : places.get(i) > length - slack ? length : places.get(i);
    }
}
