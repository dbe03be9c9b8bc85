package org.castella.engine.rules.combinations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.combinations.BeamLine.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The beams of one connected structure, and what carries each. Nodes that columns or posts join move down together, and
 * are one joint here. Where beams meet at a joint that no support holds, the one that is much the stiffer there carries
 * the others.
 */
final class LoadPaths {
    /** A steeper diagonal than this is a post. */
    private static final double PLUMB = Math.cos(Math.toRadians(15));

    /** A bar that slopes more than this can be a truss's diagonal. */
    private static final double SLOPING = Math.sin(Math.toRadians(15));

    private static final double PARALLEL = Math.cos(Math.toRadians(3));

    /** A beam carries another if it is this many times as stiff where they meet. */
    private static final double STIFFER = 2;

    private final Connections connections;
    private final Structure structure;
    private final List<BeamLine> lines = new ArrayList<>();
    private final Map<String, Stop> startOfBar = new HashMap<>();
    private final Map<String, Joint> joints = new HashMap<>();
    private final Map<Section, Double> inertias = new HashMap<>();

    private static final class Joint {
        private final List<String> nodes = new ArrayList<>();
        private final List<Stop> stops = new ArrayList<>();
        private boolean grounded;
        private List<Stop> carriers = List.of();
    }

    /** @param nodes those of one connected structure */
    LoadPaths(Connections connections, Collection<String> nodes) {
        this.connections = connections;
        structure = connections.structure();
        List<Joint> all = new ArrayList<>();
        for (String node : nodes) {
            if (!joints.containsKey(node)) {
                all.add(joint(node));
            }
        }
        for (String node : nodes) {
            for (Bar bar : connections.barsAt(node)) {
                if (isBeam(bar) && !startOfBar.containsKey(bar.name())) {
                    addLine(bar);
                }
            }
        }
        all.stream().filter(joint -> joint.grounded).forEach(this::ground);
        settle(all.stream().filter(joint -> !joint.grounded).toList());
    }

    static boolean areParallel(Vector3 first, Vector3 second) {
        return Math.abs(first.dot(second)) > PARALLEL;
    }

    List<BeamLine> lines() {
        return lines;
    }

    /** The bar's line, and its index there; null for a column. */
    @Nullable
    Stop lineOf(String bar) {
        return startOfBar.get(bar);
    }

    /** The beams that take a load at a node; none where it goes straight to a support. */
    List<Stop> carriersAt(String node) {
        return jointAt(node).carriers;
    }

    /** Every beam that meets the node, or the columns through it. */
    List<Stop> stopsAt(String node) {
        return jointAt(node).stops;
    }

    private Joint jointAt(String node) {
        return Objects.requireNonNull(joints.get(node));
    }

    private Joint joint(String first) {
        Joint joint = new Joint();
        joints.put(first, joint);
        joint.nodes.add(first);
        for (int i = 0; i < joint.nodes.size(); i++) {
            String node = joint.nodes.get(i);
            joint.grounded |= bearsWeight(node);
            connections.barsAt(node).stream()
                    .filter(this::isPost)
                    .flatMap(Bar::nodes)
                    .filter(next -> joints.putIfAbsent(next, joint) == null)
                    .forEach(joint.nodes::add);
        }
        return joint;
    }

    private boolean bearsWeight(String node) {
        Fixity support = structure.supports().get(node);
        return support != null && support.uz() > 0;
    }

    private boolean isPost(Bar bar) {
        return steepness(bar) > PLUMB
                || (connections.isUpright(bar) && bar.nodes().anyMatch(this::bearsWeight));
    }

    private boolean isBeam(Bar bar) {
        return structure.line(bar).isPresent() && !isPost(bar);
    }

    private double steepness(Bar bar) {
        return structure.line(bar).map(line -> Math.abs(line.direction().z())).orElse(0.0);
    }

    private void addLine(Bar seed) {
        Deque<Bar> bars = new ArrayDeque<>(List.of(seed));
        Deque<String> nodes =
                new ArrayDeque<>(List.of(seed.start().node(), seed.end().node()));
        Set<String> taken = new HashSet<>(Set.of(seed.name()));
        for (Bar next = onward(seed, nodes.getLast());
                next != null && taken.add(next.name());
                next = onward(next, nodes.getLast())) {
            bars.addLast(next);
            nodes.addLast(farEnd(next, nodes.getLast()));
        }
        for (Bar next = onward(seed, nodes.getFirst());
                next != null && taken.add(next.name());
                next = onward(next, nodes.getFirst())) {
            bars.addFirst(next);
            nodes.addFirst(farEnd(next, nodes.getFirst()));
        }
        BeamLine line = new BeamLine(structure, List.copyOf(bars), List.copyOf(nodes), this::rigidity);
        lines.add(line);
        for (int i = 0; i < nodes.size(); i++) {
            jointAt(line.nodes().get(i)).stops.add(new Stop(line, i));
            if (i < bars.size()) {
                startOfBar.put(line.bars().get(i).name(), new Stop(line, i));
            }
        }
    }

