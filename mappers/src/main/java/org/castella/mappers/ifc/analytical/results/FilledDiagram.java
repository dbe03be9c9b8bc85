package org.castella.mappers.ifc.analytical.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Piece;
import org.castella.mappers.ifc.analytical.items.Topology;

/**
 * A member's exported forces, with the diagram between the given places filled in from its loads.
 *
 * @param doubt the moment, in Nmm, that the loads leave unexplained between two places
 * @param peak the largest moment
 */
record FilledDiagram(Stations stations, double doubt, double peak) {
    private static final int PARTS = 12;

    static FilledDiagram of(CurveReaction reaction, SignConvention reading) {
        List<Double> places = reaction.places();
        SpanStatics statics = reaction.statics();
        List<InternalForces> unloaded = unloaded(reaction, reading);
        double length = reaction.member().placedLine().length();
        double[] marks = DoubleStream.concat(
                        statics.breaks(),
                        IntStream.range(1, statics.isEmpty() || isDense(places, length) ? 0 : PARTS)
                                .mapToDouble(i -> length * i / PARTS))
                .sorted()
                .toArray();
        Stations stations = new Stations();
        double doubt = 0;
        double peak = 0;
        InternalForces last = null;
        for (int i = 1; i < places.size(); i++) {
            double from = places.get(i - 1);
            double to = places.get(i);
            if (to - from < 0.1) {
                continue;
            }
            Piece piece = Piece.between(from, unloaded.get(i - 1), to, unloaded.get(i));
            doubt = Math.max(doubt, doubt(unloaded.get(i - 1), unloaded.get(i), to - from));
            double start = from;
            for (double mark : DoubleStream.concat(
                            Arrays.stream(marks).filter(x -> x < to - Topology.SAME_POINT), DoubleStream.of(to))
                    .toArray()) {
                if (mark > start + Topology.SAME_POINT || mark == to) {
                    InternalForces first = SpanStatics.plus(piece.at(start), statics.at(start, true));
                    if (last == null || differs(first, last)) {
                        stations.addAt(start, first);
                    }
                    last = SpanStatics.plus(piece.at(mark), statics.at(mark, false));
                    stations.addAt(mark, last);
                    peak = Math.max(
                            peak, Math.max(Math.hypot(first.my(), first.mz()), Math.hypot(last.my(), last.mz())));
                    start = mark;
                }
            }
        }
        if (last == null) {
            stations.addAt(places.get(0), reading.read(reaction, 0));
        }
        return new FilledDiagram(stations, doubt, peak);
    }

    private static boolean isDense(List<Double> places, double length) {
        return IntStream.range(1, places.size()).allMatch(i -> places.get(i) - places.get(i - 1) < 0.101 * length);
    }

    /**
     * The values less what the loads cause. A value under a point load is on whichever side of it fits its neighbour.
     */
    private static List<InternalForces> unloaded(CurveReaction reaction, SignConvention reading) {
        List<InternalForces> values = new ArrayList<>();
        for (int i = 0; i < reaction.places().size(); i++) {
            values.add(SpanStatics.minus(
                    reading.read(reaction, i), reaction.loaded().get(i)));
        }
        for (int i = 0; i < values.size() && values.size() > 1 && !reading.onEnds(); i++) {
            InternalForces neighbour = values.get(i == 0 ? 1 : i - 1);
            for (boolean after : new boolean[] {false, true}) {
                InternalForces other = SpanStatics.minus(
                        reading.read(reaction, i),
                        reaction.statics().at(reaction.places().get(i), after));
                if (step(other, neighbour) < step(values.get(i), neighbour)) {
                    values.set(i, other);
                }
            }
        }
        return values;
    }

    /** The sag that an unknown load may add, or the part of the moment's change that the shear does not explain. */
    private static double doubt(InternalForces start, InternalForces end, double length) {
        InternalForces change = SpanStatics.minus(end, start);
        return Math.max(
                Math.hypot(change.vy(), change.vz()) * length / 8,
                Math.hypot(
                                change.my() - length * (start.vz() + end.vz()) / 2,
                                change.mz() - length * (start.vy() + end.vy()) / 2)
                        / 2);
    }

    private static double step(InternalForces a, InternalForces b) {
        return Math.abs(a.n() - b.n()) + Math.abs(a.vy() - b.vy()) + Math.abs(a.vz() - b.vz());
    }

    private static boolean differs(InternalForces a, InternalForces b) {
        return step(a, b) > 0.01
                || Math.abs(a.mx() - b.mx()) + Math.abs(a.my() - b.my()) + Math.abs(a.mz() - b.mz()) > 10;
    }
}
