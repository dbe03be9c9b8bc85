package org.castella.engine.assembly.runs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Finds which members go on from which. */
final class BarLines {
    /** Bars of different sections make one cranked member only if it turns by less than this. */
    private static final double SLIGHT_CRANK = Math.cos(Math.toRadians(25));

    /** A loose end with less than this share of its neighbour's forces only hangs there. */
    private static final double UNLOADED = 0.02;

    /** Without coordinates, a force that changes by less than this share of its greatest passes the node. */
    private static final double CONTINUOUS = 0.05;

    /** The step in a beam's axial force that is allowed besides, as a share of its shear. */
    private static final double BRACED = 0.25;

    /** A truss's diagonal has an axial force of this many times its shear. */
    private static final double TRUSS = 10;

    private record End(String member, boolean atStart) {}

    private record Pair(Bar first, Bar second, double onward) {}

    private final Connections connections;
    private final Structure structure;
    private final BarEnds forces;
    private final boolean placed;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<End, End> partners = new HashMap<>();

    private BarLines(List<Entry> given, Connections connections, BarEnds forces, boolean placed) {
        this.connections = connections;
        this.structure = connections.structure();
        this.forces = forces;
        this.placed = placed;
        given.forEach(entry -> entries.put(entry.member().name(), entry));
        given.stream()
                .flatMap(entry -> Stream.of(entry.node(true), entry.node(false)))
                .distinct()
                .forEach(this::pairAt);
    }

    /** Each member is in one line, which runs the way that its earliest member does. */
    static List<BarLine> of(List<Entry> entries, Connections connections, BarEnds forces, boolean placed) {
        BarLines finder = new BarLines(entries, connections, forces, placed);
        Set<String> taken = new HashSet<>();
        List<BarLine> lines = new ArrayList<>();
        for (Entry entry : entries) {
            if (taken.add(entry.member().name())) {
                Deque<BarLine.Link> links = new ArrayDeque<>(List.of(new BarLine.Link(entry, false, false)));
                finder.extend(links, false, taken);
                finder.extend(links, true, taken);
                lines.add(new BarLine(connections.structure(), List.copyOf(links)));
            }
        }
        return lines;
    }

    private void extend(Deque<BarLine.Link> links, boolean backwards, Set<String> taken) {
        while (true) {
            BarLine.Link link = backwards ? links.getFirst() : links.getLast();
            boolean atStart = backwards != link.reversed();
            End next = partners.get(new End(link.entry().member().name(), atStart));
            if (next == null || !taken.add(next.member())) {
                return;
            }
            Entry entry = Objects.requireNonNull(entries.get(next.member()));
            boolean opposed = placed
                    ? top(link.entry(), atStart).dot(top(entry, next.atStart())) < 0
                    : isOpposed(
                            structure.bar(link.entry().span(atStart).bar()),
                            structure.bar(entry.span(next.atStart()).bar()),
                            entry.node(next.atStart()));
            BarLine.Link added = new BarLine.Link(entry, next.atStart() == backwards, link.turned() != opposed);
            if (backwards) {
                links.addFirst(added);
            } else {
                links.addLast(added);
            }
        }
    }

    private Vector3 top(Entry entry, boolean atStart) {
        BarSpan span = entry.span(atStart);
        return BarEnds.axes(structure, structure.bar(span.bar()), false, span.turned())
                .z();
    }

    private void pairAt(String node) {
        List<Bar> all = connections.barsAt(node);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (int j = i + 1; j < all.size(); j++) {
                Bar first = all.get(i);
                Bar second = all.get(j);
                if (canJoin(first, second, node)
                        && canJoin(second, first, node)
                        && (placed ? goesOn(first, second, node) : passesForces(first, second, node))) {
                    pairs.add(
                            new Pair(first, second, placed ? Continuation.onward(structure, first, second, node) : 0));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::onward).reversed());
        for (Pair pair : pairs) {
            End first = end(pair.first(), node);
            End second = end(pair.second(), node);
            if (!partners.containsKey(first) && !partners.containsKey(second)) {
                partners.put(first, second);
                partners.put(second, first);
            }
        }
    }

    private End end(Bar bar, String node) {
        Entry entry = forces.entry(bar);
        return new End(entry.member().name(), entry.node(true).equals(node));
    }

    private boolean canJoin(Bar bar, Bar other, String node) {
        Entry entry = forces.entry(bar);
        boolean atStart = entry.node(true).equals(node);
        return (atStart || entry.node(false).equals(node))
                && !entry.member().name().equals(forces.entry(other).member().name())
                && !bar.tensionOnly()
                && entry.typedEnd(atStart) != Restraints.End.FREE
                && !(connections.hangsFrom(bar, node) && isUnloadedBeside(bar, other));
    }

    private boolean isUnloadedBeside(Bar bar, Bar other) {
        return strain(bar) <= UNLOADED * strain(other);
    }

    /** Its forces as one figure: moments, and the axial force on a lever of a tenth of a metre. */
    private double strain(Bar bar) {
        return forces.greatest(bar, Component.MY)
                + forces.greatest(bar, Component.MZ)
                + 100 * forces.greatest(bar, Component.N);
    }

