package org.castella.engine.rules.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.mechanics.analysis.GeometricStiffness;
import org.castella.engine.mechanics.analysis.SolvedCases;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.JunctionSpan;
import org.castella.engine.rules.strut.BucklingCurve;

/** Bow imperfections in each member's main plane, EN 1993-1-1, 5.3.2(3)b: a parabola between junctions. */
final class BowImperfections {
    /** 5.3.2(6), λ > 0.5 √(A f_y / N_Ed), as a share of the Euler load. */
    private static final double SLENDER = 0.25;

    private final SolvedCases solver;
    private final FrameState state;
    private final List<JunctionSpan> bowed;

    /** Bows every compressed span if {@code all} is set, and else only those that 5.3.2(6) names. */
    BowImperfections(ColumnsAndBeams skeleton, SolvedCases solver, FrameState state, boolean all) {
        this.solver = solver;
        this.state = state;
        bowed = skeleton.spans().stream()
                .filter(span -> {
                    double compression = span.compression(solver.mesh(), state);
                    return all
                            ? compression > 0
                            : compression > SLENDER * span.euler(plane(span))
                                    && span.ends().stream()
                                            .anyMatch(end -> skeleton.resistsMoment(span, plane(span), end));
                })
                .toList();
    }

    boolean isEmpty() {
        return bowed.isEmpty();
    }

    /** The members that bow in their web's plane from end to end. */
    Set<Integer> wholeMembers() {
        return bowed.stream()
                .filter(span -> plane(span) == BendingPlane.WEB
                        && span.bars().size() == span.owner().member().bars().size()
                        && span.tail().owner().index() == span.owner().index())
                .map(span -> span.owner().index())
                .collect(Collectors.toSet());
    }

    /** Each bow goes the way that the loads already bend its span. */
    double[] shape() {
        // A bar's part of a bow: where its middle lies along the span, and the rise in its own axes.
        record Bowed(JunctionSpan span, double middle, int sense, double rise) {}
        Map<Integer, Bowed> ofBar = new HashMap<>();
        for (JunctionSpan span : bowed) {
            double rise = (sags(span) ? -1 : 1)
                    * span.length()
                    / BucklingCurve.flexural(span.owner().member(), plane(span) == BendingPlane.WEB)
                            .lengthOverBow();
            double start = 0;
            for (int i = 0; i < span.bars().size(); i++) {
                FrameBar bar = span.bars().get(i);
                ofBar.put(
                        bar.index(),
                        new Bowed(span, start + bar.length() / 2, span.isForward(i) ? 1 : -1, rise * side(span, bar)));
                start += bar.length();
            }
        }
        List<GeometricStiffness.Strut> struts = solver.geometry().struts();
        double[] shape = new double[GeometricStiffness.TERMS * struts.size()];
        for (int i = 0; i < struts.size(); i++) {
            GeometricStiffness.Strut strut = struts.get(i);
            Bowed bow = ofBar.get(strut.bar().index());
            if (bow != null && strut.curved() && strut.plane() == plane(bow.span())) {
                BarSegment segment = strut.segments().get(0);
                double length = bow.span().length();
                double along = bow.middle()
                        + bow.sense()
                                * (segment.from()
                                        + segment.to()
                                        - strut.bar().from()
                                        - strut.bar().to())
                                / 2;
                double slope = 4 * bow.rise() / length;
                shape[GeometricStiffness.TERMS * i] = bow.sense() * slope * (1 - 2 * along / length);
                shape[GeometricStiffness.TERMS * i + 1] = -slope * segment.length() / length;
            }
        }
        return shape;
    }

    /** 1 where a bar's axis across the bow points as the first bar's does, else -1. */
    private double side(JunctionSpan span, FrameBar bar) {
        return Math.signum(plane(span)
                .across(bar.axes())
                .dot(plane(span).across(span.head().axes())));
    }

    private boolean sags(JunctionSpan span) {
        double area = 0;
        for (FrameBar bar : span.bars()) {
            for (BarSegment segment : solver.mesh().segmentsOf(bar)) {
                int at = BarSegment.FORCES * segment.index() + plane(span).moments();
                area += side(span, bar) * (state.forces()[at] + state.forces()[at + 1]) * segment.length();
            }
        }
        // A mean moment within round-off of zero counts as sagging.
        return area >= -span.length();
    }

    private BendingPlane plane(JunctionSpan span) {
        return solver.mesh().frame().mainPlane(span.head());
    }
}
