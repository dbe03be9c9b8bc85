package org.castella.engine.rules.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.analysis.BucklingMode;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.JunctionSpan;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.strut.Euler;

/**
 * A column's buckling length in one plane, from α_cr and from the stiffness of the bars at its ends. These lengths are only
 * reported, for the engineer to compare with their own; no check uses them.
 */
final class ReportedColumnLength {
    private static final double FAR_END_HINGED = 0.5;
    private static final double FAR_END_FIXED = 2.0 / 3;

    private ReportedColumnLength() {}

    /** Both lengths of the compressed column with the greatest part in a mode; the second only if the frame can sway. */
    static List<Term> ofLeadingColumn(SolvedFrame solved, FrameState firstOrder, BucklingMode mode, boolean sways) {
        double[] work = mode.work();
        ToDoubleFunction<JunctionSpan> compression =
                column -> column.compression(solved.whole().mesh(), firstOrder);
        JunctionSpan column = solved.skeleton().columns().stream()
                .filter(span -> compression.applyAsDouble(span) > 0)
                .max(Comparator.<JunctionSpan>comparingDouble(
                                span -> (float) work[span.owner().index()])
                        .thenComparingDouble(compression))
                .orElse(null);
        if (column == null) {
            return List.of();
        }
        BendingPlane plane = mode.planes().get(column.owner().index());
        return Stream.concat(
                        Stream.of(fromCriticalFactor(column, plane, mode.term(), compression.applyAsDouble(column))),
                        fromEnds(solved.skeleton(), column, plane).filter(length -> sways).stream())
                .toList();
    }

    static Term fromCriticalFactor(JunctionSpan column, BendingPlane plane, Term alphaCr, double compression) {
        Term ei = Term.given(
                "EI",
                column.owner().ei(plane),
                Unit.KNM2,
                "of " + column.owner().member().name() + " about " + plane.axis());
        return Euler.length(ei, alphaCr.times(Term.given("N_Ed", compression, Unit.KN)))
                .named("L_cr", Unit.MM, "from α_cr");
    }

    /** As in a sway frame, by Ranisavljević (2023), eq. 2.8; empty for a column that neither end clamps. */
    static Optional<Term> fromEnds(ColumnsAndBeams skeleton, JunctionSpan column, BendingPlane plane) {
        Term a = Term.given(
                "eta_A", distribution(skeleton, column, plane, column.first()), Unit.NONE, "0 fixed, 1 pinned");
        Term b = Term.given(
                "eta_B", distribution(skeleton, column, plane, column.last()), Unit.NONE, "0 fixed, 1 pinned");
        if (a.value() * b.value() > 1 - 1e-9) {
            return Optional.empty();
        }
        Term beta = Term.number(1.5)
                .minus(a.plus(b).times(0.7))
                .plus(a.times(0.22).times(b))
                .over(Term.number(1.5)
                        .minus(a.plus(b).times(1.3))
                        .plus(a.times(1.1).times(b)))
                .sqrt()
                .named("beta_0", Unit.NONE);
        return Optional.of(beta.times(Term.given("L", column.length(), Unit.MM))
                .named("L_cr,sway", Unit.MM, "as in a sway frame, from the stiffness at its ends"));
    }

    /** η of eq. 2.9 at one end of the column. A beam in double curvature has the stiffness 6 EI / L. */
    private static double distribution(ColumnsAndBeams skeleton, JunctionSpan column, BendingPlane plane, Bar.End end) {
        if (!skeleton.resistsMoment(column, plane, end)) {
            return 1;
        }
        Axes axes = column.head().axes();
        Vector3 axis = axes.x().cross(plane.across(axes));
        double columns = 0;
        double beams = skeleton.supportAbout(end.node(), axis) / 6;
        for (JunctionSpan span : skeleton.at(end.node())) {
            double ei = span.owner().ei(BendingPlane.WEB)
                            * Math.pow(axis.dot(span.head().axes().y()), 2)
                    + span.owner().ei(BendingPlane.LATERAL)
                            * Math.pow(axis.dot(span.head().axes().z()), 2);
            if (span.head().isColumn()) {
                columns += span.is(column) || !ColumnsAndBeams.isHinge(span.endAt(end.node())) ? ei / span.length() : 0;
            } else if (!ColumnsAndBeams.isHinge(span.endAt(end.node()))) {
                ColumnsAndBeams.Reach reach = skeleton.reach(span, end.node());
                beams += farEnd(skeleton, reach, axis) * ei / reach.length();
            }
        }
        return columns / (columns + beams);
    }

    private static double farEnd(ColumnsAndBeams skeleton, ColumnsAndBeams.Reach reach, Vector3 axis) {
        String node = reach.end().node();
        if (skeleton.at(node).size() == 1
                && !skeleton.frame().structure().supports().containsKey(node)) {
            return 0;
        }
        if (!skeleton.resistsMoment(
                reach.last(), skeleton.frame().mainPlane(reach.last().head()), reach.end())) {
            return FAR_END_HINGED;
        }
        return skeleton.supportAbout(node, axis) > 0 ? FAR_END_FIXED : 1;
    }
}
