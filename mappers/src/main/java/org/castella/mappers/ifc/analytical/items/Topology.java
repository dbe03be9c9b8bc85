package org.castella.mappers.ifc.analytical.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads where a structural item lies: its vertex, edge or face. The type that its representation claims is ignored,
 * since AxisVM writes 'Undefined'.
 */
public final class Topology {
    /** Points that are nearer than this, in mm, are one. */
    public static final double SAME_POINT = 1;

    private final IfcSource source;

    public Topology(IfcSource source) {
        this.source = source;
    }

    /** A vertex or an edge, with the coordinate system that it is given in. */
    private record Placed(Entity record, Placement frame) {}

    /** A plane face. The axes are those of its plane, or null where the file gives none. */
    public record Face(
            List<Vector3> outline,
            List<List<Vector3>> holes,
            @Nullable Placement axes) {
        public Vector3 normal() {
            return Vector3.areaOf(outline).unit();
        }
    }

    public Optional<Vector3> vertex(Entity item) {
        return first(item, type -> type.equals("IFCVERTEXPOINT") || type.equals("IFCCARTESIANPOINT"))
                .map(vertex -> vertex.frame.point(source.placements().point(vertex.record)));
    }

    public Optional<Line> edge(Entity item) {
        return edgeRecord(item).map(found -> {
            boolean oriented = found.record.is("IFCORIENTEDEDGE");
            Entity edge = oriented ? found.record.ref(2) : found.record;
            boolean backwards = oriented && found.record.symbol(3).equals("F");
            return new Line(
                    found.frame.point(source.placements().point(edge.ref(backwards ? 1 : 0))),
                    found.frame.point(source.placements().point(edge.ref(backwards ? 0 : 1))));
        });
    }

    /** Whether its line is anything but one straight edge. */
    public boolean isCurved(Entity item) {
        return edgeRecord(item).filter(edge -> !isStraight(edge.record)).isPresent()
                || IfcFile.representations(item).stream()
                        .map(shape -> shape.refs(3))
                        .anyMatch(parts -> parts.stream()
                                        .anyMatch(part -> part.is("IFCPATH")
                                                && part.ids(0).size() > 1)
                                || parts.stream()
                                                .filter(part -> isEdge(part.type()))
                                                .count()
                                        > 1);
    }

    /**
     * A plane face with straight sides. Its largest bound is its outline, since exporters do not mark the outer one.
     */
    public Optional<Face> face(Entity item) {
        return first(item, Set.of("IFCFACE", "IFCFACESURFACE", "IFCADVANCEDFACE")::contains)
                .map(face -> {
                    Optional<Entity> surface = face.record.optionalRef(1);
                    List<List<Vector3>> loops = face.record.refs(0).stream()
                            .map(bound -> corners(bound.ref(0)).stream()
                                    .map(face.frame::point)
                                    .toList())
                            .sorted(Comparator.comparingDouble(
                                    loop -> -Vector3.areaOf(loop).length()))
                            .toList();
                    if (loops.isEmpty()
                            || surface.filter(given -> !given.is("IFCPLANE")).isPresent()) {
                        throw face.record.fault("is not a plane face");
                    }
                    return new Face(
                            loops.get(0),
                            loops.subList(1, loops.size()),
                            surface.map(plane ->
                                            face.frame.place(source.placements().axes(plane, 0)))
                                    .orElse(null));
                });
    }

    private List<Vector3> corners(Entity loop) {
        List<Vector3> corners = new ArrayList<>();
        for (Entity part : loop.refs(0)) {
            if (loop.is("IFCPOLYLOOP")) {
                corners.add(source.placements().point(part));
            } else if (isStraight(part)) {
                boolean oriented = part.is("IFCORIENTEDEDGE");
                corners.add(source.placements()
                        .point((oriented ? part.ref(2) : part)
                                .ref(oriented && part.symbol(3).equals("F") ? 1 : 0)));
            } else {
                throw part.fault("is a curved side");
            }
        }
        return corners;
    }

    private static boolean isStraight(Entity given) {
        Entity edge = given.is("IFCORIENTEDEDGE") ? given.ref(2) : given;
        edge = edge.is("IFCSUBEDGE") ? edge.ref(2) : edge;
        if (!edge.is("IFCEDGECURVE") || !edge.has(2)) {
            return true;
        }
        Entity curve = edge.ref(2).is("IFCTRIMMEDCURVE") ? edge.ref(2).ref(0) : edge.ref(2);
        return curve.is("IFCLINE") || (curve.is("IFCPOLYLINE") && curve.ids(0).size() == 2);
    }

    private static boolean isEdge(String type) {
        return type.endsWith("EDGE") || type.equals("IFCEDGECURVE");
    }

    private Optional<Placed> edgeRecord(Entity item) {
        return first(item, Topology::isEdge);
    }

    private Optional<Placed> first(Entity item, Predicate<String> types) {
        Placement frame = source.placements().of(item);
        return IfcFile.representations(item).stream()
                .flatMap(shape -> shape.refs(3).stream())
                .flatMap(part -> part.is("IFCMAPPEDITEM")
                        ? part.ref(0).ref(1).refs(3).stream()
                                .map(inner -> new Placed(
                                        inner, frame.place(source.placements().mapping(part))))
                        : Stream.of(new Placed(part, frame)))
                .filter(part -> types.test(part.record.type()))
                .findFirst();
    }
}
