package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.castella.engine.assembly.areas.Footprint;
import org.castella.engine.assembly.areas.Pressure;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.UnitKind;

/** The polygon of a free surface load. It is projected along its own normal, onto what lies within its validity. */
final class FreeLoadArea {
    /** In mm: a surface this near the load's plane lies in it. */
    private static final double IN_PLANE = 10;

    /** In mm: a bar this near a surface, or the limit of the validity, belongs to it. */
    private static final double BESIDE = 250;

    /** A surface within about 1° of the direction of projection is seen edge on. */
    private static final double EDGE_ON = 0.02;

    /** An overlap of less than this share of the smaller polygon comes from rounded coordinates. */
    private static final double SLIVER = 1e-3;

    /** The polygon is probed at this many points each way, and a bar at as many. */
    private static final int PROBES = 60;

    /** Above the load's plane, in mm. */
    private record Heights(double lowest, double highest) {
        boolean holds(double height, double margin) {
            return height > lowest - margin && height < highest + margin;
        }
    }

    private final SafRow row;
    private final List<Vector3> corners;
    private final Vector3 normal;
    private final Footprint footprint;
    private final Heights valid;

    FreeLoadArea(SafRow row, List<Vector3> corners) {
        this.row = row;
        this.corners = corners;
        normal = SafSurface.normal(corners, row.conventions())
                .orElseThrow(() -> row.error("Coordinate X", "and the other coordinates enclose no area"))
                .times(row.choice("Local Z direction").equals("negative") ? -1 : 1);
        footprint = Footprint.of(corners).orElseThrow();
        valid = validity(row);
    }

    /** Shares the load among the bars under the surfaces that it reaches. Empty if it reaches none. */
    Optional<List<TributaryLoads>> shared(Structure structure, List<SafSurface> surfaces, Pressure pressure) {
        List<TributaryLoads> shares = new ArrayList<>();
        List<Footprint> reached = new ArrayList<>();
        for (SafSurface surface : surfaces) {
            List<Vector3> part = reachedPart(surface);
            List<Vector3> shadow = part.stream()
                    .map(corner -> corner.minus(normal.times(height(corner))))
                    .toList();
            Optional<Footprint> seen = Footprint.of(shadow).filter(unused -> overlaps(shadow));
            if (seen.isPresent()) {
                if (row.choice("Validity").isEmpty() && !isInPlane(part)) {
                    throw row.error("Name", "has no Validity, and a surface lies above or below it");
                }
                reached.add(seen.get());
                shares.add(TributaryLoads.of(structure, surface.panel(), pressure.within(patchOn(surface))));
            }
        }
        if (shares.stream().allMatch(share -> share.loads().isEmpty())) {
            return Optional.empty();
        }
        shares.add(new TributaryLoads(List.of(), misses(structure, reached, shares)));
        return Optional.of(shares);
    }

    /** The heights that the load reaches. Old files have no column Validity, and set no limit. */
    private static Heights validity(SafRow row) {
        double far = Double.POSITIVE_INFINITY;
        return switch (row.choice("Validity")) {
            case "minusz" -> new Heights(-far, -IN_PLANE);
            case "minuszzero" -> new Heights(-far, IN_PLANE);
            case "zzero" -> new Heights(-IN_PLANE, IN_PLANE);
            case "plusz" -> new Heights(IN_PLANE, far);
            case "pluszzero" -> new Heights(-IN_PLANE, far);
            case "fromto" ->
                new Heights(
                        row.quantity("Validity from", UnitKind.LENGTH) - IN_PLANE,
                        row.quantity("Validity to", UnitKind.LENGTH) + IN_PLANE);
            default -> new Heights(-far, far);
        };
    }

    private double height(Vector3 point) {
        return point.minus(corners.get(0)).dot(normal);
    }

    private boolean isInPlane(List<Vector3> polygon) {
        return polygon.stream().allMatch(corner -> Math.abs(height(corner)) < IN_PLANE);
    }

    /** The part of a surface that lies within the validity. One that only cuts the load's plane does not lie in it. */
    private List<Vector3> reachedPart(SafSurface surface) {
        double facing = Math.abs(surface.axes().z().dot(normal));
        boolean cuts = surface.axes().z().cross(normal).length() > EDGE_ON;
        return facing < EDGE_ON || (cuts && row.choice("Validity").equals("zzero"))
                ? List.of()
                : withinValidity(surface.panel().outline());
    }

