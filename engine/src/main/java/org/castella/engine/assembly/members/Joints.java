package org.castella.engine.assembly.members;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/** Which bars meet at each node of a structure. */
public final class Joints {
    private static final double STRAIGHT = Math.cos(Math.toRadians(3));

    private final Structure structure;
    private final Map<String, List<Bar>> bars = new HashMap<>();

    /** The nodes that only cantilevers lead to, and by each the bar that leads back towards the supports. */
    private final Map<String, String> stems = new HashMap<>();

    public Joints(Structure structure) {
        this.structure = structure;
        for (Bar bar : structure.bars().values()) {
            nodes(bar)
                    .forEach(node ->
                            bars.computeIfAbsent(node, key -> new ArrayList<>()).add(bar));
        }
        // In an export of a part of the model, some bars lead to no support; nothing is known of their ends.
        prune(reachedFrom(structure.supports().keySet()));
    }

    /** These nodes, and all to which bars lead from them. */
    Set<String> reachedFrom(Collection<String> start) {
        Set<String> reached = new HashSet<>(start);
        Deque<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            barsAt(waiting.pop()).stream()
                    .flatMap(Joints::nodes)
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        return reached;
    }

    /** Cuts off unsupported lone ends until none is left. */
    private void prune(Set<String> grounded) {
        Set<String> cut = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(grounded);
        while (!waiting.isEmpty()) {
            String node = waiting.pop();
            List<Bar> left = barsAt(node).stream()
                    .filter(bar -> !cut.contains(bar.name()))
                    .toList();
            if (left.size() == 1 && !structure.supports().containsKey(node)) {
                stems.put(node, left.get(0).name());
                cut.add(left.get(0).name());
                nodes(left.get(0)).forEach(waiting::add);
            }
        }
    }

    static Stream<String> nodes(Bar bar) {
        return Stream.of(bar.start().node(), bar.end().node()).filter(node -> !node.isEmpty());
    }

    /** Where the nodes are not placed, two bars of one section are taken to be. */
    boolean inLine(Bar own, Bar other) {
        Optional<Line> line = structure.line(own);
        Optional<Line> next = structure.line(other);
        return (line.isPresent() && next.isPresent())
                ? Math.abs(line.get().direction().dot(next.get().direction())) > STRAIGHT
                : own.section().equals(other.section());
    }

    /** Whether a node has no support, and nothing beyond it but cantilevers. */
    boolean isLoose(String node) {
        return stems.containsKey(node);
    }

    /** Whether a bar is a cantilever that starts from a node, and so cannot hold it. */
    boolean hangsFrom(Bar bar, String node) {
        return nodes(bar).anyMatch(far -> !far.equals(node) && bar.name().equals(stems.get(far)));
    }

    public Structure structure() {
        return structure;
    }

    public List<Bar> barsAt(String node) {
        return bars.getOrDefault(node, List.of());
    }

    /** The node of a bar that is nearer its member's start. */
    public String nodeAtStart(BarSpan span) {
        Bar bar = structure.bar(span.bar());
        return (span.reversed() ? bar.end() : bar.start()).node();
    }
}
