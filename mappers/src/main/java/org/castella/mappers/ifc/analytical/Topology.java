package org.castella.mappers.ifc.analytical;

import java.util.Optional;
import java.util.function.Predicate;
import org.castella.engine.structure.Line;
import org.castella.engine.structure.Vector3;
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

    Optional<Vector3> vertex(Entity item) {
        return first(item, type -> type.equals("IFCVERTEXPOINT") || type.equals("IFCCARTESIANPOINT"))
                .map(vertex ->
                        source.placements().of(item).point(source.placements().point(vertex)));
    }

    Optional<Line> edge(Entity item) {
        return edgeRecord(item).map(found -> {
            Entity edge = found.is("IFCORIENTEDEDGE") ? found.ref(2) : found;
            boolean backwards = found.is("IFCORIENTEDEDGE") && found.symbol(3).equals("F");
            Frame frame = source.placements().of(item);
            return new Line(
                    frame.point(source.placements().point(edge.ref(backwards ? 1 : 0))),
                    frame.point(source.placements().point(edge.ref(backwards ? 0 : 1))));
        });
    }

    boolean isCurved(Entity item) {
        return edgeRecord(item)
                .filter(edge -> edge.is("IFCEDGECURVE"))
                .flatMap(edge -> edge.optionalRef(2))
                .map(curve -> curve.is("IFCTRIMMEDCURVE") ? curve.ref(0) : curve)
                .filter(curve -> !curve.is("IFCLINE")
                        && !(curve.is("IFCPOLYLINE") && curve.ids(0).size() == 2))
                .isPresent();
    }

    private static Optional<Entity> edgeRecord(Entity item) {
        return first(item, type -> type.endsWith("EDGE") || type.equals("IFCEDGECURVE"));
    }

    private static Optional<Entity> first(Entity item, Predicate<String> types) {
        return IfcFile.representations(item).stream()
                .flatMap(shape -> shape.refs(3).stream())
                .filter(part -> types.test(part.type()))
                .findFirst();
    }
}
