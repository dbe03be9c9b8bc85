package org.castella.mappers.submodel;

import static org.castella.exchange.step.StepWriter.symbol;
import static org.castella.exchange.step.StepWriter.typed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.jspecify.annotations.Nullable;

/** Writes a sub-model in the structural analysis view of IFC4, with our own results. */
final class IfcSubmodel {
    private final Submodel submodel;
    private final Structure structure;
    private final String name;
    private final IfcRecords ifc;
    private final Map<String, Ref> vertices = new HashMap<>();
    private final Map<String, Ref> connections = new LinkedHashMap<>();
    private final Map<String, Ref> members = new LinkedHashMap<>();
    private final Map<Fixity, Ref> conditions = new HashMap<>();

    IfcSubmodel(Submodel submodel, String name) {
        this.submodel = submodel;
        this.structure = submodel.structure();
        this.name = name;
        ifc = new IfcRecords("vierendeel/" + name);
    }

    byte[] bytes(String fileName) {
        Ref project = ifc.project(name);
        structure.nodes().forEach(this::node);
        Map<String, String> roles = submodel.parts().stream()
                .collect(Collectors.toMap(
                        Submodel.Part::bar, part -> Setting.word(part.role()) + " of " + part.member()));
        structure.bars().values().forEach(bar -> member(bar, roles.get(bar.name())));
        new IfcProfileRecords(ifc).associate(structure, members);
        IfcLoadRecords.Groups groups =
                new IfcLoadRecords(ifc, structure, connections, members).write(submodel.results());
        Ref model = ifc.rooted(
                "IFCSTRUCTURALANALYSISMODEL",
                name,
                "Vierendeel sub-model",
                null,
                symbol("LOADING_3D"),
                null,
                groups.loads().isEmpty() ? null : groups.loads(),
                groups.results().isEmpty() ? null : groups.results(),
                ifc.placement());
        ifc.group(
                model,
                Stream.concat(connections.values().stream(), members.values().stream())
                        .toList());
        ifc.rooted("IFCRELDECLARES", null, null, project, List.of(model));
        return ifc.file(fileName);
    }

    private void node(String node, Vector3 at) {
        Ref vertex = ifc.vertex(at);
        vertices.put(node, vertex);
        Fixity support = structure.supports().get(node);
        connections.put(
                node,
                ifc.rooted(
                        "IFCSTRUCTURALPOINTCONNECTION",
                        node,
                        null,
                        null,
                        ifc.placement(),
                        ifc.shape("Vertex", vertex),
                        support == null ? null : condition(support),
                        null));
    }

    private void member(Bar bar, @Nullable String role) {
        Ref edge = ifc.add(
                "IFCEDGE",
                vertices.get(bar.start().node()),
                vertices.get(bar.end().node()));
        Ref member = ifc.rooted(
                "IFCSTRUCTURALCURVEMEMBER",
                bar.name(),
                role,
                null,
                ifc.placement(),
                ifc.shape("Edge", edge),
                symbol(bar.tensionOnly() ? "TENSION_MEMBER" : "RIGID_JOINED_MEMBER"),
                ifc.add(
                        "IFCDIRECTION",
                        IfcRecords.scaled(structure.axes(bar).orElseThrow().z(), 1)));
        members.put(bar.name(), member);
        for (Bar.End end : List.of(bar.start(), bar.end())) {
            ifc.rooted(
                    "IFCRELCONNECTSSTRUCTURALMEMBER",
                    null,
                    null,
                    member,
                    connections.get(end.node()),
                    end.fixity().equals(Fixity.FIXED) && !bar.tensionOnly() ? null : condition(end.fixity()),
                    null,
                    null,
                    null);
        }
    }

    private Ref condition(Fixity fixity) {
        return conditions.computeIfAbsent(
                fixity,
                f -> ifc.add(
                        "IFCBOUNDARYNODECONDITION",
                        null,
                        along(f.ux()),
                        along(f.uy()),
                        along(f.uz()),
                        about(f.rx()),
                        about(f.ry()),
                        about(f.rz())));
    }

    private static StepValue along(double stiffness) {
        return stiffness("IFCLINEARSTIFFNESSMEASURE", stiffness * 1e3);
    }

    private static StepValue about(double stiffness) {
        return stiffness("IFCROTATIONALSTIFFNESSMEASURE", stiffness / 1e3);
    }

    private static StepValue stiffness(String measure, double value) {
        return value == 0 || value == Fixity.RIGID ? typed("IFCBOOLEAN", value != 0) : typed(measure, value);
    }
}
