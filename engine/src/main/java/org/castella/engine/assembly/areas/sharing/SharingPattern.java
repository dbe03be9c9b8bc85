package org.castella.engine.assembly.areas.sharing;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.geometry.LineInterval;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.LoadedWidths;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/** A way to share a loaded area among its bearers. Whatever overhangs too far is given to none. */
abstract sealed class SharingPattern permits OneWayStrips, NearestBearer {
    /** A bearer lies at most this far outside the outline along a strip, in mm. */
    static final double OUTSIDE = 2 * Bearers.BESIDE;

    final LoadedArea area;
    final List<Bearer> bearers;

    SharingPattern(LoadedArea area, List<Bearer> bearers) {
        this.area = area;
        this.bearers = bearers;
    }

    /** What each bearer takes. */
    abstract List<BearerShare> shares();

    /** The share of a bearer that takes its load along a direction, from both sides. */
    BearerShare share(Bearer bearer, PlaneVector direction) {
        PlaneSegment part = bearer.part();
        double sine = part.direction().cross(direction);
        LoadedWidths widths = LoadedWidths.sample(
                new LineInterval(0, part.length()),
                Stream.concat(
                                area.corners(),
                                bearers.stream()
                                        .flatMap(other -> Stream.of(
                                                other.part().start(),
                                                other.part().end())))
                        .mapToDouble(point -> point.minus(part.start()).cross(direction) / sine),
                at -> Math.abs(sine)
                        * (width(bearer, part.at(at), direction) + width(bearer, part.at(at), direction.times(-1))));
        PlaneVector middle = part.at(0.49 * part.length());
        boolean inner = Math.min(edge(middle, direction), edge(middle, direction.times(-1))) > Bearers.OVERHANG + 1;
        return new BearerShare(bearer, widths, inner);
    }

    /** The loaded length on one side of a bearer's point that it carries. */
    abstract double width(Bearer bearer, PlaneVector point, PlaneVector direction);

    /** How far the panel goes on from a point. */
    double edge(PlaneVector point, PlaneVector direction) {
        for (LineInterval inside : area.outline().along(point, direction)) {
            if (inside.to() > 0) {
                return inside.from() < OUTSIDE ? inside.to() : 0;
            }
        }
        return 0;
    }

    List<LineInterval> loaded(PlaneVector point, PlaneVector direction, double from, double to) {
        return to > from ? new LineInterval(from, to).cut(area.along(point, direction)) : List.of();
    }
}
