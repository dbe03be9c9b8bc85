package org.castella.engine.mechanics.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/** The frame as columns and beams between junctions, as the hand formulas see it. */
public final class ColumnsAndBeams {
    /** How far a beam reaches from a node, through ridges and splices, and the end at which it stops. */
    public record Reach(double length, JunctionSpan last, Bar.End end) {}

    /** A beam that is not hinged at both ends, with the Euler load of its whole span. */
    public record Beam(JunctionSpan span, double euler) {}

    private final Frame frame;
    private final List<JunctionSpan> spans;
    private final List<JunctionSpan> columns;
    private final List<Beam> beams;
    private final Connections connections;
    private final Map<String, List<JunctionSpan>> atNode = new HashMap<>();

    public ColumnsAndBeams(Frame frame) {
        this.frame = frame;
        connections = new Connections(frame.structure());
        spans = JunctionSpan.in(frame, connections);
        columns = frame.swayAxes().isEmpty()
                ? List.of()
                : spans.stream().filter(span -> span.head().isColumn()).toList();
        spans.forEach(span -> span.ends()
                .forEach(end -> atNode.computeIfAbsent(end.node(), node -> new ArrayList<>())
                        .add(span)));
        beams = spans.stream()
                .filter(span -> !span.head().isColumn() && !span.ends().stream().allMatch(ColumnsAndBeams::isHinge))
                .map(this::beam)
                .toList();
    }

    public List<Beam> beams() {
        return beams;
    }

    /** Whether a bar is a cantilever, or a part of one. */
    public boolean isLoose(FrameBar bar) {
        return bar.bar().nodes().anyMatch(node -> connections.hangsFrom(bar.bar(), node));
    }

    public Frame frame() {
        return frame;
    }

    public List<JunctionSpan> spans() {
        return spans;
    }

    public List<JunctionSpan> columns() {
        return columns;
    }

    public List<JunctionSpan> at(String node) {
        return atNode.getOrDefault(node, List.of());
    }

    /** Whether a span's end is clamped, in one plane, to a support or to another span. */
    public boolean resistsMoment(JunctionSpan span, BendingPlane plane, Bar.End end) {
        Vector3 axis = span.head().axes().x().cross(plane.across(span.head().axes()));
        return end.fixity().toArray()[plane.rotation()] > 0
                && (supportAbout(end.node(), axis) > 0
                        || at(end.node()).stream()
                                .anyMatch(other -> !other.is(span) && !isHinge(other.endAt(end.node()))));
    }

    /** A support's stiffness against turning about an axis; zero where there is none. */
    public double supportAbout(String node, Vector3 axis) {
        Fixity support = frame.structure().supports().get(node);
        if (support == null) {
            return 0;
        }
        double[] shares = {axis.x(), axis.y(), axis.z()};
        return 1
                / IntStream.range(0, 3)
                        .filter(i -> Math.abs(shares[i]) > 1e-3)
                        .mapToDouble(i -> shares[i] * shares[i] / support.toArray()[3 + i])
                        .sum();
    }

    public Reach reach(JunctionSpan beam, String from) {
        Reach reach = new Reach(beam.length(), beam, beam.endAwayFrom(from));
        while (true) {
            String node = reach.end().node();
            JunctionSpan last = reach.last();
            JunctionSpan next = at(node).stream()
                    .filter(other -> !other.is(last))
                    .findFirst()
                    .orElse(beam);
            if (at(node).size() != 2
                    || next.is(beam)
                    || next.head().isColumn()
                    || frame.structure().supports().containsKey(node)) {
                return reach;
            }
            reach = new Reach(reach.length() + next.length(), next, next.endAwayFrom(node));
        }
    }

    private Beam beam(JunctionSpan span) {
        double wholeSpan = span.ends().stream()
                        .mapToDouble(end -> reach(span, end.node()).length())
                        .sum()
                - span.length();
        return new Beam(span, span.euler(frame.mainPlane(span.head())) * Math.pow(span.length() / wholeSpan, 2));
    }

    public static boolean isHinge(Bar.End end) {
        return end.fixity().ry() == 0;
    }
}
