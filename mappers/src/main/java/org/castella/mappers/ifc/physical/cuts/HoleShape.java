package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.mappers.ifc.geometry.Loop;

/** A hole in a web, read as one of the shapes of prEN 1993-1-13. */
record HoleShape(Opening opening, Reading reading, int sides) {
    /** How sure the shape is. */
    enum Reading {
        PLAIN,
        /** A polygon whose corners lie on a circle. */
        POLYGON,
        /** A regular hexagon, which is both a castellation and a coarse circle. */
        REGULAR_HEXAGON,
        /** Of no known shape: the opening is the rectangle round it. */
        ENCLOSED
    }

    private static final double STRAIGHT = 0.02;
    private static final double LEVEL = 0.05;
    private static final int MOST_SIDES_OF_POLYGON = 32;

    /** Recognises a hole, whose u runs along the member and whose v runs up from mid-depth. */
    static HoleShape of(Loop hole) {
        Loop loop = hole.simplified(STRAIGHT);
        double x = hole.across().middle();
        double offset = hole.up().middle();
        double height = hole.up().length();
        double length = hole.across().length();
        double flat = flat(loop);
        int sides = loop.size();
        Optional<Opening> circle = circle(loop);
        if (circle.isPresent() && (sides > 6 || flat == 0)) {
            return new HoleShape(
                    circle.get(),
                    sides == 6
                            ? Reading.REGULAR_HEXAGON
                            : sides <= MOST_SIDES_OF_POLYGON ? Reading.POLYGON : Reading.PLAIN,
                    sides);
        }
        List<Opening> candidates = new ArrayList<>(List.of(Opening.rectangular(x, height, length)));
        if (sides <= 6) {
            candidates.add(Opening.of(OpeningShape.HEXAGONAL, x, height, length, flat));
        } else {
            candidates.add(Opening.of(OpeningShape.ELONGATED, x, height, Math.max(length, flat + height), 0));
            candidates.add(Opening.of(OpeningShape.ELONGATED, x, height, Math.max(length, height), 0));
            candidates.add(
                    Opening.rectangular(x, height, length).withCornerRadius(Math.min(length - flat, height) / 2));
            candidates.add(Opening.of(
                    OpeningShape.SINUSOIDAL, x, height, length, Math.max(0, 2 * hole.area() / height - length)));
        }
        for (Opening candidate : candidates) {
            if (fits(loop, candidate.at(x, offset))) {
                return new HoleShape(
                        candidate.at(x, offset), circle.isPresent() ? Reading.REGULAR_HEXAGON : Reading.PLAIN, sides);
            }
        }
        return new HoleShape(candidates.get(0).at(x, offset), Reading.ENCLOSED, sides);
    }

    /** The length of the straight top edge. */
    private static double flat(Loop loop) {
        DoubleSummaryStatistics top = IntStream.range(0, loop.size())
                .filter(i -> loop.v(i) > loop.up().to() - LEVEL)
                .mapToDouble(loop::u)
                .summaryStatistics();
        return top.getMax() - top.getMin();
    }

    /** The circle through the corners, by least squares, if they all lie on it and none is far from the next. */
    private static Optional<Opening> circle(Loop loop) {
        int n = loop.size();
        double meanU = 0;
        double meanV = 0;
        for (int i = 0; i < n; i++) {
            meanU += loop.u(i) / n;
            meanV += loop.v(i) / n;
        }
        double uu = 0;
        double uv = 0;
        double vv = 0;
        double ur = 0;
        double vr = 0;
        for (int i = 0; i < n; i++) {
            double u = loop.u(i) - meanU;
            double v = loop.v(i) - meanV;
            uu += u * u;
            uv += u * v;
            vv += v * v;
            ur += u * (u * u + v * v) / 2;
            vr += v * (u * u + v * v) / 2;
        }
        double du = (ur * vv - vr * uv) / (uu * vv - uv * uv);
        double dv = (vr * uu - ur * uv) / (uu * vv - uv * uv);
        double radius = Math.sqrt(du * du + dv * dv + (uu + vv) / n);
        double tolerance = 0.3 + 0.003 * radius;
        boolean round = n >= 6;
        for (int i = 0; round && i < n; i++) {
            double u = loop.u(i) - meanU - du;
            double v = loop.v(i) - meanV - dv;
            round = Math.abs(Math.sqrt(u * u + v * v) - radius) < tolerance && loop.side(i) < radius + tolerance;
        }
        return round ? Optional.of(Opening.circular(0, 2 * radius).at(meanU + du, meanV + dv)) : Optional.empty();
    }

    /** Whether every corner lies on the candidate's outline, and no part of the candidate is missing. */
    private static boolean fits(Loop loop, Opening candidate) {
        // Makers draw the sinusoid with arcs or splines that only approach it.
        double tolerance = candidate.shape() == OpeningShape.SINUSOIDAL
                ? 0.015 * candidate.height()
                : 0.3 + 0.001 * candidate.height();
        for (int i = 0; i < loop.size(); i++) {
            double along = Math.abs(loop.u(i) - candidate.x());
            double above = Math.abs(loop.v(i) - candidate.offset());
            if (above > candidate.heightAt(Math.max(0, along - tolerance)) / 2 + tolerance
                    || above < candidate.heightAt(along + tolerance) / 2 - tolerance) {
                return false;
            }
        }
        double share = loop.area() / candidate.area();
        return share < 1.02 && share > (loop.size() > 6 ? 0.88 : 0.99);
    }
}
