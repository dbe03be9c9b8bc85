package org.castella.engine.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.member.BarSpan;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Structure;

/** Which bars meet at each node of a structure. */
public final class Joints {
    private final Structure structure;
    private final Map<String, List<Bar>> bars = new HashMap<>();

    public Joints(Structure structure) {
        this.structure = structure;
        for (Bar bar : structure.bars().values()) {
            Stream.of(bar.start().node(), bar.end().node())
                    .filter(node -> !node.isEmpty())
                    .forEach(node ->
                            bars.computeIfAbsent(node, key -> new ArrayList<>()).add(bar));
        }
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
