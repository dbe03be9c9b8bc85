package org.castella.mappers.ifc.analytical.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.analytical.frame.CurveMember;
import org.castella.mappers.ifc.analytical.loads.ForceAndMoment;

/** The internal forces that a bar's own loads cause when nothing acts at its start. */
final class SpanStatics {

    /** A point load within this distance of a place, in mm, stands at that place. */
    private static final double AT = 0.01;

    private record Spread(double from, double to, Vector3 start, Vector3 end) {}

    private record Point(double x, ForceAndMoment load) {}

    private final List<Spread> spreads = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final CurveMember member;
    private final Axes axes;

    SpanStatics(CurveMember member) {
        this.member = member;
        this.axes = member.barAxes();
    }

    void add(Load load, double factor) {
        if (load instanceof Load.Point point) {
            points.add(new Point(
                    point.x(),
                    new ForceAndMoment(point.force(), point.moment())
                            .map(vector -> local(vector, point.direction()).times(factor))));
        } else if (load instanceof Load.Spread spread) {
            spreads.add(new Spread(
                    spread.from(),
                    spread.to(),
                    local(spread.start(), spread.direction()).times(factor),
                    local(spread.end(), spread.direction()).times(factor)));
        } else if (load instanceof Load.SelfWeight weight) {
            Bar bar = member.bar();
            Vector3 each = axes.toLocal(weight.factor())
                    .times(factor
                            * bar.section().properties().area()
                            * bar.material().density()
                            * Material.GRAVITY
                            * 1e-9);
            spreads.add(new Spread(0, member.placedLine().length(), each, each));
        }
    }

    boolean isEmpty() {
        return spreads.isEmpty() && points.isEmpty();
    }

    /** Where a load begins, ends or stands. */
    DoubleStream breaks() {
        return DoubleStream.concat(
                spreads.stream().flatMapToDouble(load -> DoubleStream.of(load.from, load.to)),
                points.stream().mapToDouble(Point::x));
    }

    /** The forces just before x, or just after it. */
    InternalForces at(double x, boolean after) {
        InternalForces sum = InternalForces.ZERO;
        for (Point point : points) {
            if (point.x < x + (after ? AT : -AT)) {
                sum = plus(sum, beyond(point.load.force(), point.load.moment(), x - point.x));
            }
        }
        for (Spread load : spreads) {
            double length = Math.min(x, load.to) - load.from;
            if (length > 0) {
                Vector3 last = load.start.plus(load.end.minus(load.start).times(length / (load.to - load.from)));
                sum = plus(sum, beyond(load.start.times(length / 2), Vector3.ZERO, x - load.from - length / 3));
                sum = plus(sum, beyond(last.times(length / 2), Vector3.ZERO, x - load.from - 2 * length / 3));
            }
        }
        return sum;
    }

    /** The internal forces at a distance beyond a right-handed force and moment. */
    private static InternalForces beyond(Vector3 force, Vector3 moment, double lever) {
        return new InternalForces(
                -force.x(),
                force.y(),
                force.z(),
                -moment.x(),
                moment.y() + force.z() * lever,
                force.y() * lever - moment.z());
    }

    static InternalForces plus(InternalForces a, InternalForces b) {
        return new InternalForces(
                a.n() + b.n(), a.vy() + b.vy(), a.vz() + b.vz(), a.mx() + b.mx(), a.my() + b.my(), a.mz() + b.mz());
    }

    static InternalForces minus(InternalForces a, InternalForces b) {
        return plus(a, b.times(-1));
    }

    private Vector3 local(Vector3 vector, Load.Direction direction) {
        return switch (direction) {
            case LOCAL -> vector;
            case GLOBAL -> axes.toLocal(vector);
            case PROJECTED ->
                axes.toLocal(new Vector3(
                        vector.x() * axes.x().cross(Vector3.X).length(),
                        vector.y() * axes.x().cross(Vector3.Y).length(),
                        vector.z() * axes.x().cross(Vector3.Z).length()));
        };
    }
}
