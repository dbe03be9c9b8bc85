package org.castella.engine.rules.combinations;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Beams that go on from one another, end to end, and the nodes at which something carries them. */
final class BeamLine {
    private final List<Bar> bars;
    private final List<String> nodes;
    private final List<Vector3> places;
    private final double[] distances;
    private final double rigidity;

    /** Indices of nodes. */
    private final TreeSet<Integer> supports = new TreeSet<>();

    /** The supports that can hold a cantilever by themselves. */
    private final Set<Integer> roots = new HashSet<>();

    /** One of a line's nodes. */
    record Stop(BeamLine line, int index) {}

    /** @param nodes one more than the bars, in their order */
    BeamLine(Structure structure, List<Bar> bars, List<String> nodes, ToDoubleFunction<Bar> rigidityOf) {
        this.bars = List.copyOf(bars);
        this.nodes = List.copyOf(nodes);
        places = nodes.stream()
                .map(node -> Objects.requireNonNull(structure.nodes().get(node)))
                .toList();
        distances = new double[nodes.size()];
        double sum = 0;
        for (int i = 0; i < bars.size(); i++) {
            double length = structure.length(bars.get(i));
            distances[i + 1] = distances[i] + length;
            sum += length * rigidityOf.applyAsDouble(bars.get(i));
        }
        rigidity = sum / distances[bars.size()];
    }

    List<Bar> bars() {
        return bars;
    }

    List<String> nodes() {
        return nodes;
    }

    Vector3 place(int node) {
        return places.get(node);
    }

    /** On plan, from its first node to its last. */
    Vector3 direction() {
        Vector3 chord = places.get(bars.size()).minus(places.get(0));
        return Math.hypot(chord.x(), chord.y()) == 0 ? Vector3.X : new Vector3(chord.x(), chord.y(), 0).unit();
    }

    void support(int node, boolean isRoot) {
        supports.add(node);
        if (isRoot) {
            roots.add(node);
        }
    }

    NavigableSet<Integer> supports() {
        return Collections.unmodifiableNavigableSet(supports);
    }

    /** The nodes that bound its spans and overhangs, in order. */
    List<Integer> bounds() {
        TreeSet<Integer> bounds = new TreeSet<>(supports);
        bounds.add(0);
        bounds.add(bars.size());
        return List.copyOf(bounds);
    }

    /** Whether a moment passes over any support. */
    boolean isContinuous() {
        return supports.stream().anyMatch(node -> node > 0 && node < bars.size() && isRigidAt(node));
    }

    /** Roughly, the force that moves a node down by 1 mm on the supports known so far; zero where they let it fall. */
    double stiffnessAt(int node) {
        Integer before = supports.floor(node);
        Integer after = supports.ceiling(node);
        if (node > 0 && node < bars.size() && !isRigidAt(node)) {
            return 0;
        }
        if (before != null && after != null) {
            double a = distances[node] - distances[before];
            double b = distances[after] - distances[node];
            return 3 * rigidity * (a + b) / (a * a * b * b);
        }
        Integer root = before != null ? before : after;
        if (root == null) {
            return 0;
        }
        boolean held = roots.contains(root) || (supports.size() > 1 && isRigidAt(root));
        return held && bends(root < node ? root : root - 1, root)
                ? 3 * rigidity / Math.pow(Math.abs(distances[node] - distances[root]), 3)
                : 0;
    }

    private boolean isRigidAt(int node) {
        return bends(node - 1, node) && bends(node, node);
    }

    private boolean bends(int bar, int node) {
        return bars.get(bar).endAt(nodes.get(node)).fixity().ry() > 0;
    }
}
