package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;

/** Reads IFC's curves as lists of points. */
public final class Curves {
    /** A full circle gets this many sides. A chord then lies within 0.13 % of the radius of its arc. */
    private static final int SIDES = 64;

    private static final double TURN = 2 * Math.PI;
    private static final int DEEPEST = 2;
    private static final int MOST_POINTS = 100_000;

    private final Placements placements;

    public Curves(Placements placements) {
        this.placements = placements;
    }

    public List<Vector3> points(Entity curve) {
        return points(curve, 0);
    }

    Loop loop(Entity curve) {
        List<Vector3> points = points(curve);
        if (points.size() < 3) {
            throw curve.fault("encloses nothing");
        }
        boolean closed = points.get(0).minus(points.get(points.size() - 1)).length() < 1e-6;
        return Loop.of(closed ? points.subList(1, points.size()) : points);
    }

    private List<Vector3> points(Entity curve, int depth) {
        if (depth > DEEPEST) {
            throw curve.fault("is part of itself, or nested too deep");
        }
        List<Vector3> points = switch (curve.type()) {
            case "IFCPOLYLINE" -> curve.refs(0).stream().map(placements::point).toList();
            case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
            case "IFCCOMPOSITECURVE" -> composite(curve, depth);
            case "IFCTRIMMEDCURVE" -> trimmed(curve);
            case "IFCCIRCLE", "IFCELLIPSE" -> arc(conic(curve), 0, TURN);
            case "IFCBSPLINECURVEWITHKNOTS", "IFCRATIONALBSPLINECURVEWITHKNOTS" -> Splines.points(curve, placements);
            default -> throw curve.fault("is a kind of curve that is not read");
        };
        if (points.size() < 2) {
            throw curve.fault("has fewer than two points");
        }
        return points;
    }

    /** The part of a curve between two points on it, along the curve's own sense or against it. */
    List<Vector3> between(Entity curve, Vector3 from, Vector3 to, boolean forward) {
        List<Vector3> points = new ArrayList<>();
        if (curve.is("IFCTRIMMEDCURVE") && !curve.ref(0).is("IFCTRIMMEDCURVE")) {
            return between(curve.ref(0), from, to, forward == !curve.symbol(3).equals("F"));
        } else if (curve.is("IFCLINE")) {
            return List.of(from, to);
        } else if (curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE")) {
            Placement conic = conic(curve);
            points.addAll(arc(conic, angleOf(conic, from), angleOf(conic, to), forward));
        } else {
            points.addAll(points(curve));
            if (!forward) {
                Collections.reverse(points);
            }
            if (points.get(0).minus(from).length() > 1
                    || points.get(points.size() - 1).minus(to).length() > 1) {
                throw curve.fault("does not run between its edge's ends");
            }
        }
        points.set(0, from);
        points.set(points.size() - 1, to);
        return points;
    }

    /** Points on an arc of the unit circle in the given axes, both ends included. */
    static List<Vector3> arc(Placement frame, double start, double sweep) {
        int sides = Math.max(2, (int) Math.ceil(Math.abs(sweep) / TURN * SIDES - 1e-6));
        List<Vector3> points = new ArrayList<>(sides + 1);
        for (int i = 0; i <= sides; i++) {
            double angle = start + sweep * i / sides;
            points.add(frame.point(Math.cos(angle), Math.sin(angle), 0));
        }
        return points;
    }

    private static List<Vector3> arc(Placement frame, double start, double end, boolean forward) {
        double sweep = (forward ? end - start : start - end) % TURN;
        sweep += sweep < 1e-9 ? TURN : 0;
        return arc(frame, start, forward ? sweep : -sweep);
    }

    private Placement conic(Entity curve) {
        Placement axes = placements.axes(curve, 0);
        double first = placements.length(curve, 1);
        double second = curve.is("IFCELLIPSE") ? placements.length(curve, 2) : first;
        if (first <= 0 || second <= 0) {
            throw curve.fault("has no radius");
        }
        return new Placement(axes.origin(), axes.x().times(first), axes.y().times(second), axes.z());
    }

    private static double angleOf(Placement conic, Vector3 point) {
        Vector3 from = point.minus(conic.origin());
        return Math.atan2(
                from.dot(conic.y()) / conic.y().dot(conic.y()),
                from.dot(conic.x()) / conic.x().dot(conic.x()));
    }

