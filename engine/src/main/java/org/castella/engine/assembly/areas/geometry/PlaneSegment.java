package org.castella.engine.assembly.areas.geometry;

/** A straight length in a panel's plane, along a unit direction. */
public record PlaneSegment(PlaneVector start, PlaneVector direction, double length) {
    public static PlaneSegment between(PlaneVector from, PlaneVector to) {
        return new PlaneSegment(from, to.minus(from).unit(), to.minus(from).length());
    }

    public PlaneVector at(double distance) {
        return start.plus(direction.times(distance));
    }

    public PlaneVector end() {
        return at(length);
    }

    public PlaneSegment part(LineInterval interval) {
        return new PlaneSegment(at(interval.from()), direction, interval.length());
    }

    public double along(PlaneVector point) {
        return point.minus(start).dot(direction);
    }

    /** From the segment's line, positive to its left. */
    public double across(PlaneVector point) {
        return direction.cross(point.minus(start));
    }

    public double distanceTo(PlaneVector point) {
        return point.minus(at(Math.max(0, Math.min(length, along(point))))).length();
    }

    /** The sine of the angle between it and a unit direction. */
    public double sine(PlaneVector other) {
        return Math.abs(direction.cross(other));
    }

    /** Where another segment's ends fall along this one's line. */
    public LineInterval shadowOf(PlaneSegment other) {
        double a = along(other.start);
        double b = along(other.end());
        return new LineInterval(Math.min(a, b), Math.max(a, b));
    }

    /** How far along a line this segment crosses it, ends included; NaN if it does not. */
    public double crossing(PlaneVector origin, PlaneVector towards) {
        double sine = towards.cross(direction);
        if (Math.abs(sine) < 1e-9) {
            return Double.NaN;
        }
        PlaneVector gap = start.minus(origin);
        double own = gap.cross(towards) / sine;
        return own < -1e-6 || own > length + 1e-6 ? Double.NaN : gap.cross(direction) / sine;
    }
}
