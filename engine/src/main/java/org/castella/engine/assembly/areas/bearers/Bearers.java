package org.castella.engine.assembly.areas.bearers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.geometry.LineInterval;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.geometry.PlaneVector;
import org.castella.engine.assembly.areas.geometry.Polygon;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/**
 * The bars on which a panel bears, with no two on one line.
 *
 * @param braces the bars in its plane that were taken to carry nothing
 */
public record Bearers(List<Bearer> all, List<Bar> braces) {
    /** How far a panel may overhang its last bearer, in mm. */
    public static final double OVERHANG = 500;

    /** How far outside the outline a bar along an edge may lie, in mm. */
    public static final double BESIDE = 200;

    /** How far from the panel's plane a bar's face may lie, in mm. */
    private static final double UNDER = 250;

    /** How far from the plane a bar may lie when the panel is said to bear on it, in mm. */
    private static final double UNDER_IF_NAMED = 1500;

    /** Lines this close are one, in mm. */
    private static final double SAME = 10;

    /** The sine of 5°. */
    private static final double PARALLEL = 0.087;

    /** A bar that lies in the plane. */
    private record Candidate(Bar bar, PlaneSegment line, double distance, List<LineInterval> under) {}

    /**
     * Finds them under a panel's outline.
     *
     * @param only the bars that the panel is said to bear on; empty to find them by their places
     */
    public static Bearers of(Structure structure, List<String> only, PanelPlane plane, Polygon outline) {
        boolean named = !only.isEmpty();
        List<Candidate> found = new ArrayList<>();
        for (Bar bar : structure.bars().values()) {
            if (!named || only.contains(bar.name())) {
                double reach = named ? UNDER_IF_NAMED : UNDER + bar.section().depth();
                structure
                        .line(bar)
                        .flatMap(line -> candidate(bar, line, reach, plane, outline))
                        .ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(Candidate::distance));

        PanelBracing bracing =
                new PanelBracing(outline, found.stream().map(Candidate::line).toList(), plane.isWall());
        List<Bar> braces = new ArrayList<>();
        List<Candidate> beams = new ArrayList<>();
        for (Candidate one : found) {
            if (named ? one.bar().tensionOnly() : bracing.includes(one.bar(), one.line())) {
                braces.add(one.bar());
            } else {
                beams.add(one);
            }
        }
        List<Bearer> bearers = new ArrayList<>();
        for (Candidate one : beams) {
            if (named || beams.stream().noneMatch(other -> restsOn(other, one))) {
                addUncovered(one, bearers);
            }
        }
        for (int i = 0; i < bearers.size(); i++) {
            bearers.set(i, extended(bearers.get(i), bearers, outline));
        }
        return new Bearers(List.copyOf(bearers), List.copyOf(braces));
    }

    /** Whether a point is within the allowed overhang of some bearer, even diagonally off its end. */
    public boolean isNear(PlaneVector point) {
        return all.stream().anyMatch(bearer -> bearer.part().distanceTo(point) < 1.42 * OVERHANG);
    }

    private static Optional<Candidate> candidate(Bar bar, Line line, double reach, PanelPlane plane, Polygon outline) {
        double distance = (plane.distanceTo(line.start()) + plane.distanceTo(line.end())) / 2;
        if (line.length() < 1 || distance > reach || Math.abs(line.direction().dot(plane.normal())) > PARALLEL) {
            return Optional.empty();
        }
        PlaneSegment flat = PlaneSegment.between(plane.place(line.start()), plane.place(line.end()));
        List<LineInterval> under = new ArrayList<>(outline.along(flat.start(), flat.direction()));
        for (PlaneSegment edge : outline.edges()) {
            for (LineInterval beside : new LineInterval(0, flat.length()).cut(List.of(flat.shadowOf(edge)))) {
                if (edge.sine(flat.direction()) < PARALLEL && edge.distanceTo(flat.at(beside.middle())) < BESIDE) {
                    under.add(beside);
                }
            }
        }
        List<LineInterval> parts = new LineInterval(0, flat.length())
                .cut(LineInterval.joined(under)).stream()
                        .filter(part -> part.length() > 1)
                        .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(new Candidate(bar, flat, distance, parts));
    }

    /** Whether one bar lies across the top of another, as a purlin does on a rafter, and keeps the panel off it. */
    private static boolean restsOn(Candidate upper, Candidate lower) {
        Bar top = upper.bar();
        Bar bottom = lower.bar();
        double depths = top.section().depth() + bottom.section().depth();
        boolean sized = top.section().depth() > 0 && bottom.section().depth() > 0;
        if (lower.distance() - upper.distance() < Math.max(50, 0.45 * depths)
                || (!sized
                        && !Collections.disjoint(
                                top.nodes().toList(), bottom.nodes().toList()))) {
            return false;
        }
        double at = upper.line().crossing(lower.line().start(), lower.line().direction());
        return at > -SAME && at < lower.line().length() + SAME;
    }

    private static void addUncovered(Candidate one, List<Bearer> bearers) {
        List<LineInterval> parts = one.under();
        for (Bearer earlier : bearers) {
            if (isInLine(one.line(), earlier.part())) {
                parts = one.line().shadowOf(earlier.part()).removedFrom(parts);
            }
        }
        parts.stream()
                .filter(part -> part.length() > 1)
                .forEach(part -> bearers.add(
                        new Bearer(one.bar().name(), one.line(), one.line().part(part))));
    }

    private static boolean isInLine(PlaneSegment line, PlaneSegment other) {
        return Math.abs(line.across(other.start())) < SAME && Math.abs(line.across(other.end())) < SAME;
    }

    /** Lengthens a bearer to the outline at each end where the panel overhangs a little and no other bearer goes on. */
    private static Bearer extended(Bearer bearer, List<Bearer> bearers, Polygon outline) {
        PlaneSegment part = bearer.part();
        double[] more = new double[2];
        for (int end = 0; end < 2; end++) {
            PlaneVector tip = end == 0 ? part.start() : part.end();
            PlaneVector onwards = part.direction().times(end == 0 ? -1 : 1);
            PlaneVector beyond = tip.plus(onwards.times(2 * SAME));
            if (bearers.stream().noneMatch(other -> other.part().distanceTo(beyond) < SAME)) {
                // An edge beam lies on or beside the outline, so the panel is also sought to each side of it.
                more[end] = Stream.of(0.0, 1.0, -1.0, BESIDE, -BESIDE)
                        .flatMap(aside -> outline.along(tip.plus(onwards.left().times(aside)), onwards).stream())
                        .filter(inside -> inside.from() < -1 && inside.to() > 0)
                        .findFirst()
                        .map(LineInterval::to)
                        .filter(overhang -> overhang <= OVERHANG + 1)
                        .orElse(0.0);
            }
        }
        return new Bearer(bearer.bar(), bearer.whole(), part.part(new LineInterval(-more[0], part.length() + more[1])));
    }
}
