package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Piece;

/**
 * Fills the lengths between stations from stated loads. With the loads' own effect taken off, the stations must show
 * an unloaded bar: a constant shear, and a moment that follows from it.
 */
final class DiagramFromLoads {
    /** Shares of the loads' total by which the shears may be out, for rounded intensities and weights. */
    private static final double SHEAR_SLACK = 0.01;

    /** Places are printed to a hundredth of the length, or to the centimetre. */
    private static final double PLACE_SHARE = 0.005;

    private static final double PLACE = 5;

    /** The share of the greatest shear or moment that counts as none. */
    private static final double NEGLIGIBLE = 0.002;

    private DiagramFromLoads() {}

    /** A diagram through every station; empty if the loads do not explain them. */
    static Optional<ForceDiagram> of(
            List<Station> stations, double length, Rounding rounding, List<StatedLoads.BarLoad> loads) {
        double near = Math.max(PLACE, PLACE_SHARE * length) + rounding.position();
        List<StatedLoads.Point> points = new ArrayList<>();
        List<StatedLoads.Spread> spreads = new ArrayList<>();
        double total = 0;
        for (StatedLoads.BarLoad load : loads) {
            if (load instanceof StatedLoads.Spread spread) {
                spreads.add(spread);
                total += (spread.start().length() + spread.end().length()) / 2 * (spread.to() - spread.from());
            } else if (load instanceof StatedLoads.Point point && point.x() > 0 && point.x() < length) {
                points.add(new StatedLoads.Point(
                        snapped(point.x(), stations, length, near), point.force(), point.moment()));
                total += point.force().length();
            }
        }
        ForceDiagram effect = LoadStatics.of(points, spreads, length);
        List<Station> rest = less(stations, effect, length);
        double shear = 0;
        double moment = 0;
        for (Station station : stations) {
            shear = Math.max(
                    shear, Math.hypot(station.forces().vy(), station.forces().vz()));
            moment = Math.max(
                    moment, Math.hypot(station.forces().my(), station.forces().mz()));
        }
        double shearSlack = rounding.force() + SHEAR_SLACK * total + NEGLIGIBLE * shear;
        double momentSlack =
                rounding.moment() + NEGLIGIBLE * moment + rounding.force() * length + near * (total + shear);
        for (Station station : rest) {
            InternalForces off = minus(station.forces(), carried(rest.get(0), station.x()));
            if (Math.hypot(off.vy(), off.vz()) > shearSlack || Math.hypot(off.my(), off.mz()) > momentSlack) {
                return Optional.empty();
            }
        }
        return Optional.of(effect.plus(new ForceDiagram(Interval.between(rest, length).stream()
                .map(DiagramFromLoads::piece)
                .toList())));
    }

    /** A load that rounding cannot tell from an inner station stands at it. */
    private static double snapped(double x, List<Station> stations, double length, double near) {
        return stations.stream()
                .map(Station::x)
                .filter(at -> Math.abs(at - x) <= near && at > 0 && at < length)
                .min(Comparator.comparingDouble(at -> Math.abs(at - x)))
                .orElse(x);
    }

    /** A row at a point load is on whichever side of it agrees with the row before. */
    private static List<Station> less(List<Station> stations, ForceDiagram effect, double length) {
        List<Station> rest = new ArrayList<>();
        for (Station station : stations) {
            double x = station.x();
            InternalForces expected = carried(rest.isEmpty() ? station : rest.get(rest.size() - 1), x);
            InternalForces before = minus(station.forces(), effect.before(Math.max(0, x - Interval.ONE_POINT / 100)));
            InternalForces after =
                    minus(station.forces(), effect.after(Math.min(length, x + Interval.ONE_POINT / 100)));
            double offBefore = size(minus(before, expected), length);
            double offAfter = size(minus(after, expected), length);
            boolean jumps = size(minus(before, after), length) > 1;
            rest.add(new Station(
                    x, !jumps ? minus(station.forces(), effect.at(x)) : offBefore < offAfter ? before : after));
        }
        return rest;
    }

    private static Piece piece(Interval in) {
        InternalForces a = in.start();
        InternalForces b = in.end();
        double length = in.length();
        return new Piece(
                in.from(),
                in.to(),
                Cubic.line(a.n(), b.n(), length),
                Cubic.line(a.vy(), b.vy(), length),
                Cubic.line(a.vz(), b.vz(), length),
                Cubic.line(a.mx(), b.mx(), length),
                PlaneInterval.parabola(a.my(), b.my(), a.vz() - b.vz(), length),
                PlaneInterval.parabola(a.mz(), b.mz(), a.vy() - b.vy(), length));
    }

    private static InternalForces carried(Station row, double x) {
        return row.carriedTo(x).forces();
    }

    private static InternalForces minus(InternalForces a, InternalForces b) {
        return a.plus(b.times(-1));
    }

    private static double size(InternalForces f, double length) {
        return Math.abs(f.n())
                + Math.abs(f.vy())
                + Math.abs(f.vz())
                + (Math.abs(f.mx()) + Math.abs(f.my()) + Math.abs(f.mz())) / length;
    }
}
