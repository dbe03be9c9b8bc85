package org.castella.mappers.submodel;

import static org.castella.exchange.step.StepWriter.symbol;
import static org.castella.exchange.step.StepWriter.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.settings.Setting;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Combination;
import org.castella.engine.structure.Fixity;
import org.castella.engine.structure.Line;
import org.castella.engine.structure.Load;
import org.castella.engine.structure.LoadCase;
import org.castella.engine.structure.Structure;
import org.castella.engine.structure.Vector3;
import org.castella.engine.submodel.Submodel;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.jspecify.annotations.Nullable;

/** A sub-model in the structural analysis view of IFC4, with our own results. */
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
        new IfcProfiles(ifc).associate(structure, members);
        Map<String, Ref> cases = new LinkedHashMap<>();
        structure.cases().forEach(loadCase -> cases.put(loadCase.name(), loadCase(loadCase)));
        List<Ref> combinations = new ArrayList<>();
        List<Ref> results = new ArrayList<>();
        for (Combination combination : structure.combinations()) {
            Ref group = ifc.rooted(
                    "IFCSTRUCTURALLOADGROUP",
                    combination.name(),
                    null,
                    null,
                    symbol("LOAD_COMBINATION"),
                    symbol("NOTDEFINED"),
                    symbol("NOTDEFINED"),
                    1.0,
                    combination.limitState().name());
            combination
                    .factors()
                    .forEach((loadCase, factor) -> ifc.rooted(
                            "IFCRELASSIGNSTOGROUPBYFACTOR",
                            null,
                            null,
                            List.of(Objects.requireNonNull(cases.get(loadCase))),
                            null,
                            group,
                            factor));
            combinations.add(group);
            Map<String, ForceDiagram> forces = submodel.results().get(combination.name());
            if (forces != null) {
                results.add(results(combination.name(), group, forces));
            }
        }
        List<Ref> loadedBy = combinations.isEmpty() ? List.copyOf(cases.values()) : combinations;
        Ref model = ifc.rooted(
                "IFCSTRUCTURALANALYSISMODEL",
                name,
                "Vierendeel sub-model",
                null,
                symbol("LOADING_3D"),
                null,
                loadedBy.isEmpty() ? null : loadedBy,
                results.isEmpty() ? null : results,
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
                symbol("RIGID_JOINED_MEMBER"),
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
                    end.fixity().equals(Fixity.FIXED) ? null : condition(end.fixity()),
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

    private Ref loadCase(LoadCase loadCase) {
        String source = switch (loadCase.nature()) {
            case PERMANENT -> "DEAD_LOAD_G";
            case IMPOSED, STORAGE, ROOF -> "LIVE_LOAD_Q";
            case SNOW -> "SNOW_S";
            case WIND -> "WIND_W";
            case TEMPERATURE -> "TEMPERATURE_T";
            case ACCIDENTAL, UNKNOWN -> "NOTDEFINED";
        };
        String type = switch (loadCase.nature()) {
            case PERMANENT -> "PERMANENT_G";
            case ACCIDENTAL -> "EXTRAORDINARY_A";
            case UNKNOWN -> "NOTDEFINED";
            default -> "VARIABLE_Q";
        };
        Ref group = ifc.rooted(
                "IFCSTRUCTURALLOADCASE",
                loadCase.name(),
                null,
                null,
                symbol("LOAD_CASE"),
                symbol(type),
                symbol(source),
                1.0,
                null,
                null);
        ifc.group(
                group,
                structure.loads().stream()
                        .filter(load -> load.loadCase().equals(loadCase.name()))
                        .map(this::action)
                        .toList());
        return group;
    }

    private Ref action(Load load) {
        if (load instanceof Load.Nodal nodal) {
            return on(
                    connections.get(nodal.node()),
                    ifc.rooted(
                            "IFCSTRUCTURALPOINTACTION",
                            null,
                            null,
                            null,
                            null,
                            null,
                            single(nodal.force(), nodal.moment()),
                            symbol("GLOBAL_COORDS"),
                            null));
        }
        if (load instanceof Load.Point point) {
            Line line = structure.line(structure.bar(point.bar())).orElseThrow();
            Ref where = ifc.shape(
                    "Vertex", ifc.vertex(line.start().plus(line.direction().times(point.x()))));
            return on(
                    members.get(point.bar()),
                    ifc.rooted(
                            "IFCSTRUCTURALPOINTACTION",
                            null,
                            null,
                            null,
                            ifc.placement(),
                            where,
                            single(point.force(), point.moment()),
                            symbol("GLOBAL_COORDS"),
                            null));
        }
        if (load instanceof Load.Temperature heat) {
            return on(
                    members.get(heat.bar()),
                    ifc.rooted(
                            "IFCSTRUCTURALCURVEACTION",
                            null,
                            null,
                            null,
                            null,
                            null,
                            ifc.add("IFCSTRUCTURALLOADTEMPERATURE", null, heat.rise(), null, null),
                            symbol("LOCAL_COORDS"),
                            null,
                            null,
                            symbol("CONST")));
        }
        Load.Spread spread = (Load.Spread) load;
        boolean uniform = Loads.isUniformOverBar(structure, spread);
        Ref values = uniform
                ? linear(spread.start())
                : between(null, linear(spread.start()), spread.from(), linear(spread.end()), spread.to());
        return on(
                members.get(spread.bar()),
                ifc.rooted(
                        "IFCSTRUCTURALCURVEACTION",
                        null,
                        null,
                        null,
                        null,
                        null,
                        values,
                        symbol("GLOBAL_COORDS"),
                        null,
                        symbol("TRUE_LENGTH"),
                        symbol(uniform ? "CONST" : "LINEAR")));
    }

    /** As in buildingSMART's example, the forces that act on each bar's two ends, along and about its own axes. */
    private Ref results(String combination, Ref loads, Map<String, ForceDiagram> forces) {
        Ref group = ifc.rooted(
                "IFCSTRUCTURALRESULTGROUP", combination, null, null, symbol("FIRST_ORDER_THEORY"), loads, true);
        List<Ref> reactions = new ArrayList<>();
        forces.forEach((bar, diagram) -> {
            Ref ends = between(
                    "Member End Reactions",
                    onEnd(diagram.after(0).times(-1)),
                    0,
                    onEnd(diagram.before(diagram.length())),
                    diagram.length());
            reactions.add(on(
                    members.get(bar),
                    ifc.rooted(
                            "IFCSTRUCTURALCURVEREACTION",
                            null,
                            null,
                            null,
                            null,
                            null,
                            ends,
                            symbol("LOCAL_COORDS"),
                            symbol("DISCRETE"))));
        });
        ifc.group(group, reactions);
        return group;
    }

    private Ref onEnd(InternalForces f) {
        return single(new Vector3(f.n(), -f.vy(), -f.vz()), new Vector3(f.mx(), -f.my(), f.mz()));
    }

    private Ref on(@Nullable Ref item, Ref activity) {
        ifc.rooted("IFCRELCONNECTSSTRUCTURALACTIVITY", null, null, Objects.requireNonNull(item), activity);
        return activity;
    }

    private Ref between(@Nullable String label, Ref first, double from, Ref second, double to) {
        return ifc.add(
                "IFCSTRUCTURALLOADCONFIGURATION",
                label,
                List.of(first, second),
                List.of(List.of(from / 1e3), List.of(to / 1e3)));
    }

    private Ref single(Vector3 force, Vector3 moment) {
        List<Double> f = IfcRecords.scaled(force, 1);
        List<Double> m = IfcRecords.scaled(moment, 1e3);
        return ifc.add(
                "IFCSTRUCTURALLOADSINGLEFORCE", null, f.get(0), f.get(1), f.get(2), m.get(0), m.get(1), m.get(2));
    }

    private Ref linear(Vector3 load) {
        List<Double> q = IfcRecords.scaled(load, 1e-3);
        return ifc.add("IFCSTRUCTURALLOADLINEARFORCE", null, q.get(0), q.get(1), q.get(2), null, null, null);
    }
}
