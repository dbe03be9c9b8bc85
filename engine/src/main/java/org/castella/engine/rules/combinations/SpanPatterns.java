package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.combinations.SpanNumbers.Span;

/**
 * The ways of loading some spans of continuous beams and not others.
 *
 * Each connected structure gets patterns of its own, and the n-th patterns of all structures form one load case, so
 * their number does not grow with the model. Beams that run in one direction are patterned together. Spans are counted
 * from both ends, so that the order of the input does not matter.
 */
final class SpanPatterns {
    /** With more directions than this on plan, all beams are patterned together. */
    private static final int MOST_DIRECTIONS = 3;

    /** Alternate spans, each pair of adjacent spans, and alternate spans that change from storey to storey. */
    private static final List<Predicate<Span>> LOADED = List.of(
            span -> Math.floorMod(span.number(), 2) == 0,
            span -> Math.floorMod(span.number(), 2) == 1,
            span -> Math.floorMod(span.number(), 3) != 2,
            span -> Math.floorMod(span.number(), 3) != 0,
            span -> Math.floorMod(span.number(), 3) != 1,
            span -> Math.floorMod(span.number() + span.storey(), 2) == 0,
            span -> Math.floorMod(span.number() + span.storey(), 2) == 1);

    private SpanPatterns() {}

    /** For each pattern, the indices of the loads that it leaves off. */
    static List<BitSet> of(Structure structure, List<Load> loads) {
        Connections connections = new Connections(structure);
        Map<String, List<Integer>> byNode = new HashMap<>();
        for (int i = 0; i < loads.size(); i++) {
            byNode.computeIfAbsent(nodeOf(structure, loads.get(i)), node -> new ArrayList<>())
                    .add(i);
        }
        List<BitSet> patterns = new ArrayList<>();
        Set<String> done = new HashSet<>();
        for (String node : structure.nodes().keySet()) {
            if (!byNode.containsKey(node) || done.contains(node)) {
                continue;
            }
            Set<String> part = new TreeSet<>(connections.reachedFrom(List.of(node)));
            done.addAll(part);
            List<Integer> own = part.stream()
                    .flatMap(one -> byNode.getOrDefault(one, List.of()).stream())
                    .toList();
            int slot = 0;
            for (BitSet off : ofPart(new LoadPaths(connections, part), structure, loads, own)) {
                if (slot == patterns.size()) {
                    patterns.add(new BitSet());
                }
                patterns.get(slot++).or(off);
            }
        }
        return patterns;
    }

    private static Set<BitSet> ofPart(LoadPaths paths, Structure structure, List<Load> loads, List<Integer> own) {
        Set<BitSet> patterns = new LinkedHashSet<>();
        List<List<BeamLine>> directions = byDirection(paths);
        boolean together = directions.size() > MOST_DIRECTIONS;
        for (List<BeamLine> lines :
                together ? List.of(directions.stream().flatMap(List::stream).toList()) : directions) {
            ToDoubleFunction<Vector3> along =
                    together ? fromCentre(lines) : lines.get(0).direction()::dot;
            for (int sense : new int[] {1, -1}) {
                SpanNumbers numbers =
                        new SpanNumbers(paths, structure, lines, place -> sense * along.applyAsDouble(place));
                List<Set<Span>> under =
                        own.stream().map(i -> numbers.under(loads.get(i))).toList();
                for (Predicate<Span> loaded : LOADED) {
                    BitSet off = new BitSet();
                    for (int i = 0; i < own.size(); i++) {
                        Set<Span> spans = under.get(i);
                        off.set(own.get(i), !spans.isEmpty() && spans.stream().noneMatch(loaded));
                    }
                    // With every load on, or none, it is a combination that exists.
                    if (!off.isEmpty() && off.cardinality() < own.size()) {
                        patterns.add(off);
                    }
                }
            }
        }
        return patterns;
    }

    private static List<List<BeamLine>> byDirection(LoadPaths paths) {
        List<List<BeamLine>> directions = new ArrayList<>();
        for (BeamLine line : paths.lines()) {
            if (line.isContinuous()) {
                directions.stream()
                        .filter(lines -> LoadPaths.areParallel(lines.get(0).direction(), line.direction()))
                        .findFirst()
                        .ifPresentOrElse(
                                lines -> lines.add(line), () -> directions.add(new ArrayList<>(List.of(line))));
            }
        }
        return directions;
    }

    /** The distance on plan from the middle of the lines' ends. */
    private static ToDoubleFunction<Vector3> fromCentre(List<BeamLine> lines) {
        Vector3 centre = lines.stream()
                .flatMap(line -> Stream.of(line.place(0), line.place(line.bars().size())))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(0.5 / lines.size());
        return place -> Math.hypot(place.x() - centre.x(), place.y() - centre.y());
    }

    /** Empty for a load with no one place. */
    private static String nodeOf(Structure structure, Load load) {
        Bar bar = structure.bars().get(load.bar());
        return load instanceof Load.Nodal nodal
                ? nodal.node()
                : bar == null ? "" : bar.start().node();
    }
}