    private double rigidity(Bar bar) {
        return bar.material().elasticModulus()
                * inertias.computeIfAbsent(
                        bar.section(), section -> section.properties().iy());
    }

    /** Two bars go on from each other if each is the other's straightest way on. */
    private @Nullable Bar onward(Bar bar, String node) {
        Bar next = straightest(bar, node);
        return next != null && bar.equals(straightest(next, node)) ? next : null;
    }

    private @Nullable Bar straightest(Bar bar, String node) {
        List<Bar> ways = connections.barsAt(node).stream()
                .filter(other -> !other.name().equals(bar.name())
                        && isBeam(other)
                        && Continuation.of(structure, bar, other, node) != Continuation.NONE)
                .toList();
        double best = ways.stream()
                .mapToDouble(other -> Continuation.onward(structure, bar, other, node))
                .max()
                .orElse(0);
        List<Bar> straightest = ways.stream()
                .filter(other -> Continuation.onward(structure, bar, other, node) > best - 1e-6)
                .toList();
        return straightest.size() == 1 ? straightest.get(0) : null;
    }

    private static String farEnd(Bar bar, String node) {
        return (bar.start().node().equals(node) ? bar.end() : bar.start()).node();
    }

    private void ground(Joint joint) {
        for (Stop stop : joint.stops) {
            String node = stop.line().nodes().get(stop.index());
            Fixity support = structure.supports().get(node);
            Vector3 along = stop.line().direction();
            boolean clamped =
                    support != null && (Math.abs(along.x()) > Math.abs(along.y()) ? support.ry() : support.rx()) > 0;
            stop.line().support(stop.index(), clamped || joint.nodes.size() > 1);
        }
    }

    /** The stiffest joints first, since each one that is settled stiffens the beams that it carries. */
    private void settle(List<Joint> free) {
        Map<Joint, List<Stop>> chords = new HashMap<>();
        List<Joint> waiting = new ArrayList<>();
        for (Joint joint : free) {
            joint.carriers = joint.stops;
            if (joint.stops.size() > 1) {
                chords.put(joint, inTruss(joint));
            }
        }
        chords.forEach((joint, carriers) -> {
            if (carriers.isEmpty()) {
                waiting.add(joint);
            } else {
                carry(joint, carriers);
            }
        });
        while (!waiting.isEmpty()) {
            double most =
                    waiting.stream().mapToDouble(LoadPaths::stiffness).max().orElse(0);
            if (!(most > 0)) {
                return;
            }
            Map<Joint, List<Stop>> round = new HashMap<>();
            for (Joint joint : waiting) {
                double best = stiffness(joint);
                // The odd ratio keeps regular grids, whose stiffnesses differ by round numbers, off the edge.
                if (best >= 0.53 * most) {
                    round.put(
                            joint,
                            joint.stops.stream()
                                    .filter(stop ->
                                            STIFFER * stop.line().stiffnessAt(stop.index()) >= best * (1 - 1e-6))
                                    .toList());
                }
            }
            round.forEach(LoadPaths::carry);
            waiting.removeIf(round::containsKey);
        }
    }

    private static double stiffness(Joint joint) {
        return joint.stops.stream()
                .mapToDouble(stop -> stop.line().stiffnessAt(stop.index()))
                .max()
                .orElse(0);
    }

    private static void carry(Joint joint, List<Stop> carriers) {
        joint.carriers = carriers;
        joint.stops.stream()
                .filter(stop -> !carriers.contains(stop))
                .forEach(stop -> stop.line().support(stop.index(), false));
    }

    /** A diagonal and the chords in its plane work as one, so none of them carries another. Empty outside a truss. */
    private List<Stop> inTruss(Joint joint) {
        return joint.stops.stream()
                .filter(stop -> joint.stops.stream()
                        .anyMatch(other -> !other.equals(stop)
                                && areParallel(
                                        stop.line().direction(), other.line().direction())
                                && (isDiagonal(stop) || isDiagonal(other))))
                .toList();
    }

    private boolean isDiagonal(Stop stop) {
        List<Bar> bars = stop.line().bars();
        return steepness(bars.get(Math.min(stop.index(), bars.size() - 1))) > SLOPING
                || steepness(bars.get(Math.max(stop.index() - 1, 0))) > SLOPING;
    }
}
