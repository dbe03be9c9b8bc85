package org.castella.engine.assembly.runs.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * A line of members that go on from one another, with their bars in order. Its nodes are numbered from 0. Lines are
 * compared by identity.
 */
public final class BarLine {
    /** A member of the line, and which way it lies. */
    public record Link(MemberOfBars entry, boolean reversed, boolean turned) {
        String node(boolean first) {
            return entry.node(first != reversed);
        }
    }

    /** A bar of the line, where along it, and which way it lies. */
    public record Leg(Bar bar, Link link, double from, double to, boolean reversed, boolean turned) {
        public Bar.End end(boolean first) {
            return first == reversed ? bar.end() : bar.start();
        }

        public Member member() {
            return link.entry().member();
        }
    }

    private record NodeAndPlane(int node, BendingPlane plane) {}

    private final Structure structure;
    private final List<Link> links;
    private final List<Leg> legs = new ArrayList<>();
    private final Set<String> bars = new HashSet<>();
    private final Map<NodeAndPlane, Vector3> directions = new HashMap<>();

    public BarLine(Structure structure, List<Link> links) {
        this.structure = structure;
        this.links = links;
        double start = 0;
        for (Link link : links) {
            Member member = link.entry().member();
            for (int i = 0; i < member.bars().size(); i++) {
                BarSpan span = member.bars().get(link.reversed() ? member.bars().size() - 1 - i : i);
                double from = start + (link.reversed() ? member.length() - span.start() - span.length() : span.start());
                legs.add(new Leg(
                        structure.bar(span.bar()),
                        link,
                        i == 0 ? start : from,
                        from + span.length(),
                        span.reversed() != link.reversed(),
                        span.turned() != link.turned()));
                bars.add(span.bar());
            }
            start += member.length();
        }
    }

    public List<Link> links() {
        return links;
    }

    public List<Leg> legs() {
        return legs;
    }

    /** The number of its last node. */
    public int last() {
        return legs.size();
    }

    public boolean isEnd(int node) {
        return node == 0 || node == last();
    }

    public boolean has(Bar bar) {
        return bars.contains(bar.name());
    }

    public double length() {
        return x(last());
    }

    public double x(int node) {
        return node == last() ? legs.get(node - 1).to() : legs.get(node).from();
    }

    /** A node's name; empty where the inputs give none. */
    public String name(int node) {
        return leg(node).end(node != last()).node();
    }

    /** The leg that starts at a node; at the last, the one that ends there. */
    public Leg leg(int node) {
        return legs.get(Math.min(node, last() - 1));
    }

    /** The one or two legs at a node. */
    public List<Leg> legsAt(int node) {
        return legs.subList(Math.max(0, node - 1), Math.min(last(), node + 1));
    }

    /** Whether two members meet at a node. */
    public boolean isBetweenMembers(int node) {
        return !isEnd(node)
                && !legs.get(node - 1)
                        .member()
                        .name()
                        .equals(legs.get(node).member().name());
    }

    /** Whether a node inside it lets it kink in the web's plane. */
    public boolean isHinge(int node) {
        return !isEnd(node)
                && (legs.get(node - 1).end(false).fixity().ry() != Fixity.RIGID
                        || legs.get(node).end(true).fixity().ry() != Fixity.RIGID);
    }

    /** A bar's axes, with x along the line and z to its top flange. The nodes must have coordinates. */
    public Axes axes(Leg leg) {
        return ForcesByBar.axes(structure, leg.bar(), leg.reversed(), leg.turned());
    }

    /** The direction in which a node moves as the line bends in a plane. The nodes must have coordinates. */
    public Vector3 across(int node, BendingPlane plane) {
        return directions.computeIfAbsent(
                new NodeAndPlane(node, plane),
                unused -> legsAt(node).stream()
                        .map(leg -> plane.across(axes(leg)))
                        .reduce(Vector3.ZERO, Vector3::plus)
                        .unit());
    }

    public boolean isUpright() {
        return structure.axes(legs.get(0).bar()).filter(Axes::isUpright).isPresent();
    }

    /** Whether the line turns at a node; false without coordinates. */
    public boolean isCranked(int node) {
        return !isEnd(node)
                && structure.line(legs.get(node).bar()).isPresent()
                && Continuation.of(
                                structure,
                                legs.get(node - 1).bar(),
                                legs.get(node).bar(),
                                name(node))
                        != Continuation.STRAIGHT;
    }

    /** The least E I of its bars. */
    public double stiffness(BendingPlane plane) {
        return legs.stream()
                .mapToDouble(leg -> leg.member().material().elasticModulus()
                        * (plane == BendingPlane.WEB
                                ? leg.member().section().inAnalysis().iy()
                                : leg.member().section().inAnalysis().iz()))
                .min()
                .orElseThrow();
    }

    /** The members that lie between two of the nodes at which members meet or end. */
    public List<Run.Part> parts(int from, int to) {
        List<Run.Part> parts = new ArrayList<>();
        double start = 0;
        for (int node = from; node < to; node++) {
            if (node == from || isBetweenMembers(node)) {
                Link link = legs.get(node).link();
                parts.add(new Run.Part(
                        link.entry().loaded(), start, link.reversed(), link.turned(), slope(legs.get(node), from, to)));
                start += link.entry().member().length();
            }
        }
        return List.copyOf(parts);
    }

    private double slope(Leg leg, int from, int to) {
        if (legs.stream().anyMatch(each -> structure.line(each.bar()).isEmpty())) {
            return 0;
        }
        Vector3 chord = legs.subList(from, to).stream()
                .map(each -> axes(each).x().times(each.to() - each.from()))
                .reduce(Vector3.ZERO, Vector3::plus);
        return Math.atan2(-chord.dot(axes(leg).z()), chord.dot(axes(leg).x()));
    }
}
