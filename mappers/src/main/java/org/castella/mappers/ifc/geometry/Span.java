package org.castella.mappers.ifc.geometry;

/** An interval on a line. */
public record Span(double from, double to) {
    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public boolean holds(double value) {
        return value >= from && value <= to;
    }

    public boolean meets(Span other) {
        return from <= other.to && other.from <= to;
    }

    public Span with(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }
}
