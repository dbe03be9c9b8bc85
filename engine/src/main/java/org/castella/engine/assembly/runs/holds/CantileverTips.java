package org.castella.engine.assembly.runs.holds;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.structure.Vector3;

/**
 * Tells a cantilever's tip from an end that rests on something. All the ends are pushed together, and a tip is one
 * whose own bar carries its push.
 */
final class CantileverTips {
    /** The share of its push above which an end carries itself. */
    private static final double OWN_SHARE = 1.0 / 3;

    private CantileverTips() {}

    /** Those of one family's ends that are tips. */
    static List<NodeInPlane> among(List<NodeInPlane> ends, StickModel model) {
        List<FrameState> pushed = Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
                .map(axis -> {
                    double[] load = new double[model.mesh().size()];
                    ends.stream().map(NodeInPlane::name).distinct().forEach(node -> model.push(load, node, axis));
                    FrameState state = new FrameState(model.mesh());
                    state.move(model.mesh(), model.factor().solve(load));
                    return state;
                })
                .toList();
        return ends.stream()
                .filter(end -> {
                    BarSegment segment =
                            model.segment(end.line().leg(end.node()).bar());
                    int at = BarSegment.FORCES * segment.index() + end.plane().moments();
                    double[] shears = pushed.stream()
                            .mapToDouble(state -> (state.forces()[at + 1] - state.forces()[at]) / segment.length())
                            .toArray();
                    // A root is pushed along by its own tip; a tip pushes back.
                    double sense = segment.bar().first().node().equals(end.name()) ? 1 : -1;
                    return sense
                                    * FrameState.vector(shears, 0)
                                            .dot(end.plane()
                                                    .across(segment.bar().axes()))
                            > OWN_SHARE;
                })
                .toList();
    }
}
