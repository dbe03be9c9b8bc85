package org.castella.engine.assembly.matching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;

/**
 * An IFC file may bring analytical members of its own, with no forces, beside a workbook's bars that have them. Such a
 * double gives way to the bars that lie on it, and they take its identity, so that its links lead to the forces.
 */
final class DuplicateBars {
    /** In mm. */
    private static final double NEAR = 100;

    private DuplicateBars() {}

    static Structure removed(Model model) {
        Structure structure = model.structure();
        Map<Boolean, List<Bar>> withForces = structure.bars().values().stream()
                .collect(Collectors.partitioningBy(bar -> model.forces().containsKey(bar.name())));
        List<Bar> idle = withForces.getOrDefault(false, List.of()).stream()
                .filter(bar -> !bar.ids().isEmpty() && structure.line(bar).isPresent())
                .toList();
        if (idle.isEmpty() || model.forces().isEmpty()) {
            return structure;
        }
        NearbyBars nearby = new NearbyBars(
                structure,
                withForces.getOrDefault(true, List.of()).stream()
                        .filter(bar -> bar.ids().isEmpty())
                        .toList());
        Map<String, Bar> bars = new LinkedHashMap<>(structure.bars());
        for (Bar twin : idle) {
            Line line = structure.line(twin).orElseThrow();
            List<Bar> under = nearby.around(line)
                    .filter(bar -> shared(line, structure.line(bar).orElseThrow()) > NEAR)
                    .toList();
            if (under.stream()
                                    .mapToDouble(bar ->
                                            shared(line, structure.line(bar).orElseThrow()))
                                    .sum()
                            > line.length() - 2 * NEAR
                    && !under.isEmpty()) {
                bars.remove(twin.name());
                under.forEach(bar -> bars.computeIfPresent(
                        bar.name(),
                        (name, kept) -> kept.withIds(Stream.concat(kept.ids().stream(), twin.ids().stream())
                                .toList())));
            }
        }
        return bars.size() == structure.bars().size()
                ? structure
                : structure
                        .withBars(bars)
                        .withLoads(structure.loads().stream()
                                .map(load -> load.bar().isEmpty() || bars.containsKey(load.bar())
                                        ? load
                                        : new Load.Uncarried(
                                                load.loadCase(), "loads on members that two files both give"))
                                .distinct()
                                .toList());
    }

    /** The length over which one line lies on the other. */
    private static double shared(Line line, Line other) {
        return line.distanceTo(other.start()) > NEAR || line.distanceTo(other.end()) > NEAR ? 0 : line.overlap(other);
    }
}
