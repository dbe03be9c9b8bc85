package org.castella.engine.assembly.stations;

import java.util.List;
import org.castella.engine.model.forces.Cubic;

/**
 * The shear and the moment in one plane at two neighbouring stations, and the curves that can join them.
 *
 * @param noise how far rounding alone can set the moment's mean slope apart from the shear
 */
record PlaneInterval(double length, double v0, double m0, double v1, double m1, double noise) {
    /** A load this near the middle, as a share of the length, is at the middle. */
    private static final double CENTRED = 0.02;

    /** Shear and moment from a point of the bay onwards. */
    record Curve(double from, Cubic shear, Cubic moment) {}

    /** The whole load on the bay. */
    double load() {
        return v0 - v1;
    }

    double intensity() {
        return load() / length;
    }

    double meanSlope() {
        return (m1 - m0) / length;
    }
    /** Zero under a uniform load. */
    double mismatch() {
        return meanSlope() - (v0 + v1) / 2;
    }

    boolean centred() {
        return Math.abs(mismatch()) <= noise + CENTRED * Math.abs(load());
    }

    /** How far the mean slope lies outside the two shears; no load of one direction can put it there. */
    double excess() {
        return Math.abs(mismatch()) - Math.abs(load()) / 2;
    }

    /** Whether the linear load that fits keeps one direction: its resultant is in the middle third. */
    boolean allowsLinearLoad() {
        return Math.abs(mismatch()) <= noise + Math.abs(load()) * (1.0 / 6 + CENTRED);
    }

    /** The intensity of that linear load at the start (-1) or the end (+1). */
    double intensityAt(int end) {
        return intensity() + (Math.abs(mismatch()) <= noise ? 0 : end * 6 * mismatch() / length);
    }

    /** By how much that intensity grows in a millimetre. */
    double rise() {
        return 12 * mismatch() / (length * length);
    }

    /** Where a point load must stand if the rest of the load is uniform at this intensity. */
    double pointAt(double background) {
        return length * (0.5 + mismatch() / (load() - background * length));
    }

    Curve spread() {
        if (Math.abs(mismatch()) <= noise) {
            return new Curve(0, Cubic.line(v0, v1, length), parabola(m0, m1, load(), length));
        }
        Cubic moment = Cubic.hermite(m0, v0, m1, v1, length);
        return new Curve(0, moment.slope(), moment);
    }

    /** Through both moments, with the shear that they imply. */
    Curve byMoments() {
        Cubic moment = parabola(m0, m1, load(), length);
        return new Curve(0, moment.slope(), moment);
    }

    /** Through both shears, with the moment that they imply from the given one. */
    Curve byShears(double startMoment) {
        return new Curve(0, Cubic.line(v0, v1, length), new Cubic(startMoment, v0, -intensity() / 2, 0));
    }

    /** A uniform load and one point load. One that rounding cannot tell from a station stands at it. */
    List<Curve> withPoint(double background) {
        double force = load() - background * length;
        double a = pointAt(background);
        double near = Math.max(Interval.ONE_POINT, length * Math.min(0.25, noise / Math.abs(force)));
        if (a < near || a > length - near) {
            double shear = a < near ? v0 - force : v0;
            return List.of(
                    new Curve(0, new Cubic(shear, -background, 0, 0), parabola(m0, m1, background * length, length)));
        }
        Cubic before = new Cubic(m0, v0, -background / 2, 0);
        Cubic after = before.from(a).plus(new Cubic(0, -force, 0, 0));
        return List.of(new Curve(0, before.slope(), before), new Curve(a, after.slope(), after));
    }

    /** The moment between two end moments under a uniform load of the given total. */
    static Cubic parabola(double start, double end, double load, double length) {
        return start == 0 && end == 0 && load == 0
                ? Cubic.ZERO
                : new Cubic(start, (end - start) / length + load / 2, -load / length / 2, 0);
    }
}
