package org.castella.engine.tasks.submodel;

import java.util.List;
import java.util.function.DoubleFunction;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.submodel.Submodel.Part;

/**
 * Moves a member's loads onto its chords: those across it to the top chord, unless they hang from the bottom flange,
 * and the rest to both, so that their resultant stays on the axis.
 */
final class ChordLoads {
    private static final double ROUND_OFF = 1e-9;

    private final Lattice lattice;
    private final VierendeelLayout layout;
    private final List<Load> loads;

    ChordLoads(Lattice lattice, List<Load> loads) {
        this.lattice = lattice;
        this.layout = lattice.model().layout();
        this.loads = loads;
    }

    /** At x along the member. */
    void point(String loadCase, double x, Vector3 force, Vector3 moment, LoadLevel level) {
        Bay bay = layout.bayAt(x);
        double inPlane = bay.isSolid() ? 0 : moment.dot(lattice.axes().y());
        Vector3 lower = onBottom(bay, force, level)
                .minus(bay.isSolid() ? Vector3.ZERO : lattice.axes().x().times(inPlane / layout.lever(bay)));
        point(
                loadCase,
                bay.top(),
                x - bay.from(),
                force.minus(lower),
                moment.minus(lattice.axes().y().times(inPlane)));
        point(loadCase, bay.bottom(), x - bay.from(), lower, Vector3.ZERO);
    }

    /** Between two points along the member. */
    void spread(String loadCase, double from, double to, Vector3 start, Vector3 end, LoadLevel level) {
        DoubleFunction<Vector3> at = x -> start.plus(end.minus(start).times((x - from) / (to - from)));
        for (Bay bay : layout.bays()) {
            DoubleFunction<Vector3> lower = x -> onBottom(bay, at.apply(x), level);
            spread(loadCase, bay, bay.top(), from, to, x -> at.apply(x).minus(lower.apply(x)));
            spread(loadCase, bay, bay.bottom(), from, to, lower);
        }
    }

    private Vector3 onBottom(Bay bay, Vector3 load, LoadLevel level) {
        if (bay.isSolid()) {
            return Vector3.ZERO;
        }
        Vector3 local = lattice.axes().toLocal(load);
        double share = (layout.element(bay.top()).start().z() - layout.axis()) / layout.lever(bay);
        return lattice.axes()
                .toGlobal(new Vector3(share * local.x(), share * local.y(), level == LoadLevel.BOTTOM ? local.z() : 0));
    }

    private void point(String loadCase, int element, double s, Vector3 force, Vector3 moment) {
        List<Part> parts = lattice.partsOf(element);
        Part part = parts.stream().filter(each -> s <= each.to()).findFirst().orElse(parts.get(parts.size() - 1));
        if (force.length() + moment.length() > ROUND_OFF) {
            loads.add(new Load.Point(
                    loadCase,
                    part.bar(),
                    Math.max(0, Math.min(s, part.to()) - part.from()),
                    force,
                    moment,
                    Load.Direction.GLOBAL,
                    LoadLevel.CENTRE));
        }
    }

    private void spread(String loadCase, Bay bay, int element, double from, double to, DoubleFunction<Vector3> at) {
        for (Part part : lattice.partsOf(element)) {
            double start = bay.from() + part.from();
            double first = Math.max(from, start);
            double last = Math.min(to, bay.from() + part.to());
            if (last - first > ForceDiagram.SAME_POINT
                    && at.apply(first).length() + at.apply(last).length() > ROUND_OFF) {
                loads.add(new Load.Spread(
                        loadCase,
                        part.bar(),
                        first - start,
                        last - start,
                        at.apply(first),
                        at.apply(last),
                        Load.Direction.GLOBAL,
                        LoadLevel.CENTRE));
            }
        }
    }
}
