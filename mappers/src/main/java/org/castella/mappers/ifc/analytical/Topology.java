package org.castella.mappers.ifc.analytical;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Frame;
import org.castella.mappers.ifc.source.Source;

/** Where a structural item is. The type that its representation claims is not trusted: AxisVM writes 'Undefined'. */
final class Topology {
    private final Source source;

    Topology(Source source) {
        this.source = source;
    }

    /** A vertex or an edge, with the coordinate system that it is given in. */
    private record Placed(Entity record, Frame frame) {}

    Optional<Vector3> vertex(Entity item) {
        return first(item, type -> type.equals("IFCVERTEXPOINT") || type.equals("IFCCARTESIANPOINT"))
                .map(vertex -> vertex.frame.point(source.placements().point(vertex.record)));
    }

    Optional<Line> edge(Entity item) {
        return edgeRecord(item).map(found -> {
            boolean oriented = found.record.is("IFCORIENTEDEDGE");
            Entity edge = oriented ? found.record.ref(2) : found.record;
            boolean backwards = oriented && found.record.symbol(3).equals("F");
            return new Line(
                    found.frame.point(source.placements().point(edge.ref(backwards ? 1 : 0))),
                    found.frame.point(source.placements().point(edge.ref(backwards ? 0 : 1))));
        });
    }

    boolean isCurved(Entity item) {
        return edgeRecord(item)
                .map(Placed::record)
                .filter(edge -> edge.is("IFCEDGECURVE"))
                .flatMap(edge -> edge.optionalRef(2))
                .map(curve -> curve.is("IFCTRIMMEDCURVE") ? curve.ref(0) : curve)
                .filter(curve -> !curve.is("IFCLINE")
                        && !(curve.is("IFCPOLYLINE") && curve.ids(0).size() == 2))
                .isPresent();
    }

    private Optional<Placed> edgeRecord(Entity item) {
        return first(item, type -> type.endsWith("EDGE") || type.equals("IFCEDGECURVE"));
    }

    private Optional<Placed> first(Entity item, Predicate<String> types) {
        Frame frame = source.placements().of(item);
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
