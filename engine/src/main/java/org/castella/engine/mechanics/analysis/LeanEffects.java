package org.castella.engine.mechanics.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.structure.Vector3;

/**
 * What the frame's leaning by one radian, along each horizontal axis, adds to its first-order state. This is linear in
 * the loads, so each case is solved once.
 */
public final class LeanEffects {
    private final FrameMesh mesh;
    private final Map<Vector3, List<FrameState>> byAxis = new LinkedHashMap<>();

    public LeanEffects(ColumnsAndBeams skeleton, SolvedCases solver, LoadsByCase frameLoads) {
        mesh = solver.mesh();
        for (Vector3 axis : skeleton.columns().isEmpty()
                ? List.<Vector3>of()
                : skeleton.frame().swayAxes()) {
            double[] shape = solver.geometry().leaning(axis);
            byAxis.put(
                    axis,
                    ParallelTasks.map(
                            frameLoads.cases().size(),
                            i -> solver.effectOf(
                                    shape,
                                    solver.ofCase(i),
                                    "load case " + frameLoads.cases().get(i).name())));
        }
    }

    public Set<Vector3> axes() {
        return byAxis.keySet();
    }

    /** By axis, under a combination of the cases. */
    public Map<Vector3, FrameState> effects(double[] factors) {
        Map<Vector3, FrameState> effects = new LinkedHashMap<>();
        byAxis.forEach((axis, cases) -> effects.put(axis, FrameState.combined(mesh, cases, factors)));
        return effects;
    }
}
