package org.castella.mappers.saf.loads;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.Panel;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafConventions;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMember;
import org.castella.mappers.table.UnitKind;

/**
 * A slab or a load panel that bars can carry.
 *
 * @param axes its own, whose z is its normal
 */
record SafSurface(Panel panel, Axes axes) {
    /** In mm: a bar this near an edge lies along it. */
    private static final double ON_EDGE = 50;

    /** A slab or panel with straight edges. Its span is not known. */
    static SafSurface of(SafRow row, String kind, SafFrame frame) {
        List<Vector3> corners = corners(row, frame);
        Vector3 z = normal(corners, row.conventions()).orElseThrow(() -> row.error("Nodes", "encloses no area"));
        String way = row.choice("LCS Type");
        Vector3 given = way.isEmpty() ? corners.get(1).minus(corners.get(0)) : row.coordinates();
        Vector3 x = way.startsWith("y") ? given.cross(z) : z.cross(given).cross(z);
        if (x.length() < 1e-9) {
            throw row.error("LCS Type", "comes with a vector that fixes no axis in the plane");
        }
        double turn = row.quantityOrZero("LCS Rotation", UnitKind.ANGLE);
        Vector3 turned = x.unit().times(Math.cos(turn)).plus(z.cross(x.unit()).times(Math.sin(turn)));
        return new SafSurface(
                Panel.of(kind + " " + row.name(), corners, Panel.Span.UNKNOWN), new Axes(turned, z.cross(turned), z));
    }

    static List<Vector3> corners(SafRow row, SafFrame frame) {
        requireStraight(row, "Edges");
        List<String> names = row.names("Nodes").stream().distinct().toList();
        if (names.size() < 3 || !frame.nodes().keySet().containsAll(names)) {
            throw row.error("Nodes", "does not name three or more nodes that the file places");
        }
        return names.stream().map(frame::place).toList();
    }

    static void requireStraight(SafRow row, String column) {
        if (!row.choice(column).matches("(line)*")) {
            throw row.error(column, "is not straight");
        }
    }

    /** It points along the file's Z; failing that its X, then its Y. */
    static Optional<Vector3> normal(List<Vector3> corners, SafConventions conventions) {
        Vector3 sum = Vector3.areaOf(corners);
        return Stream.of(Vector3.Z, Vector3.X, Vector3.Y)
                .map(axis -> conventions.upright(axis).dot(sum))
                .filter(part -> Math.abs(part) > 1e-6 * sum.length() && sum.length() > 1)
                .findFirst()
                .map(part -> sum.unit().times(Math.signum(part)));
    }

    SafSurface with(Panel other) {
        return new SafSurface(other, axes);
    }

    /** How far the point lies above the plane. */
    double heightOf(Vector3 point) {
        return point.minus(panel.outline().get(0)).dot(axes.z());
    }

    /** The members that lie along its edges. */
    List<String> edgeBars(SafFrame frame) {
        List<Vector3> corners = panel.outline();
        List<Line> edges = IntStream.range(0, corners.size())
                .mapToObj(i -> new Line(corners.get(i), corners.get((i + 1) % corners.size())))
                .filter(edge -> edge.length() > 0)
                .toList();
        return frame.members().values().stream()
                .map(SafMember::bar)
                .filter(bar -> edges.stream().anyMatch(edge -> liesAlong(frame.line(bar), edge)))
                .map(Bar::name)
                .toList();
    }

    private static boolean liesAlong(Line bar, Line edge) {
        double a = edge.along(bar.start());
        double b = edge.along(bar.end());
        return Stream.of(bar.start(), bar.end())
                        .allMatch(end ->
                                end.minus(edge.start()).cross(edge.direction()).length() < ON_EDGE)
                && Math.min(edge.length(), Math.max(a, b)) - Math.max(0, Math.min(a, b)) > ON_EDGE;
    }
}
