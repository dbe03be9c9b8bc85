package org.castella.engine.assembly.runs.lines;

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
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Joins members into lines, by their directions where the nodes have coordinates, and else by their forces. */
public final class LineFinder {
    /** Bars of different sections make one cranked member only if it turns by less than this. */
    private static final double SLIGHT_CRANK = Math.cos(Math.toRadians(25));

    /** A loose end with less than this share of its neighbour's forces only hangs there. */
    private static final double UNLOADED = 0.02;

    private record End(String member, boolean atStart) {}

    private record Pair(Bar first, Bar second, double onward) {}

    private final Connections connections;
    private final Structure structure;
    private final ForcesByBar forces;
    private final ForceContinuity continuity;
    private final boolean placed;
    private final Map<String, MemberOfBars> entries = new LinkedHashMap<>();
    private final Map<End, End> partners = new HashMap<>();

    private LineFinder(List<MemberOfBars> given, Connections connections, ForcesByBar forces, boolean placed) {
        this.connections = connections;
        this.structure = connections.structure();
        this.forces = forces;
        this.placed = placed;
        continuity = new ForceContinuity(connections, forces);
        given.forEach(entry -> entries.put(entry.member().name(), entry));
        given.stream()
                .flatMap(entry -> Stream.of(entry.node(true), entry.node(false)))
                .distinct()
                .forEach(this::pairAt);
    }

    /** Each member is in one line, which runs the way that its earliest member does. */
    public static List<BarLine> of(
            List<MemberOfBars> entries, Connections connections, ForcesByBar forces, boolean placed) {
        LineFinder finder = new LineFinder(entries, connections, forces, placed);
        Set<String> taken = new HashSet<>();
        List<BarLine> lines = new ArrayList<>();
        for (MemberOfBars entry : entries) {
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
            MemberOfBars entry = Objects.requireNonNull(entries.get(next.member()));
            boolean opposed = placed
                    ? top(link.entry(), atStart).dot(top(entry, next.atStart())) < 0
                    : continuity.isOpposed(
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

    private Vector3 top(MemberOfBars entry, boolean atStart) {
        BarSpan span = entry.span(atStart);
        return ForcesByBar.axes(structure, structure.bar(span.bar()), false, span.turned())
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
                        && (placed ? goesOn(first, second, node) : continuity.goesOn(first, second, node))) {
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
        MemberOfBars entry = forces.entry(bar);
        return new End(entry.member().name(), entry.node(true).equals(node));
    }

    private boolean canJoin(Bar bar, Bar other, String node) {
        MemberOfBars entry = forces.entry(bar);
        boolean atStart = entry.node(true).equals(node);
        return (atStart || entry.node(false).equals(node))
                && !entry.member().name().equals(forces.entry(other).member().name())
                && !bar.tensionOnly()
                && entry.typedEnd(atStart) != Restraints.End.FREE
                && !(connections.hangsFrom(bar, node) && isUnloadedBeside(bar, other));
    }

    private boolean isUnloadedBeside(Bar bar, Bar other) {
        return forceLevel(bar) <= UNLOADED * forceLevel(other);
    }

    /** A bar's forces as one figure: its moments, plus its axial force on a lever of 100 mm. */
    private double forceLevel(Bar bar) {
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
                        && (forces.section(first).equals(forces.section(second))
                                || Continuation.onward(structure, first, second, node) > SLIGHT_CRANK)
                        && !hasChord(first, node);
        };
    }

    /** Whether a straight member passes the node in a bar's own plane. */
    private boolean hasChord(Bar bar, String node) {
        Vector3 normal = structure.axes(bar).orElseThrow().y();
        List<Bar> inPlane = connections.barsAt(node).stream()
                .filter(other ->
                        Math.abs(Continuation.away(structure, other, node).dot(normal)) < ConnectedStructure.IN_PLANE)
                .filter(other -> !connections.hangsFrom(other, node))
                .toList();
        return inPlane.stream()
                .anyMatch(one -> inPlane.stream()
                        .anyMatch(other -> Continuation.of(structure, one, other, node) == Continuation.STRAIGHT));
    }
}
