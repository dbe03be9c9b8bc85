package org.castella.mappers.ifc.geometry;

/** An interval on a line. */
public record Extent(double from, double to) {
    public static Extent about(double middle, double length) {
        return new Extent(middle - length / 2, middle + length / 2);
    }

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public boolean holds(double value) {
        return value >= from && value <= to;
    }

    public boolean holds(Extent other) {
        return other.from >= from && other.to <= to;
    }

    /** The length that they have in common. */
    public double shared(Extent other) {
        return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from));
    }

    /** This interval, made longer by so much at each end. */
    public Extent widened(double margin) {
        return new Extent(from - margin, to + margin);
    }

    public boolean meets(Extent other) {
        return from <= other.to && other.from <= to;
    }

    public Extent with(Extent other) {
        return new Extent(Math.min(from, other.from), Math.max(to, other.to));
    }
}
