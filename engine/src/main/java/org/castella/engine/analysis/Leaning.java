package org.castella.engine.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.structure.Vector3;

/** What a lean of one radian along each horizontal axis adds in first order. It is linear in the loads, so each case is solved once. */
final class Leaning {
    private final Mesh mesh;
    private final Map<Vector3, List<State>> byAxis = new LinkedHashMap<>();

    Leaning(Skeleton skeleton, Solver solver, Actions actions) {
        mesh = solver.mesh();
        for (Vector3 axis : skeleton.columns().isEmpty()
                ? List.<Vector3>of()
                : skeleton.frame().swayAxes()) {
            double[] shape = Sway.shape(solver.geometry(), axis);
            byAxis.put(
                    axis,
                    InOrder.map(
                            actions.cases().size(),
                            i -> solver.effectOf(
                                    shape,
                                    solver.ofCase(i),
                                    "load case " + actions.cases().get(i).name())));
        }
    }

    /** By axis, under a combination of the cases. */
    Map<Vector3, State> effects(double[] factors) {
        Map<Vector3, State> effects = new LinkedHashMap<>();
        byAxis.forEach((axis, cases) -> effects.put(axis, State.combined(mesh, cases, factors)));
        return effects;
    }
}
