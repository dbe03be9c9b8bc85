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
        bowed = skeleton.runs().stream()
                .filter(run -> {
                    double compression = run.compression(solver.mesh(), state);
                    return all
                            ? compression > 0
                            : compression > SLENDER * run.euler(plane(run))
                                    && run.ends().stream()
                                            .anyMatch(end -> skeleton.resistsMoment(run, plane(run), end));
                })
                .toList();
    }

    boolean isEmpty() {
        return bowed.isEmpty();
    }

    /** The members that bow in their web's plane from end to end. */
    Set<Integer> wholeMembers() {
        return bowed.stream()
                .filter(run -> plane(run) == BendingPlane.WEB
                        && run.bars().size() == run.owner().member().bars().size()
                        && run.tail().owner().index() == run.owner().index())
                .map(run -> run.owner().index())
                .collect(Collectors.toSet());
    }

    /** Each bow goes the way that the loads already bend its run. */
    double[] shape() {
        // A bar's part of a bow: where its middle lies along the span, and the rise in its own axes.
        record Bowed(JunctionSpan run, double middle, int sense, double rise) {}
        Map<Integer, Bowed> ofBar = new HashMap<>();
        for (JunctionSpan run : bowed) {
            double rise = (sags(run) ? -1 : 1)
                    * run.length()
                    / BucklingCurve.flexural(run.owner().member(), plane(run) == BendingPlane.WEB)
                            .lengthOverBow();
            double start = 0;
            for (int i = 0; i < run.bars().size(); i++) {
                FrameBar bar = run.bars().get(i);
                ofBar.put(
                        bar.index(),
                        new Bowed(run, start + bar.length() / 2, run.isForward(i) ? 1 : -1, rise * side(run, bar)));
                start += bar.length();
            }
        }
        List<GeometricStiffness.Strut> struts = solver.geometry().struts();
        double[] shape = new double[GeometricStiffness.TERMS * struts.size()];
        for (int i = 0; i < struts.size(); i++) {
            GeometricStiffness.Strut strut = struts.get(i);
            Bowed bow = ofBar.get(strut.bar().index());
            if (bow != null && strut.curved() && strut.plane() == plane(bow.run())) {
                BarSegment segment = strut.segments().get(0);
                double length = bow.run().length();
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
    private double side(JunctionSpan run, FrameBar bar) {
        return Math.signum(
                plane(run).across(bar.axes()).dot(plane(run).across(run.head().axes())));
    }

    private boolean sags(JunctionSpan run) {
        double area = 0;
        for (FrameBar bar : run.bars()) {
            for (BarSegment segment : solver.mesh().segmentsOf(bar)) {
                int at = BarSegment.FORCES * segment.index() + plane(run).moments();
                area += side(run, bar) * (state.forces()[at] + state.forces()[at + 1]) * segment.length();
            }
        }
        return area >= -run.length();
    }

    private BendingPlane plane(JunctionSpan run) {
        return solver.mesh().frame().mainPlane(run.head());
    }
}
