package org.castella.engine.model.structure;

/** A straight length in space. */
public record Line(Vector3 start, Vector3 end) {
    public double length() {
        return end.minus(start).length();
    }

    public Vector3 direction() {
        return end.minus(start).unit();
    }

    /** How far along the line a point's foot lies, from its start. */
    public double along(Vector3 point) {
        return point.minus(start).dot(direction());
    }

    /** How far a point is from the line, extended as needed. */
    public double distanceTo(Vector3 point) {
        return point.minus(start).cross(direction()).length();
    }

    public Vector3 middle() {
        return start.plus(end).times(0.5);
    }

    /** How much of this line lies beside another; negative where there is a gap between them. */
    public double overlap(Line other) {
        double first = along(other.start);
        double second = along(other.end);
        return Math.min(length(), Math.max(first, second)) - Math.max(0, Math.min(first, second));
    }
}
