package org.castella.mappers.ifc.analytical.frame;

import java.util.List;
import java.util.Objects;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.jspecify.annotations.Nullable;

/**
 * An IfcStructuralCurveMember, with the bar that it becomes.
 *
 * @param axes the member's own, in which its loads and results are given; the bar's differ where its profile is turned
 * @param line null, like the axes, when the file does not place the member
 * @param inner the nodes that it is connected to between its ends, in order
 */
public record CurveMember(
        Bar bar, @Nullable Line line, @Nullable Axes axes, List<String> inner) {
    CurveMember with(Bar other) {
        return new CurveMember(other, line, axes, inner);
    }

    Line betweenNodes(Nodes nodes) {
        return new Line(nodes.place(bar.start().node()), nodes.place(bar.end().node()));
    }

    /** Whether it ends at a node or passes through it. */
    boolean meets(String node, Nodes nodes) {
        if (line == null || bar.nodes().anyMatch(node::equals) || inner.contains(node)) {
            return line != null;
        }
        Line whole = betweenNodes(nodes);
        double x = whole.along(nodes.place(node));
        return x > Topology.SAME_POINT
                && x < whole.length() - Topology.SAME_POINT
                && whole.distanceTo(nodes.place(node)) <= Topology.SAME_POINT;
    }

    public Line placedLine() {
        return Objects.requireNonNull(line);
    }

    public Axes ownAxes() {
        return Objects.requireNonNull(axes);
    }

    public Axes barAxes() {
        return Axes.of(placedLine().direction(), bar.gamma());
    }

    /** Turns a vector from the member's own axes into the bar's. */
    public Vector3 inBarAxes(Vector3 local) {
        return barAxes().toLocal(ownAxes().toGlobal(local));
    }
}