    /** A crank counts where nothing else explains it: not over a column, and not where diagonals meet a chord. */
    private boolean goesOn(Bar first, Bar second, String node) {
        return switch (Continuation.of(structure, first, second, node)) {
            case STRAIGHT -> true;
            case NONE -> false;
            case CRANKED ->
                !connections.standsStill(node)
                        && (section(first).equals(section(second))
                                || Continuation.onward(structure, first, second, node) > SLIGHT_CRANK)
                        && !hasChord(first, node);
        };
    }

    /** Whether a straight member passes the node in a bar's own plane. */
    private boolean hasChord(Bar bar, String node) {
        Vector3 normal = structure.axes(bar).orElseThrow().y();
        List<Bar> inPlane = connections.barsAt(node).stream()
                .filter(other ->
                        Math.abs(Continuation.away(structure, other, node).dot(normal)) < Surroundings.IN_PLANE)
                .filter(other -> !connections.hangsFrom(other, node))
                .toList();
        return inPlane.stream()
                .anyMatch(one -> inPlane.stream()
                        .anyMatch(other -> Continuation.of(structure, one, other, node) == Continuation.STRAIGHT));
    }

    /** Without coordinates: bars of one section between which the moment and the axial force pass unchanged, or a truss's chord. */
    private boolean passesForces(Bar first, Bar second, String node) {
        if (!section(first).equals(section(second)) || !forces.hasForces(first) || !forces.hasForces(second)) {
            return false;
        }
        boolean bent = !forces.hasNoMoment(first, node);
        boolean pushed =
                Math.min(forces.greatestAt(first, node, Component.N), forces.greatestAt(second, node, Component.N))
                        > BarEnds.LEAST_MOMENT;
        return ((connections.barsAt(node).size() == 2 || bent || pushed)
                        && (passes(forces, first, second, node, Component.MY) || isOpposed(first, second, node))
                        && passes(forces, first, second, node, Component.N))
                || isChord(connections, forces, first, second, node);
    }

    /** A column's bar that is drawn downwards has its moments the other way round. */
    private boolean isOpposed(Bar first, Bar second, String node) {
        return !passes(forces, first, second, node, Component.MY)
                && forces.isAxial(first, 0.5)
                && matches(forces, first, second, node, Component.MY, -1);
    }

    /** Whether, by the forces, a truss's web meets a line at a node inside it. */
    static boolean isPanelPoint(Surroundings around, BarLine line, int node) {
        return !line.isEnd(node)
                && isChord(
                        around.connections(),
                        around.forces(),
                        line.leg(node - 1).bar(),
                        line.leg(node).bar(),
                        line.name(node));
    }

    /** The two most loaded bars of one section at a node, whose difference a diagonal takes. */
    private static boolean isChord(Connections connections, BarEnds forces, Bar first, Bar second, String node) {
        List<Bar> others = connections.barsAt(node).stream()
                .filter(bar -> !bar.equals(first) && !bar.equals(second) && forces.hasForces(bar))
                .toList();
        Section section = forces.entry(first).member().section();
        double most = Math.max(forces.greatest(first, Component.N), forces.greatest(second, Component.N));
        double least = Math.min(forces.greatest(first, Component.N), forces.greatest(second, Component.N));
        List<Bar> web =
                others.stream().filter(bar -> forces.isAxial(bar, TRUSS)).toList();
        return (forces.isChordLike(first) || forces.isChordLike(second))
                && !web.isEmpty()
                && web.stream()
                                .mapToDouble(bar -> forces.greatest(bar, Component.N))
                                .sum()
                        >= (most - least) * (1 - CONTINUOUS)
                && web.stream()
                        .noneMatch(bar -> forces.entry(bar)
                                        .member()
                                        .section()
                                        .properties()
                                        .area()
                                > section.properties().area())
                && others.stream()
                        .noneMatch(bar -> forces.entry(bar).member().section().equals(section)
                                && forces.greatest(bar, Component.N) > least);
    }

    /** Whether a force is the same on both sides of a node, under every ULS combination. */
    static boolean passes(BarEnds forces, Bar first, Bar second, String node, Component component) {
        return matches(forces, first, second, node, component, 1);
    }

    /** The shear changes its sign with the direction in which a member is measured, and with the flange that is its top. */
    static boolean passesShear(BarEnds forces, BarLine line, int node) {
        BarLine.Leg before = line.leg(node - 1);
        BarLine.Leg after = line.leg(node);
        boolean opposed = (before.link().reversed() != after.link().reversed())
                != (before.link().turned() != after.link().turned());
        return matches(forces, before.bar(), after.bar(), line.name(node), Component.VZ, opposed ? -1 : 1);
    }

    private static boolean matches(BarEnds forces, Bar first, Bar second, String node, Component component, int sign) {
        ToDoubleFunction<Component> greatest =
                force -> Math.max(forces.greatest(first, force), forces.greatest(second, force));
        // Bracing on plan changes a beam's axial force a little; at a knee it changes by as much as the shear.
        double slack = CONTINUOUS * greatest.applyAsDouble(component)
                + (component == Component.MY ? BarEnds.LEAST_MOMENT : 100)
                + (component == Component.N && !forces.hasNoMoment(first, node)
                        ? BRACED * greatest.applyAsDouble(Component.VZ)
                        : 0);
        return forces.ultimate().stream()
                .allMatch(combination -> Math.abs(component.of(forces.at(first, node, combination))
                                - sign * component.of(forces.at(second, node, combination)))
                        <= slack);
    }

    private Section section(Bar bar) {
        return forces.entry(bar).member().section();
    }
}
