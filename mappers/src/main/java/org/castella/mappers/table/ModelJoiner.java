package org.castella.mappers.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;

/** Adds one program's tables to what other programs' gave. */
public final class ModelJoiner {
    private ModelJoiner() {}

    /**
     * Forces may join a structure that was read before. Two structures, or two programs' forces for one bar, are an
     * error.
     */
    public static Model joined(
            Model soFar, Structure structure, Map<String, BarForces> forces, String place, Problems problems) {
        List<String> twice =
                forces.keySet().stream().filter(soFar.forces()::containsKey).toList();
        boolean hadModel = !soFar.structure().nodes().isEmpty();
        if (!twice.isEmpty() || (hadModel && !structure.nodes().isEmpty())) {
            problems.add(TableNote.CONFLICTING_ROWS
                    .note("Another program's tables among the inputs also give "
                            + (twice.isEmpty() ? "a model" : "forces for bar " + Spelling.listed(twice)) + ".")
                    .at(place));
        }
        Structure main = hadModel ? soFar.structure() : structure;
        Map<String, Bar> bars = new LinkedHashMap<>(main.bars());
        (hadModel ? structure : soFar.structure()).bars().forEach(bars::putIfAbsent);
        Map<String, BarForces> all = new LinkedHashMap<>(soFar.forces());
        all.putAll(forces);
        return soFar.withForces(all)
                .withStructure(new Structure(
                        main.plane(),
                        main.nodes(),
                        bars,
                        main.supports(),
                        cases(List.of(main, structure, soFar.structure()), all),
                        main.loads(),
                        main.combinations()));
    }

    /**
     * The structures' cases, and the simple cases that only the forces name, so that a project file can combine them.
     */
    private static List<LoadCase> cases(List<Structure> structures, Map<String, BarForces> forces) {
        Map<String, LoadCase> cases = new LinkedHashMap<>();
        structures.forEach(
                structure -> structure.cases().forEach(loadCase -> cases.putIfAbsent(loadCase.name(), loadCase)));
        forces.values().stream()
                .flatMap(bar -> bar instanceof ExportedForces exported ? exported.cases().stream() : Stream.empty())
                .filter(exported -> exported.limitState() == null)
                .forEach(exported ->
                        cases.computeIfAbsent(exported.name(), name -> LoadCase.of(name, LoadCase.Nature.UNKNOWN)));
        return List.copyOf(cases.values());
    }
}
