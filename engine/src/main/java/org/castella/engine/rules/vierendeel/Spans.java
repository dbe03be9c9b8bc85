package org.castella.engine.rules.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Tangent;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Through;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;

/** The lengths of a member over which deflection is measured. */
final class Spans {
    /** A force nearer to an end than this share of the length makes no span of its own. */
    private static final double LEAST_SPAN = 0.05;

    private Spans() {}

    /** The first covers the whole member; any others lie between the inner supports that the forces show. */
    static List<Span> of(Member member, ForceDiagram diagram) {
        double length = member.length();
        boolean freeStart = member.restraints().start() == Restraints.End.FREE;
        boolean freeEnd = member.restraints().end() == Restraints.End.FREE;
        List<Double> supports = new ArrayList<>(innerSupports(
                diagram,
                (freeEnd ? diagram.before(length).vz() : 0)
                        - (freeStart ? diagram.after(0).vz() : 0)));
        if (!freeStart) {
            supports.add(0, 0.0);
        }
        if (!freeEnd) {
            supports.add(length);
        }
        if (supports.size() < 2) {
            return List.of(new Span(0, length, freeStart == freeEnd ? new Through(0, length) : new Tangent(freeEnd)));
        }
        Through outer = new Through(supports.get(0), supports.get(supports.size() - 1));
        List<Span> spans = new ArrayList<>(List.of(new Span(0, length, outer)));
        if (supports.size() > 2 || freeStart || freeEnd) {
            if (freeStart) {
                spans.add(new Span(0, outer.first(), outer));
            }
            for (int i = 1; i < supports.size(); i++) {
                spans.add(new Span(
                        supports.get(i - 1), supports.get(i), new Through(supports.get(i - 1), supports.get(i))));
            }
            if (freeEnd) {
                spans.add(new Span(outer.second(), length, outer));
            }
        }
        return spans;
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
