package org.castella.engine.rules.joint;

import java.util.List;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/**
 * A tube as it leaves a joint in one direction. A tube that runs through the joint has two arms.
 *
 * @param owner its member's place in the model's list
 * @param x where along that member the joint is
 * @param forwards it leaves towards the member's end
 * @param point on its axis, offsets included
 * @param axes the member's
 * @param axial its member works chiefly as a tie or a strut
 */
record TubeArm(int owner, Member member, double x, boolean forwards, Vector3 point, Axes axes, boolean axial) {
    /** Bars that turn by less than 5° are one straight tube. */
    private static final double STRAIGHT = Math.cos(Math.toRadians(5));

    Vector3 direction() {
        return axes.x().times(forwards ? 1 : -1);
    }

    double d() {
        return member.section().depth();
    }

    double t() {
        return member.section().thickness();
    }

    boolean continues(TubeArm other) {
        return direction().dot(other.direction()) < -STRAIGHT;
    }

    boolean isAlong(Vector3 direction) {
        return Math.abs(direction().dot(direction)) > STRAIGHT;
    }

    InternalForces forces(Loading loading) {
        return forwards ? loading.diagram().after(x) : loading.diagram().before(x);
    }

    /** The bending moment as a vector in global axes. */
    Vector3 moment(InternalForces forces) {
        return axes.toGlobal(new Vector3(0, -forces.my(), forces.mz()));
    }

    List<Loading> readings(LoadedModel model, String combination) {
        return model.members().get(owner).loadings().stream()
                .filter(loading -> loading.combination().equals(combination))
                .toList();
    }
}
