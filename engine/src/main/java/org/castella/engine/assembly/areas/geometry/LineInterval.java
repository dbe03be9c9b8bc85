package org.castella.engine.assembly.areas.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A part of a line, between two distances along it. */
public record LineInterval(double from, double to) {
    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    /** The parts of some intervals that lie within this one. */
    public List<LineInterval> cut(List<LineInterval> intervals) {
        List<LineInterval> parts = new ArrayList<>();
        for (LineInterval one : intervals) {
            if (one.to > from && one.from < to) {
                parts.add(new LineInterval(Math.max(from, one.from), Math.min(to, one.to)));
            }
        }
        return parts;
    }

    /** The parts of some intervals that lie outside this one. */
    public List<LineInterval> removedFrom(List<LineInterval> intervals) {
        List<LineInterval> parts = new LineInterval(Double.NEGATIVE_INFINITY, from).cut(intervals);
        parts.addAll(new LineInterval(to, Double.POSITIVE_INFINITY).cut(intervals));
        return parts;
    }

    /** In order, with those that overlap or lie within a millimetre made one. */
    public static List<LineInterval> joined(List<LineInterval> intervals) {
        List<LineInterval> joined = new ArrayList<>();
        for (LineInterval next : intervals.stream()
                .sorted(Comparator.comparingDouble(LineInterval::from))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.from <= joined.get(last).to + 1) {
                joined.set(last, new LineInterval(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