    private List<Vector3> trimmed(Entity curve) {
        Entity basis = curve.ref(0);
        if (basis.is("IFCLINE")) {
            Entity vector = basis.ref(1);
            Vector3 step = Placements.direction(vector.ref(0)).times(placements.length(vector, 1));
            return IntStream.of(1, 2)
                    .mapToObj(end -> trimPoint(curve, end)
                            .orElseGet(() -> placements.point(basis.ref(0)).plus(step.times(trimValue(curve, end)))))
                    .toList();
        }
        if (!basis.is("IFCCIRCLE") && !basis.is("IFCELLIPSE")) {
            throw basis.fault("is a kind of trimmed curve that is not read");
        }
        Placement conic = conic(basis);
        double[] ends = IntStream.of(1, 2)
                .mapToDouble(end -> trimPoint(curve, end)
                        .map(point -> angleOf(conic, point))
                        .orElseGet(() -> placements.angle(trimValue(curve, end))))
                .toArray();
        // Older exporters trim in degrees whatever unit they declare.
        double unit = Math.max(Math.abs(ends[0]), Math.abs(ends[1])) > 2 * TURN + 0.01 ? Math.PI / 180 : 1;
        return arc(conic, unit * ends[0], unit * ends[1], !curve.symbol(3).equals("F"));
    }

    private Optional<Vector3> trimPoint(Entity curve, int end) {
        return curve.get(end).items().stream()
                .filter(StepValue.Ref.class::isInstance)
                .findFirst()
                .map(curve::ref)
                .map(placements::point);
    }

    private static double trimValue(Entity curve, int end) {
        return curve.number(curve.get(end).items().stream().findFirst().orElse(StepValue.Absent.UNSET));
    }

    private List<Vector3> composite(Entity curve, int depth) {
        List<Vector3> points = new ArrayList<>();
        for (Entity segment : curve.refs(0)) {
            List<Vector3> part = new ArrayList<>(points(segment.ref(2), depth + 1));
            if (segment.symbol(1).equals("F")) {
                Collections.reverse(part);
            }
            // The sense is often stated wrongly; the end that continues the curve is not.
            if (!points.isEmpty()
                    && part.get(0).minus(last(points)).length()
                            > last(part).minus(last(points)).length() + 0.01) {
                Collections.reverse(part);
            }
            append(curve, points, part);
        }
        return points;
    }

    private List<Vector3> indexed(Entity curve) {
        List<Vector3> all = placements.points(curve.ref(0));
        if (!curve.has(1)) {
            return all;
        }
        List<Vector3> points = new ArrayList<>();
        for (StepValue segment : curve.get(1).items()) {
            List<Vector3> part = picked(curve, segment, all);
            boolean curved =
                    segment instanceof StepValue.Typed typed && typed.type().equals("IFCARCINDEX") && part.size() == 3;
            append(curve, points, curved ? through(part.get(0), part.get(1), part.get(2)) : part);
        }
        return points;
    }

    /** The items that a list of indices, counted from 1, picks. */
    static List<Vector3> picked(Entity owner, StepValue indices, List<Vector3> all) {
        List<Vector3> picked = new ArrayList<>(4);
        for (double index : owner.numbers(indices)) {
            if (index < 1 || index > all.size()) {
                throw owner.fault("refers to point " + (long) index + " of " + all.size());
            }
            picked.add(all.get((int) index - 1));
        }
        return picked;
    }

    private static List<Vector3> through(Vector3 first, Vector3 second, Vector3 third) {
        Vector3 a = second.minus(first);
        Vector3 b = third.minus(first);
        Vector3 normal = a.cross(b);
        if (normal.length() <= 1e-9 * a.length() * b.length()) {
            return List.of(first, second, third);
        }
        Vector3 radius =
                b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).times(0.5 / normal.dot(normal));
        Placement circle =
                new Placement(first.plus(radius), radius.times(-1), radius.cross(normal.unit()), normal.unit());
        return arc(circle, 0, angleOf(circle, third), true);
    }

    private static void append(Entity curve, List<Vector3> points, List<Vector3> part) {
        for (Vector3 point : part) {
            if (points.isEmpty() || point.minus(last(points)).length() > 1e-6) {
                points.add(point);
            }
        }
        if (points.size() > MOST_POINTS) {
            throw curve.fault("has more than " + MOST_POINTS + " points");
        }
    }

    private static Vector3 last(List<Vector3> points) {
        return points.get(points.size() - 1);
    }
}
