package org.castella.engine.mechanics.frame;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/** A member's bars between two junctions: a storey of a column, or a span of a beam. */
public record JunctionSpan(List<FrameBar> bars) {
    private static final double ROUND_OFF = 1e-9;

    /** A junction is a node with a support, a hinge or another member. */
    static List<JunctionSpan> in(Frame frame) {
        List<JunctionSpan> runs = new ArrayList<>();
        for (FrameMember member : frame.members()) {
            List<FrameBar> bars = frame.barsOf(member);
            int first = 0;
            for (int i = 0; i < bars.size(); i++) {
                Bar.End end = bars.get(i).last();
                if (i + 1 == bars.size()
                        || frame.barsAt(end.node()).size() > 2
                        || frame.structure().supports().containsKey(end.node())
                        || !end.fixity().equals(Fixity.FIXED)
                        || !bars.get(i + 1).first().fixity().equals(Fixity.FIXED)) {
                    runs.add(new JunctionSpan(bars.subList(first, i + 1)));
                    first = i + 1;
                }
            }
        }
        return List.copyOf(runs);
    }

    /** Far cheaper than comparing their bars. */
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

    public List<Bar.End> ends() {
        return List.of(head().first(), tail().last());
    }

    public double length() {
        return tail().to() - head().from();
    }

    public Bar.End endAt(String node) {
        return head().first().node().equals(node) ? head().first() : tail().last();
    }

    Bar.End endAwayFrom(String node) {
        return head().first().node().equals(node) ? tail().last() : head().first();
    }

    /** Between its nodes. */
    public double height(Frame frame) {
        return Math.abs(frame.place(tail().last().node()).z()
                - frame.place(head().first().node()).z());
    }

    /** How far its last node moves from its first. */
    public Vector3 drift(Frame frame, double[] movements) {
        return FrameState.vector(movements, 6 * frame.number(tail().last().node()))
                .minus(FrameState.vector(
                        movements, 6 * frame.number(head().first().node())));
    }

    /** The greatest along it; zero when it is next to none. */
    public double compression(FrameMesh mesh, FrameState state) {
        double most = 0;
        for (FrameBar bar : bars) {
            for (Segment segment : mesh.segmentsOf(bar)) {
                most = Math.max(most, Math.abs(state.axialRise(segment)) - state.meanAxial(segment));
            }
        }
        return most > ROUND_OFF * euler(Flexure.WEB) ? most : 0;
    }

    /** Its Euler load with both ends pinned. */
    public double euler(Flexure plane) {
        return Math.PI * Math.PI * owner().ei(plane) / (length() * length());
    }
}
