package org.castella.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Fixity;
import org.castella.engine.structure.Vector3;

/** A member's bars between two junctions: a storey of a column, or a span of a beam. */
record Run(List<FrameBar> bars) {
    private static final double ROUND_OFF = 1e-9;

    /** A junction is a node with a support, a hinge or another member. */
    static List<Run> in(Frame frame) {
        List<Run> runs = new ArrayList<>();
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
                    runs.add(new Run(bars.subList(first, i + 1)));
                    first = i + 1;
                }
            }
        }
        return List.copyOf(runs);
    }

    /** Far cheaper than comparing their bars. */
    boolean is(Run other) {
        return head().index() == other.head().index();
    }

    FrameBar head() {
        return bars.get(0);
    }

    FrameBar tail() {
        return bars.get(bars.size() - 1);
    }

    FrameMember owner() {
        return head().owner();
    }

    List<Bar.End> ends() {
        return List.of(head().first(), tail().last());
    }

    double length() {
        return tail().to() - head().from();
    }

    Bar.End endAt(String node) {
        return head().first().node().equals(node) ? head().first() : tail().last();
    }

    Bar.End endAwayFrom(String node) {
        return head().first().node().equals(node) ? tail().last() : head().first();
    }

    /** Between its nodes. */
    double height(Frame frame) {
        return Math.abs(frame.place(tail().last().node()).z()
                - frame.place(head().first().node()).z());
    }

    /** How far its last node moves from its first. */
    Vector3 drift(Frame frame, double[] movements) {
        return State.vector(movements, 6 * frame.number(tail().last().node()))
                .minus(State.vector(movements, 6 * frame.number(head().first().node())));
    }

    /** The greatest along it; zero when it is next to none. */
    double compression(Mesh mesh, State state) {
        double most = 0;
        for (FrameBar bar : bars) {
            for (Segment segment : mesh.segmentsOf(bar)) {
                most = Math.max(most, Math.abs(state.axialRise(segment)) - state.meanAxial(segment));
            }
        }
        return most > ROUND_OFF * euler(Flexure.WEB) ? most : 0;
    }

    /** Its Euler load with both ends pinned. */
    double euler(Flexure plane) {
        return Math.PI * Math.PI * owner().ei(plane) / (length() * length());
    }
}