    private boolean overlaps(List<Vector3> shadow) {
        return footprint.overlap(shadow)
                > SLIVER
                        * Math.min(
                                Vector3.areaOf(shadow).length(),
                                Vector3.areaOf(corners).length());
    }

    private List<Vector3> patchOn(SafSurface surface) {
        double facing = surface.axes().z().dot(normal);
        return withinValidity(corners.stream()
                .map(corner -> corner.minus(normal.times(surface.heightOf(corner) / facing)))
                .toList());
    }

    private List<Vector3> withinValidity(List<Vector3> polygon) {
        return cut(cut(polygon, point -> height(point) - valid.lowest()), point -> valid.highest() - height(point));
    }

    /** The part of a polygon in which a linear function is positive, by Sutherland and Hodgman's method. */
    private static List<Vector3> cut(List<Vector3> polygon, ToDoubleFunction<Vector3> inside) {
        List<Vector3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3 from = polygon.get(i);
            Vector3 to = polygon.get((i + 1) % polygon.size());
            double a = inside.applyAsDouble(from);
            double b = inside.applyAsDouble(to);
            if (a > 0) {
                kept.add(from);
            }
            if ((a > 0) != (b > 0)) {
                kept.add(from.plus(to.minus(from).times(a / (a - b))));
            }
        }
        return kept;
    }

    /** What the bars are told of a part of the load that lands on no surface. */
    private Map<String, List<Note>> misses(Structure structure, List<Footprint> reached, List<TributaryLoads> shares) {
        double missed = missedShare(reached);
        if (missed < 0.01) {
            return Map.of();
        }
        String what = "About " + Math.round(100 * missed) + " % of the free load " + row.name()
                + " lies on no slab or panel, and was left out.";
        Map<String, List<Note>> notes = new LinkedHashMap<>();
        shares.stream()
                .flatMap(share -> share.notes().keySet().stream())
                .forEach(bar -> notes.put(
                        bar,
                        List.of(SafNote.SAF_LOAD_OVERHANGS
                                .note(what)
                                .at(row.row().place()))));
        Predicate<Vector3> bare = point -> footprint.covers(point, IN_PLANE)
                && reached.stream().noneMatch(surface -> surface.covers(point, BESIDE));
        for (Bar bar : structure.bars().values()) {
            if (!bar.tensionOnly()
                    && structure
                            .line(bar)
                            .filter(line -> liesUnder(bar, line, bare))
                            .isPresent()) {
                notes.put(
                        bar.name(),
                        List.of(SafNote.SAF_LOAD_MISSES_MEMBER
                                .note(what + " This member lies under that part.")
                                .at(row.row().place())));
            }
        }
        return notes;
    }

    /** A bar that runs along the projection, as a column does, is not under the load. */
    private boolean liesUnder(Bar bar, Line line, Predicate<Vector3> bare) {
        double margin = BESIDE + bar.section().depth();
        Heights reach = row.choice("Validity").isEmpty() ? new Heights(0, 0) : valid;
        return line.length() > 0
                && Math.abs(line.direction().dot(normal)) < 0.9
                && IntStream.range(0, PROBES)
                        .mapToObj(i ->
                                line.start().plus(line.end().minus(line.start()).times((i + 0.5) / PROBES)))
                        .anyMatch(point -> reach.holds(height(point), margin) && bare.test(point));
    }

    private double missedShare(List<Footprint> reached) {
        Vector3 origin = corners.get(0);
        Vector3 x = corners.get(1).minus(origin).unit();
        Vector3 y = normal.cross(x);
        List<Vector3> across = steps(y);
        List<Vector3> probes = steps(x).stream()
                .flatMap(along -> across.stream().map(origin.plus(along)::plus))
                .filter(point -> footprint.covers(point, 0))
                .toList();
        return probes.stream()
                .mapToInt(point -> reached.stream().anyMatch(surface -> surface.covers(point, IN_PLANE)) ? 0 : 1)
                .average()
                .orElse(0);
    }

    /** From the first corner, evenly over the polygon's extent in a direction. */
    private List<Vector3> steps(Vector3 direction) {
        DoubleSummaryStatistics extent = corners.stream()
                .mapToDouble(corner -> corner.minus(corners.get(0)).dot(direction))
                .summaryStatistics();
        return IntStream.range(0, PROBES)
                .mapToObj(i ->
                        direction.times(extent.getMin() + (extent.getMax() - extent.getMin()) * (i + 0.5) / PROBES))
                .toList();
    }
}
