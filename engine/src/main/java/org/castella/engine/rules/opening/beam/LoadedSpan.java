package org.castella.engine.rules.opening.beam;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.Side;

/** One combination's diagram and loads, from which the forces at openings and posts are read. */
public final class LoadedSpan {
    /** A point load this near a transverse stiffener, in mm, stands on it. */
    private static final double ON_STIFFENER = 25;

    private final String combination;
    private final ForceDiagram diagram;
    private final List<SpanLoad.Spread> spreads = new ArrayList<>();
    private final List<SpanLoad.Point> points = new ArrayList<>();
    private final List<SpanLoad.Point> unstiffened = new ArrayList<>();

    /** The arriving loads are those on the member's very ends, at nodes where its run continues. */
    LoadedSpan(Loading loading, Member member, List<SpanLoad.Point> arriving) {
        combination = loading.combination();
        diagram = loading.diagram();
        for (SpanLoad load : loading.loads()) {
            if (load instanceof SpanLoad.Spread spread) {
                spreads.add(spread);
            } else if (load instanceof SpanLoad.Point point && point.x() > 0 && point.x() < member.length()) {
                points.add(point);
            }
        }
        points.addAll(arriving);
        for (SpanLoad.Point point : points) {
            double reach = Math.max(ON_STIFFENER, point.bearing() / 2);
            if (member.web().stiffeners().stream().noneMatch(flats -> Math.abs(flats.x() - point.x()) <= reach)) {
                unstiffened.add(point);
            }
        }
    }

    ForceDiagram diagram() {
        return diagram;
    }

    public List<SpanLoad.Point> points() {
        return points;
    }

    public boolean isStiffened(SpanLoad.Point point) {
        return !unstiffened.contains(point);
    }

    public OpeningForces at(Opening opening, double serviceShear) {
        double half = EquivalentOpening.of(opening).effectiveLength() / 2;
        double from = opening.x() - half;
        double to = opening.x() + half;
        InternalForces centre = diagram.at(opening.x());
        InternalForces start = diagram.after(from);
        InternalForces end = diagram.before(to);
        double edgeShear = Math.max(Math.abs(centre.vz()), Math.max(Math.abs(start.vz()), Math.abs(end.vz())));
        double highest = Math.max(centre.my(), Math.max(start.my(), end.my()));
        double lowest = Math.min(centre.my(), Math.min(start.my(), end.my()));
        OpeningForces.TeeLoad top = load(opening, from, to, Side.TOP);
        OpeningForces.TeeLoad bottom = load(opening, from, to, Side.BOTTOM);
        boolean loaded = top.points() + bottom.points() > 0;
        if (loaded) {
            edgeShear = Math.abs(
                    diagram.peak(Component.VZ, opening.start(), opening.end()).value());
            double peak = diagram.peak(Component.MY, from, to).value();
            highest = Math.max(highest, peak);
            lowest = Math.min(lowest, peak);
        }
        // The standard's results for circles take V at the centre; SCI P355 takes it at the low-moment edge.
        double shear = opening.shape() == OpeningShape.CIRCULAR && !loaded ? Math.abs(centre.vz()) : edgeShear;
        double beside = Math.max(bearingBefore(opening), bearingAfter(opening));
        return new OpeningForces(
                combination, centre, shear, edgeShear, highest, lowest, top, bottom, serviceShear, beside);
    }

    /** The mean shear between two cuts: from the shears or from the moments, whichever gives more. */
    public double meanShear(double from, double to) {
        InternalForces start = diagram.after(from);
        InternalForces end = diagram.before(to);
        double byShear = (start.vz() + end.vz()) / 2;
        double byMoment = (end.my() - start.my()) / (to - from);
        return Math.abs(byMoment) > Math.abs(byShear) ? byMoment : byShear;
    }

    /** The sum of the point loads between two cuts that no transverse stiffener takes, by their size. */
    public double bearing(double from, double to) {
        double sum = 0;
        for (SpanLoad.Point point : unstiffened) {
            if (point.x() >= from - ForceDiagram.SAME_POINT && point.x() <= to + ForceDiagram.SAME_POINT) {
                sum += Math.abs(point.force());
            }
        }
        return sum;
    }

    /** The same on the strut before an opening, which is half as wide as the opening is high. */
    public double bearingBefore(Opening opening) {
        return bearing(opening.start() - opening.height() / 2, opening.start());
    }

    public double bearingAfter(Opening opening) {
        return bearing(opening.end(), opening.end() + opening.height() / 2);
    }

    private OpeningForces.TeeLoad load(Opening opening, double from, double to, Side side) {
        double spread = 0;
        for (SpanLoad.Spread load : spreads) {
            double start = Math.max(from, load.from());
            double end = Math.min(to, load.to());
            if (end > start) {
                spread += share(load, side) * load.at((start + end) / 2) * (end - start) / (to - from);
            }
        }
        double sum = 0;
        double reaction = 0;
        for (SpanLoad.Point point : points) {
            double away = Math.abs(point.x() - opening.x());
            if (away < opening.length() / 2 - ForceDiagram.SAME_POINT) {
                double force = share(point, side) * Math.abs(point.force());
                sum += force;
                reaction += force * (0.5 + away / opening.length());
            }
        }
        return new OpeningForces.TeeLoad(Math.abs(spread), sum, reaction);
    }

    /** Loads at the centre, such as self-weight, go half to each tee. */
    private static double share(SpanLoad load, Side side) {
        return load.level() == LoadLevel.CENTRE ? 0.5 : (load.level() == LoadLevel.TOP) == (side == Side.TOP) ? 1 : 0;
    }
}
