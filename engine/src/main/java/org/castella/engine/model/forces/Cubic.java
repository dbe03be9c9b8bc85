package org.castella.engine.model.forces;

/** The polynomial c0 + c1 s + c2 s² + c3 s³. */
public record Cubic(double c0, double c1, double c2, double c3) {
    public static final Cubic ZERO = new Cubic(0, 0, 0, 0);
    private static final double[] NO_POINTS = {};

    public static Cubic constant(double value) {
        return value == 0 ? ZERO : new Cubic(value, 0, 0, 0);
    }

    public static Cubic line(double start, double end, double length) {
        return start == end ? constant(start) : new Cubic(start, (end - start) / length, 0, 0);
    }

    /** With the given values and slopes at 0 and at the length. */
    public static Cubic hermite(double start, double startSlope, double end, double endSlope, double length) {
        double chord = (end - start) / length;
        return new Cubic(
                start,
                startSlope,
                (3 * chord - 2 * startSlope - endSlope) / length,
                (startSlope + endSlope - 2 * chord) / (length * length));
    }

    public boolean isZero() {
        return c0 == 0 && c1 == 0 && c2 == 0 && c3 == 0;
    }

    public double at(double s) {
        return c0 + s * (c1 + s * (c2 + s * c3));
    }

    public Cubic slope() {
        return c1 == 0 && c2 == 0 && c3 == 0 ? ZERO : new Cubic(c1, 2 * c2, 3 * c3, 0);
    }

    public Cubic times(double factor) {
        return new Cubic(factor * c0, factor * c1, factor * c2, factor * c3);
    }

    public Cubic plus(Cubic other) {
        return new Cubic(c0 + other.c0, c1 + other.c1, c2 + other.c2, c3 + other.c3);
    }

    /** The same curve with s measured from the given point. */
    public Cubic from(double origin) {
        return new Cubic(at(origin), c1 + origin * (2 * c2 + 3 * c3 * origin), c2 + 3 * c3 * origin, c3);
    }

    /** The same curve with s measured backwards from the given point. */
    public Cubic backFrom(double origin) {
        Cubic moved = from(origin);
        return new Cubic(moved.c0, -moved.c1, moved.c2, -moved.c3);
    }

    /** Where the slope is zero, strictly between 0 and the length. */
    public double[] turningPoints(double length) {
        double discriminant = c2 * c2 - 3 * c3 * c1;
        if (discriminant < 0 || (c2 == 0 && c3 == 0)) {
            return NO_POINTS;
        }
        // This form of the roots stays accurate as c3 vanishes.
        double q = -(c2 + Math.copySign(Math.sqrt(discriminant), c2));
        double first = c1 / q;
        double second = q / (3 * c3);
        boolean secondInside = second > 0 && second < length;
        if (!(first > 0 && first < length)) {
            return secondInside ? new double[] {second} : NO_POINTS;
        }
        return secondInside ? new double[] {Math.min(first, second), Math.max(first, second)} : new double[] {first};
    }
}
