package org.castella.engine.assembly.members;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;

/**
 * A model in two parts: bars that have another program's forces, and a loaded frame that stands apart from them.
 *
 * @param own that frame, with the free-standing beams, which share its combinations
 * @param ownCases the cases of their loads
 */
public record MixedModel(Model imported, Model own, Set<String> ownCases) {
    /** Empty unless the model has both. */
    public static Optional<MixedModel> in(Model model) {
        Structure whole = model.structure();
        if (model.forces().isEmpty() || whole.loads().isEmpty()) {
            return Optional.empty();
        }
        Set<String> foreign = foreignNodes(model);
        Map<Boolean, List<Bar>> bars = whole.bars().values().stream()
                .collect(Collectors.partitioningBy(bar -> whole.line(bar).isPresent()
                        && !foreign.contains(bar.start().node())));
        Map<String, Bar> ownBars = Structure.byName(bars.getOrDefault(true, List.of()));
        Set<String> ownNodes = ownBars.values().stream().flatMap(Bar::nodes).collect(Collectors.toSet());
        List<Load> loads = whole.loads().stream()
                .filter(load -> isOn(load, ownBars.keySet(), ownNodes))
                .toList();
        if (ownBars.isEmpty() || loads.isEmpty()) {
            return Optional.empty();
        }
        Map<Boolean, List<MemberDescription>> described = model.descriptions().stream()
                .collect(Collectors.partitioningBy(member -> !member.loads().isEmpty()
                        || ownBars.containsKey(member.barsOrOwnName().get(0))));
        List<MemberDescription> ownMembers = described.getOrDefault(true, List.of());
        Set<String> cases = Stream.concat(
                        loads.stream().map(Load::loadCase),
                        ownMembers.stream()
                                .flatMap(member -> member.loads().stream())
                                .map(BeamLoad::loadCase))
                .collect(Collectors.toSet());
        Structure own = new Structure(
                whole.plane(),
                part(whole.nodes(), ownNodes, true),
                ownBars,
                part(whole.supports(), ownNodes, true),
                whole.cases(),
                loads,
                whole.combinations().stream()
                        .filter(combination ->
                                !Collections.disjoint(combination.factors().keySet(), cases))
                        .toList());
        Structure imported = new Structure(
                whole.plane(),
                part(whole.nodes(), ownNodes, false),
                Structure.byName(bars.getOrDefault(false, List.of())),
                part(whole.supports(), ownNodes, false),
                whole.cases(),
                List.of(),
                ofImportedBars(model, cases));
        return Optional.of(new MixedModel(
                model.withStructure(imported)
                        .withDescriptions(described.getOrDefault(false, List.of()))
                        .withPhysicalMembers(List.of()),
                model.withStructure(own)
                        .withDescriptions(ownMembers)
                        .withPhysicalMembers(List.of())
                        .withForces(Map.of()),
                cases));
    }

    /** The combinations, less those that hold only cases of our own loads, which an export is not expected to have. */
    public static List<Combination> ofImportedBars(Model model, Set<String> ownCases) {
        Set<String> unexported = new HashSet<>(ownCases);
        model.forces().values().forEach(forces -> {
            if (forces instanceof ExportedForces exported) {
                exported.cases().forEach(one -> unexported.remove(one.name()));
            }
        });
        return model.structure().combinations().stream()
                .filter(combination -> combination.factors().isEmpty()
                        || !unexported.containsAll(combination.factors().keySet()))
                .toList();
    }

    /** Those from which bars lead to one with imported forces, or to one of a building model. */
    private static Set<String> foreignNodes(Model model) {
        return new Connections(model.structure())
                .reachedFrom(model.structure().bars().values().stream()
                        .filter(bar -> model.forces().containsKey(bar.name())
                                || !bar.ids().isEmpty())
                        .flatMap(Bar::nodes)
                        .toList());
    }

    private static boolean isOn(Load load, Set<String> bars, Set<String> nodes) {
        if (load instanceof Load.Nodal nodal) {
            return nodes.contains(nodal.node());
        }
        return load.bar().isEmpty() || bars.contains(load.bar());
    }

    private static <T> Map<String, T> part(Map<String, T> byNode, Set<String> ownNodes, boolean own) {
        Map<String, T> part = new LinkedHashMap<>(byNode);
        part.keySet().removeIf(node -> ownNodes.contains(node) != own);
        return part;
    }
}
