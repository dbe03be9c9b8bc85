package org.castella.engine.assembly.areas.sharing;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.geometry.LineInterval;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.LoadedWidths;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/** Shares a two-way panel: each point loads the nearest bearer, which in a rectangle gives the 45° pattern. */
final class NearestBearer extends SharingPattern {
    private static final int RAYS = 180;

    NearestBearer(LoadedArea area, List<Bearer> bearers) {
        super(area, bearers);
    }

    @Override
    List<BearerShare> shares() {
        List<BearerShare> shares = new ArrayList<>();
        for (Bearer bearer : bearers) {
            PlaneSegment part = bearer.part();
            shares.add(share(bearer, part.direction().left()));
            double tip = Math.min(LoadedWidths.TIP, part.length());
            for (boolean atStart : List.of(true, false)) {
                double width = fan(bearer, atStart) / tip;
                double from = atStart ? 0 : part.length() - tip;
                if (width > 1) {
                    shares.add(new BearerShare(
                            bearer,
                            new LoadedWidths(List.of(new LoadedWidths.Piece(from, from + tip, width, width))),
                            false));
                }
            }
        }
        return shares;
    }

    @Override
    double width(Bearer bearer, PlaneVector point, PlaneVector direction) {
        return carried(bearer, point, direction).stream()
                .mapToDouble(LineInterval::length)
                .sum();
    }

    /** The area that is nearest to a bearer's very end, as at a re-entrant corner. Bearers that end there share it. */
    private double fan(Bearer bearer, boolean atStart) {
        PlaneVector tip = atStart ? bearer.part().start() : bearer.part().end();
        PlaneVector onwards = bearer.part().direction().times(atStart ? -1 : 1);
        // The fan is what is left of the half plane ahead by the half plane of each bearer that leaves the tip.
        double from = -Math.PI / 2;
        double to = Math.PI / 2;
        int sharing = 0;
        for (Bearer other : bearers) {
            if (other.part().distanceTo(tip) < 1) {
                sharing++;
                for (PlaneVector end :
                        List.of(other.part().start(), other.part().end())) {
                    PlaneVector back = tip.minus(end);
                    if (back.length() > 1) {
                        double angle = Math.atan2(onwards.cross(back), onwards.dot(back));
                        from = Math.max(from, angle - Math.PI / 2);
                        to = Math.min(to, angle + Math.PI / 2);
                    }
                }
            }
        }
        double step = (to - from) / RAYS;
        double sum = 0;
        for (int i = 0; step > 1e-9 && i < RAYS; i++) {
            PlaneVector ray = PlaneVector.towards(Math.atan2(onwards.y(), onwards.x()) + from + (i + 0.5) * step);
            for (LineInterval part : carried(bearer, tip, ray)) {
                sum += part.length() * part.middle() * step;
            }
        }
        return sum / sharing;
    }

    private List<LineInterval> carried(Bearer bearer, PlaneVector point, PlaneVector direction) {
        double edge = edge(point, direction);
        if (edge <= 0) {
            return List.of();
        }
        double reach = Double.POSITIVE_INFINITY;
        for (Bearer other : bearers) {
            if (!other.equals(bearer)) {
                reach = Math.min(reach, equallyNear(point, direction, other.part()));
            }
        }
        return loaded(point, direction, 0, reach <= edge + 1 ? reach : Math.min(edge, Bearers.OVERHANG));
    }

    /** How far from a point, in a direction, another bearer comes to be as near as that point. */
    private static double equallyNear(PlaneVector point, PlaneVector direction, PlaneSegment other) {
        double reach = Math.min(
                equallyNear(other.start().minus(point), direction),
                equallyNear(other.end().minus(point), direction));
        double across = other.across(point);
        double closing = 1 - Math.signum(across) * other.direction().cross(direction);
        if (Math.abs(across) > 1e-6 && closing > 1e-9) {
            double distance = Math.abs(across) / closing;
            double foot = other.along(point.plus(direction.times(distance)));
            if (foot >= 0 && foot <= other.length()) {
                return Math.min(reach, distance);
            }
        }
        return reach;
    }

    private static double equallyNear(PlaneVector gap, PlaneVector direction) {
        double ahead = gap.dot(direction);
        return ahead > 1e-6 ? gap.dot(gap) / (2 * ahead) : Double.POSITIVE_INFINITY;
    }
}
