package org.castella.engine.assembly.areas.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A loaded width that varies along a line, as straight pieces. */
public record LoadedWidths(List<Piece> pieces) {
    /** A load that belongs at a bar's very end is spread over this length, in mm. */
    public static final double TIP = 10;

    /** How far a straight piece may lie from the true width, in mm. */
    private static final double TOLERANCE = 0.2;

    /** Points closer than this, in mm, are the two sides of a step. */
    private static final double STEP = 0.5;

    /** The width is read this far to each side of a break, in mm. */
    private static final double BESIDE = 1e-4;

    public record Piece(double from, double to, double start, double end) {
        double area() {
            return (start + end) / 2 * (to - from);
        }

        Piece between(double low, double high) {
            double a = Math.max(from, low);
            double b = Math.max(a, Math.min(to, high));
            double slope = (end - start) / (to - from);
            return new Piece(a, b, start + slope * (a - from), start + slope * (b - from));
        }

        double moment() {
            return (to - from) * (start * (2 * from + to) + end * (from + 2 * to)) / 6;
        }
    }

    /**
     * Fits straight pieces to a width over a range.
     *
     * @param breaks where the width may step; bends are found by halving
     */
    public static LoadedWidths sample(LineInterval range, DoubleStream breaks, DoubleUnaryOperator width) {
        List<PlaneVector> points = new ArrayList<>();
        double from = range.from();
        for (double to : DoubleStream.concat(
                        breaks.filter(at -> at > range.from() && at < range.to()), DoubleStream.of(range.to()))
                .sorted()
                .toArray()) {
            if (to - from > STEP) {
                PlaneVector start = new PlaneVector(from, width.applyAsDouble(from + BESIDE));
                points.add(start);
                refine(start, new PlaneVector(to, width.applyAsDouble(to - BESIDE)), width, points);
                from = to;
            }
        }
        List<Piece> pieces = new ArrayList<>();
        if (!points.isEmpty()) {
            straighten(points, pieces);
        }
        return new LoadedWidths(List.copyOf(pieces));
    }

    public double area() {
        return pieces.stream().mapToDouble(Piece::area).sum();
    }

    public double moment() {
        return pieces.stream().mapToDouble(Piece::moment).sum();
    }

    double centroid() {
        return moment() / area();
    }

    public LoadedWidths times(double factor) {
        return new LoadedWidths(pieces.stream()
                .map(piece -> new Piece(piece.from, piece.to, factor * piece.start, factor * piece.end))
                .toList());
    }

    public LoadedWidths shifted(double by) {
        return new LoadedWidths(pieces.stream()
                .map(piece -> new Piece(piece.from + by, piece.to + by, piece.start, piece.end))
                .toList());
    }

    /** The same area between zero and a length: what lies beyond an end is gathered just within it. */
    public LoadedWidths gatheredOn(double length) {
        List<Piece> within = new ArrayList<>();
        double before = 0;
        double after = 0;
        for (Piece piece : pieces) {
            before += piece.between(Double.NEGATIVE_INFINITY, 0).area();
            after += piece.between(length, Double.POSITIVE_INFINITY).area();
            within.add(piece.between(0, length));
        }
        double tip = Math.min(TIP, length);
        within.add(new Piece(0, tip, before / tip, before / tip));
        within.add(new Piece(length - tip, length, after / tip, after / tip));
        within.removeIf(piece -> (Math.abs(piece.start) + Math.abs(piece.end)) * (piece.to - piece.from) < 1e-3);
        return new LoadedWidths(List.copyOf(within));
    }

    private static void refine(PlaneVector a, PlaneVector b, DoubleUnaryOperator width, List<PlaneVector> points) {
        if (b.x() - a.x() > STEP / 16) {
            for (double share : new double[] {0.5, 0.21, 0.79}) {
                PlaneVector between = a.plus(b.minus(a).times(share));
                if (Math.abs(width.applyAsDouble(between.x()) - between.y()) > TOLERANCE / 8) {
                    double x = (a.x() + b.x()) / 2;
                    PlaneVector middle = new PlaneVector(x, width.applyAsDouble(x));
                    refine(a, middle, width, points);
                    refine(middle, b, width, points);
                    return;
                }
            }
        }
        points.add(b);
    }

    /** Douglas and Peucker's simplification. */
    private static void straighten(List<PlaneVector> points, List<Piece> pieces) {
        PlaneVector a = points.get(0);
        PlaneVector b = points.get(points.size() - 1);
        if (b.x() - a.x() < STEP) {
            return;
        }
        int farthest = 0;
        double worst = TOLERANCE;
        for (int i = 1; i < points.size() - 1; i++) {
            PlaneVector point = points.get(i);
            double off = Math.abs(point.y() - a.y() - (b.y() - a.y()) * (point.x() - a.x()) / (b.x() - a.x()));
            if (off > worst) {
                worst = off;
                farthest = i;
            }
        }
        if (farthest > 0) {
            straighten(points.subList(0, farthest + 1), pieces);
            straighten(points.subList(farthest, points.size()), pieces);
        } else if (Math.abs(a.y()) + Math.abs(b.y()) > TOLERANCE) {
            pieces.add(new Piece(a.x(), b.x(), a.y(), b.y()));
        }
    }
}
