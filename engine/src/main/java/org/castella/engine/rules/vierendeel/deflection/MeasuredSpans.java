package org.castella.engine.rules.vierendeel.deflection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Tangent;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Through;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** The lengths of a member over which deflection is measured. */
final class MeasuredSpans {
    /** A force nearer to an end than this share of the length makes no span of its own. */
    private static final double LEAST_SPAN = 0.05;

    private MeasuredSpans() {}

    /**
     * Each length between points that stand still, and within it those between the supports that only the forces show.
     *
     * @param still the points between the ends that are known to stand still
     */
    static List<Span> of(ForceDiagram diagram, boolean freeStart, boolean freeEnd, List<Double> still) {
        double length = diagram.length();
        TreeSet<Double> sure = new TreeSet<>(still);
        if (!freeStart) {
            sure.add(0.0);
        }
        if (!freeEnd) {
            sure.add(length);
        }
        TreeSet<Double> all = new TreeSet<>(sure);
        innerSupports(
                        diagram,
                        (freeEnd ? diagram.before(length).vz() : 0)
                                - (freeStart ? diagram.after(0).vz() : 0))
                .stream()
                .filter(x -> still.stream().noneMatch(known -> Math.abs(known - x) < 1))
                .forEach(all::add);
        if (all.size() < 2) {
            return List.of(
                    new Span(0, length, freeStart == freeEnd ? new Through(0, length) : new Tangent(freeEnd, 0, 0)));
        }
        Set<Span> spans = new LinkedHashSet<>();
        List<Double> supports = List.copyOf(all);
        for (List<Double> points : List.of(List.copyOf(sure), supports)) {
            for (int i = 1; i < points.size(); i++) {
                spans.add(new Span(points.get(i - 1), points.get(i), new Through(points.get(i - 1), points.get(i))));
            }
        }
        int last = supports.size() - 1;
        if (freeStart) {
            spans.add(new Span(0, supports.get(0), new Through(supports.get(0), supports.get(1))));
        }
        if (freeEnd) {
            spans.add(new Span(supports.get(last), length, new Through(supports.get(last - 1), supports.get(last))));
        }
        return List.copyOf(spans);
    }

    /** A support pushes against the sum of the other loads, reverses the shear, and stands under a peak of the moment. */
    private static List<Double> innerSupports(ForceDiagram diagram, double onFreeEnds) {
        double length = diagram.length();
        double load = onFreeEnds;
        double down = 0;
        double up = 0;
        List<Piece> pieces = diagram.pieces();
        for (Piece piece : pieces) {
            load += piece.vz().at(0) - piece.vz().at(piece.length());
            double step = diagram.before(piece.from()).vz() - piece.vz().at(0);
            down += Math.max(0, step);
            up += Math.max(0, -step);
        }
        // With no spread or tip load to tell by, the supports are the lesser of the point forces.
        double sense = Math.signum(Math.abs(load) > 1e-3 * (down + up) ? load : down - up);
        return pieces.stream()
                .map(Piece::from)
                .filter(x -> x > LEAST_SPAN * length && x < (1 - LEAST_SPAN) * length)
                .filter(x -> sense * diagram.before(x).vz() < 0
                        && sense * diagram.after(x).vz() > 0
                        && sense * diagram.after(x).my() < 0
                        && Math.abs(diagram.after(x).vz() - diagram.before(x).vz())
                                > 0.1 * Math.abs(diagram.peak(Component.VZ).value()))
                .toList();
    }
}
