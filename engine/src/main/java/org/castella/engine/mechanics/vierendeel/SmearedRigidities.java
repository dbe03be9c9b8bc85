package org.castella.engine.mechanics.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.InternalForces;

/**
 * The rigidities of uniform bars that store the same strain energy as lengths of a Vierendeel model. A frame analysis
 * uses them in its place.
 */
public final class SmearedRigidities {
    /** One bar's part in the flexibility per length between two points, under a unit N, M and V of the member. */
    private record BarFlexibility(double from, double to, double axial, double bending, double shear) {}

    private final List<BarFlexibility> parts = new ArrayList<>();

    /** From the solutions under N = 1, under M = 1 and under M = x. */
    SmearedRigidities(
            VierendeelLayout layout,
            List<BarSprings> springs,
            VierendeelSolution axial,
            VierendeelSolution bending,
            VierendeelSolution shear) {
        for (int i = 0; i < springs.size(); i++) {
            VierendeelBar bar = layout.element(i);
            double width = bar.kind() == VierendeelBar.Kind.POST
                    ? bar.section().depth()
                    : bar.end().x() - bar.start().x();
            double x = bar.middle();
            InternalForces n = axial.bars().get(i).after(bar.length() / 2);
            InternalForces m = bending.bars().get(i).after(bar.length() / 2);
            InternalForces v = shear.bars().get(i).after(bar.length() / 2);
            BarSprings spring = springs.get(i);
            double bends = spring.work(m.n(), m.vz(), m.my()) / width;
            double shears = spring.work(v.n() - x * m.n(), v.vz() - x * m.vz(), v.my() - x * m.my()) / width;
            parts.add(new BarFlexibility(
                    x - width / 2,
                    x + width / 2,
                    spring.work(n.n(), n.vz(), n.my()) / width,
                    bends,
                    shears - bends * width * width / 12));
        }
    }

    public Rigidity between(double from, double to) {
        double axial = 0;
        double bending = 0;
        double shear = 0;
        for (BarFlexibility part : parts) {
            double share = Math.max(0, Math.min(to, part.to()) - Math.max(from, part.from())) / (to - from);
            axial += share * part.axial();
            bending += share * part.bending();
            shear += share * part.shear();
        }
        return new Rigidity(1 / axial, 1 / bending, shear > 0 ? 1 / shear : Double.POSITIVE_INFINITY);
    }
}
