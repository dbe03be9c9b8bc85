package org.castella.engine.mechanics.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/**
 * Bars in a line between two junctions: a storey of a column, or a span of a beam.
 *
 * @param nodes in order, one more than the bars; a bar of another member may run against them
 */
public record JunctionSpan(List<FrameBar> bars, List<String> nodes) {
    private static final double ROUND_OFF = 1e-9;

    /** A junction is a node with a support, a hinge, a crank, or another bar that does not just hang there. */
    static List<JunctionSpan> in(Frame frame, Connections connections) {
        List<JunctionSpan> spans = new ArrayList<>();
        BitSet taken = new BitSet();
        for (FrameBar first : frame.bars()) {
            if (taken.get(first.index())) {
                continue;
            }
            taken.set(first.index());
            Deque<FrameBar> bars = new ArrayDeque<>(List.of(first));
            Deque<String> nodes =
                    new ArrayDeque<>(List.of(first.first().node(), first.last().node()));
            for (boolean forwards : new boolean[] {true, false}) {
                while (true) {
                    String node = forwards ? nodes.getLast() : nodes.getFirst();
                    FrameBar next = onward(frame, connections, forwards ? bars.getLast() : bars.getFirst(), node)
                            .filter(bar -> !taken.get(bar.index()))
                            .orElse(null);
                    if (next == null) {
                        break;
                    }
                    taken.set(next.index());
                    String far = (next.first().node().equals(node) ? next.last() : next.first()).node();
                    if (forwards) {
                        bars.addLast(next);
                        nodes.addLast(far);
                    } else {
                        bars.addFirst(next);
                        nodes.addFirst(far);
                    }
                }
            }
            spans.add(new JunctionSpan(List.copyOf(bars), List.copyOf(nodes)));
        }
        return List.copyOf(spans);
    }

    private static Optional<FrameBar> onward(Frame frame, Connections connections, FrameBar bar, String node) {
        Predicate<FrameBar> goesOn =
                other -> other.owner().index() == bar.owner().index()
                        || Continuation.of(frame.structure(), bar.bar(), other.bar(), node) == Continuation.STRAIGHT;
        List<FrameBar> others = frame.barsAt(node).stream()
                .filter(other -> other.index() != bar.index()
                        && (goesOn.test(other) || !connections.hangsFrom(other.bar(), node)))
                .toList();
        return others.stream()
                .findFirst()
                .filter(other -> others.size() == 1
                        && goesOn.test(other)
                        && !frame.structure().supports().containsKey(node)
                        && Stream.of(bar, other)
                                .allMatch(
                                        each -> each.bar().endAt(node).fixity().equals(Fixity.FIXED)));
    }

    /** Whether two are the same span. This is far cheaper than equals, which compares all their bars. */
    public boolean is(JunctionSpan other) {
        return head().index() == other.head().index();
    }

    public FrameBar head() {
        return bars.get(0);
    }

    public FrameBar tail() {
        return bars.get(bars.size() - 1);
    }

    public FrameMember owner() {
        return head().owner();
    }

    public Bar.End first() {
        return head().bar().endAt(nodes.get(0));
    }

    public Bar.End last() {
        return tail().bar().endAt(nodes.get(bars.size()));
    }

    public List<Bar.End> ends() {
        return List.of(first(), last());
    }

    public double length() {
        return bars.stream().mapToDouble(FrameBar::length).sum();
    }

    /** Whether one of its bars, by its place in the list, runs the way that it does. */
    public boolean isForward(int bar) {
        return bars.get(bar).first().node().equals(nodes.get(bar));
    }

    public Bar.End endAt(String node) {
        return first().node().equals(node) ? first() : last();
    }

    Bar.End endAwayFrom(String node) {
        return first().node().equals(node) ? last() : first();
    }

    /** The difference in level between its end nodes. */
    public double height(Frame frame) {
        return Math.abs(
                frame.place(last().node()).z() - frame.place(first().node()).z());
    }

    /** How far its last node moves from its first. */
    public Vector3 drift(Frame frame, double[] movements) {
        return FrameState.vector(movements, 6 * frame.number(last().node()))
                .minus(FrameState.vector(movements, 6 * frame.number(first().node())));
    }

    /** The greatest compression along it; zero when that is round-off. */
    public double compression(FrameMesh mesh, FrameState state) {
        double most = 0;
        for (FrameBar bar : bars) {
            for (BarSegment segment : mesh.segmentsOf(bar)) {
                most = Math.max(most, Math.abs(state.axialRise(segment)) - state.meanAxial(segment));
            }
        }
        return most > ROUND_OFF * euler(BendingPlane.WEB) ? most : 0;
    }

    /** Its Euler load with both ends pinned. */
    public double euler(BendingPlane plane) {
        return Math.PI
                * Math.PI
                * bars.stream().mapToDouble(bar -> bar.owner().ei(plane)).min().orElseThrow()
                / (length() * length());
    }
}
