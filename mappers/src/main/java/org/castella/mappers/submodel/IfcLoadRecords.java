package org.castella.mappers.submodel;

import static org.castella.exchange.step.StepWriter.symbol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.jspecify.annotations.Nullable;

/** Writes a sub-model's load cases, combinations and results in IFC, attached to the records of its nodes and bars. */
record IfcLoadRecords(IfcRecords ifc, Structure structure, Map<String, Ref> connections, Map<String, Ref> members) {
    /** What the analysis model refers to. */
    record Groups(List<Ref> loads, List<Ref> results) {}

    /** The forces are by combination, then by bar. */
    Groups write(Map<String, Map<String, ForceDiagram>> found) {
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
            Map<String, ForceDiagram> forces = found.get(combination.name());
            if (forces != null) {
                results.add(results(combination.name(), group, forces));
            }
        }
        return new Groups(combinations.isEmpty() ? List.copyOf(cases.values()) : combinations, results);
    }

    private Ref loadCase(LoadCase loadCase) {
        String source = switch (loadCase.nature()) {
            case PERMANENT -> "DEAD_LOAD_G";
            case IMPOSED, ASSEMBLY, STORAGE, ROOF -> "LIVE_LOAD_Q";
            case SNOW -> "SNOW_S";
            case WIND -> "WIND_W";
            case TEMPERATURE -> "TEMPERATURE_T";
            case SEISMIC -> "EARTHQUAKE_E";
            case ACCIDENTAL, UNKNOWN -> "NOTDEFINED";
        };
        String type = switch (loadCase.nature()) {
            case PERMANENT -> "PERMANENT_G";
            case ACCIDENTAL, SEISMIC -> "EXTRAORDINARY_A";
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
            return pointAction(connections.get(nodal.node()), null, single(nodal.force(), nodal.moment()));
        }
        if (load instanceof Load.Point point) {
            Line line = structure.line(structure.bar(point.bar())).orElseThrow();
            Ref where = ifc.shape(
                    "Vertex", ifc.vertex(line.start().plus(line.direction().times(point.x()))));
            return pointAction(members.get(point.bar()), where, single(point.force(), point.moment()));
        }
        if (load instanceof Load.Temperature heat) {
            Ref rise = ifc.add("IFCSTRUCTURALLOADTEMPERATURE", null, heat.rise(), null, null);
            return curveAction(heat.bar(), rise, "LOCAL_COORDS", null, "CONST");
        }
        Load.Spread spread = (Load.Spread) load;
        boolean uniform = WrittenValues.isUniformOverBar(structure, spread);
        Ref values = uniform
                ? linear(spread.start())
                : between(null, linear(spread.start()), spread.from(), linear(spread.end()), spread.to());
        return curveAction(spread.bar(), values, "GLOBAL_COORDS", symbol("TRUE_LENGTH"), uniform ? "CONST" : "LINEAR");
    }

    /** A load on a node needs no shape to say where it acts. */
    private Ref pointAction(@Nullable Ref item, @Nullable Ref where, Ref load) {
        Ref placement = where == null ? null : ifc.placement();
        return on(
                item,
                ifc.rooted(
                        "IFCSTRUCTURALPOINTACTION",
                        null,
                        null,
                        null,
                        placement,
                        where,
                        load,
                        symbol("GLOBAL_COORDS"),
                        null));
    }

    private Ref curveAction(String bar, Ref load, String axes, @Nullable StepValue lengthKind, String distribution) {
        return on(
                members.get(bar),
                ifc.rooted(
                        "IFCSTRUCTURALCURVEACTION",
                        null,
                        null,
                        null,
                        null,
                        null,
                        load,
                        symbol(axes),
                        null,
                        lengthKind,
                        symbol(distribution)));
    }

    /** Writes the forces that act on each bar's two ends, in the bar's own axes, as buildingSMART's example does. */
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
