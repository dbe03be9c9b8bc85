package org.castella.engine.assembly.runs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;

/**
 * Decides how a plane frame's joints act out of its plane, of which its releases say nothing. There a chord goes on
 * through its pins, and every joint passes shear and twist. A bar that ends at a pin stays hinged, which is on the safe
 * side.
 */
final class PlaneFrameJoints {
    /** The least share of an axis that lies along the plane's normal. */
    private static final double ACROSS = 0.999;

    private record End(String bar, String node) {}

    private PlaneFrameJoints() {}

    static ConnectedStructure closed(ConnectedStructure connected, List<BarLine> lines) {
        Structure structure = connected.structure();
        if (structure.plane() == Structure.Plane.SPACE) {
            return connected;
        }
        Set<End> inner = new HashSet<>();
        for (BarLine line : lines) {
            for (int node = 1; node < line.last(); node++) {
                String name = line.name(node);
                if (!connected.isSupported(name)) {
                    line.legsAt(node).forEach(leg -> inner.add(new End(leg.bar().name(), name)));
                }
            }
        }
        List<Bar> bars = structure.bars().values().stream()
                .map(bar -> bar.withEnds(
                        closed(structure, bar, bar.start(), inner), closed(structure, bar, bar.end(), inner)))
                .toList();
        return new ConnectedStructure(
                new Connections(structure.withBars(bars)),
                connected.forces(),
                connected.entries(),
                connected.imported(),
                connected.assumed(),
                connected.settings());
    }

    private static Bar.End closed(Structure structure, Bar bar, Bar.End end, Set<End> inner) {
        Axes axes = structure.axes(bar).orElseThrow();
        boolean upright = Math.abs(axes.y().dot(structure.plane().normal())) > ACROSS;
        if (!upright && Math.abs(axes.z().dot(structure.plane().normal())) <= ACROSS) {
            return end;
        }
        double[] six = end.fixity().toArray();
        six[upright ? 1 : 2] = Fixity.RIGID;
        six[3] = Fixity.RIGID;
        if (inner.contains(new End(bar.name(), end.node()))) {
            six[upright ? 5 : 4] = Fixity.RIGID;
        }
        return new Bar.End(end.node(), Fixity.of(six), end.offset());
    }
}
