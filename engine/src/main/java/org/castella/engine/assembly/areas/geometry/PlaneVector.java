package org.castella.engine.assembly.areas.geometry;

/** A point or a direction in a panel's plane. */
public record PlaneVector(double x, double y) {
    public static PlaneVector towards(double angle) {
        return new PlaneVector(Math.cos(angle), Math.sin(angle));
    }

    public PlaneVector plus(PlaneVector other) {
        return new PlaneVector(x + other.x, y + other.y);
    }

    public PlaneVector minus(PlaneVector other) {
        return new PlaneVector(x - other.x, y - other.y);
    }

    public PlaneVector times(double factor) {
        return new PlaneVector(factor * x, factor * y);
    }

    public double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    public double cross(PlaneVector other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public PlaneVector unit() {
        return times(1 / length());
    }

    public PlaneVector left() {
        return new PlaneVector(-y, x);
    }
}
