package org.castella.engine.tasks.verify.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.castella.engine.model.member.Opening;

/** An opening's edge, divided into curved element edges. */
final class OpeningOutline {
    /** A smaller corner radius, as a share of the height, is meshed as a sharp corner, which is on the safe side. */
    private static final double LEAST_RADIUS = 0.04;

    final Opening opening;
    final double centre;
    /** The usual length of an element beside this opening. */
    final double size;
    /** The length of an element at a corner, where the tee's hinge forms. */
    final double cornerSize;
    /** Distances from the centre at which the flanges should have a node. */
    final List<Double> stations = new ArrayList<>(List.of(0.0));
    /** Heights above the centre at which the posts should have a node. */
    final List<Double> levels = new ArrayList<>();
    /** Corners and mid-points of edges by turns, clockwise from the top centre. */
    final List<MeshPoint> ring = new ArrayList<>();

    private final List<MeshPoint> quarter = new ArrayList<>();
    private final double longest;

    OpeningOutline(Opening opening, double depth, MeshDensity density, double longest) {
        this.opening = opening;
        this.longest = longest;
        centre = depth / 2 + opening.offset();
        size = Math.min(longest, Math.PI / 4 * Math.max(opening.height(), 0.3 * depth) / density.quarterEdges);
        cornerSize = Math.min(0.45 * size, 0.22 * opening.length() / density.quarterEdges);
        quarter.add(new MeshPoint(0, opening.height() / 2));
        switch (opening.shape()) {
            case CIRCULAR, ELONGATED -> round(density.quarterEdges);
            case RECTANGULAR -> rectangular();
            case HEXAGONAL -> sloped(density.quarterEdges - 1, false);
            case SINUSOIDAL -> sloped(density.quarterEdges + 1, true);
        }
        int last = quarter.size() - 1;
        for (int i = 0; i < 4 * last; i++) {
            int part = i / last;
            MeshPoint point = quarter.get(part % 2 == 0 ? i % last : last - i % last);
            ring.add(new MeshPoint(
                    opening.x() + (part < 2 ? 1 : -1) * point.x(),
                    centre + (part == 0 || part == 3 ? 1 : -1) * point.z()));
        }
    }

    /** How far the sharp corners lie from the centre; empty when the outline is smooth. */
    OptionalDouble corner() {
        return switch (opening.shape()) {
            case RECTANGULAR -> OptionalDouble.of(opening.length() / 2);
            case HEXAGONAL -> OptionalDouble.of(opening.flat() / 2);
            default -> OptionalDouble.empty();
        };
    }

    /** Whether a point lies within the polygon of the edges' corners. */
    boolean encloses(MeshPoint point) {
        if (point.x() < opening.start() || point.x() > opening.end()) {
            return false;
        }
        boolean inside = false;
        for (int i = 0; i < ring.size(); i += 2) {
            MeshPoint a = ring.get(i);
            MeshPoint b = ring.get((i + 2) % ring.size());
            if ((a.z() > point.z()) != (b.z() > point.z())
                    && point.x()
                            < a.towards(b, (point.z() - a.z()) / (b.z() - a.z()))
                                    .x()) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** The distance to the nearest edge, in lengths of that edge. */
    double clearance(MeshPoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i += 2) {
            MeshPoint a = ring.get(i);
            MeshPoint middle = ring.get(i + 1);
            MeshPoint b = ring.get((i + 2) % ring.size());
            least = Math.min(
                    least,
                    Math.min(point.distanceToSegment(a, middle), point.distanceToSegment(middle, b)) / a.distance(b));
        }
        return least;
    }

    private void round(int edges) {
        double radius = Math.min(opening.height(), opening.length()) / 2;
        double flat = opening.length() / 2 - radius;
        double rise = opening.height() / 2;
        if (flat > 0.15 * size) {
            flatTo(flat, size);
        }
        int first = quarter.size();
        curve(edges, t -> new MeshPoint(flat + radius * Math.sin(t * Math.PI / 2), rise * Math.cos(t * Math.PI / 2)));
        for (int i = 1; i <= edges; i++) {
            MeshPoint point = quarter.get(first + 2 * i - 1);
            if (2 * i <= edges) {
                stations.add(flat + 1.12 * (point.x() - flat));
            }
            if (2 * i >= edges - 1) {
                levels.add(point.z());
            }
        }
    }

    private void rectangular() {
        double half = opening.length() / 2;
        double rise = opening.height() / 2;
        double radius = opening.cornerRadius() < LEAST_RADIUS * opening.height()
                ? 0
                : Math.min(opening.cornerRadius(), 0.95 * Math.min(half, rise));
        double small = Math.min(size, Math.max(cornerSize, radius));
        flatTo(half - radius, small);
        if (radius > 0) {
            curve(
                    (int) Math.ceil(1.3 * radius / size),
                    t -> new MeshPoint(
                            half - radius + radius * Math.sin(t * Math.PI / 2),
                            rise - radius + radius * Math.cos(t * Math.PI / 2)));
            stations.add(half);
        }
        levels.add(rise);
        List<Double> drops = new ArrayList<>(ElementSpacing.between(
                0, rise - radius, drop -> Math.min(1.3 * size, 1.6 * small + ElementSpacing.GROWTH * drop)));
        drops.add(rise - radius);
        for (double drop : drops) {
            lineTo(new MeshPoint(half, rise - radius - drop));
            levels.add(rise - radius - drop);
        }
    }

    private void sloped(int edges, boolean wavy) {
        double flat = opening.flat() / 2;
        double run = opening.length() / 2 - flat;
        double rise = opening.height() / 2;
        if (flat > 0.05 * size) {
            flatTo(flat, wavy ? size : 1.3 * cornerSize);
        }
        int first = quarter.size();
        curve(edges, t -> new MeshPoint(flat + run * t, rise * (wavy ? (1 + Math.cos(Math.PI * t)) / 2 : 1 - t)));
        for (int i = 1; i <= edges; i++) {
            MeshPoint point = quarter.get(first + 2 * i - 1);
            if (run / edges > 0.6 * size || (2 * i - 1) / 2 == edges / 2) {
                stations.add(point.x());
            }
            if (!wavy || i == edges) {
                levels.add(point.z());
            }
        }
        levels.add(rise);
    }

    private void flatTo(double end, double sizeAtEnd) {
        List<Double> points = new ArrayList<>(ElementSpacing.between(
                0, end, x -> Math.min(Math.min(longest, 1.6 * size), sizeAtEnd + ElementSpacing.GROWTH * (end - x))));
        points.add(end);
        for (double x : points) {
            lineTo(new MeshPoint(x, opening.height() / 2));
            stations.add(x);
        }
    }

    private void lineTo(MeshPoint end) {
        MeshPoint start = quarter.get(quarter.size() - 1);
        curve(1, t -> start.towards(end, t));
    }

    private void curve(int edges, DoubleFunction<MeshPoint> at) {
        for (int i = 1; i <= 2 * edges; i++) {
            quarter.add(at.apply(i / (2.0 * edges)));
        }
    }
}
