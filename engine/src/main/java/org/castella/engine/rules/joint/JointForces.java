package org.castella.engine.rules.joint;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.tube.TubeForces;

/**
 * What acts on a joint under one combination, as one brace sees it. Tension is positive.
 *
 * @param partner the other brace's force; zero where there is none
 * @param preload the chord's compression without the braces' components, N_p,Ed
 * @param chordShear the most that the chord's shear can take of the braces' force across it
 */
record JointForces(
        String combination,
        double force,
        double inPlane,
        double outOfPlane,
        double partner,
        double preload,
        double chordMoment,
        double chordShear)
        implements LoadState<JointForces> {
    /** One for each reading of the other brace; none if a neighbour has no forces under this combination. */
    static List<JointForces> of(TubeJoint joint, TubeArm brace, Loading loading, LoadedModel model) {
        String combination = loading.combination();
        Function<TubeArm, List<InternalForces>> forces = arm ->
                arm.readings(model, combination).stream().map(arm::forces).toList();
        if (joint.chords().stream().anyMatch(arm -> forces.apply(arm).isEmpty())) {
            return List.of();
        }
        List<InternalForces> ahead = joint.side(1).map(forces).orElse(List.of(InternalForces.ZERO));
        List<InternalForces> behind = joint.side(-1).map(forces).orElse(List.of(InternalForces.ZERO));
        double first = greatest(ahead, side -> -side.n());
        double second = greatest(behind, side -> -side.n());
        double shear = greatest(ahead, TubeForces::shear) + greatest(behind, TubeForces::shear);
        double chordMoment = joint.chords().stream()
                .mapToDouble(arm -> greatest(forces.apply(arm), TubeForces::moment))
                .max()
                .orElseThrow();
        InternalForces own = brace.forces(loading);
        Vector3 moment = brace.moment(own);
        Vector3 normal = joint.normal(brace);
        Optional<TubeArm> partner = joint.partner(brace);
        return partner.map(forces).orElse(List.of(InternalForces.ZERO)).stream()
                .map(other -> {
                    double along = own.n() * brace.direction().dot(joint.axis())
                            + partner.map(arm -> other.n() * arm.direction().dot(joint.axis()))
                                    .orElse(0.0);
                    // The two agree unless a load or a support acts along the chord at the node.
                    double preload = Math.max(Math.min(first, second), Math.max(first, second) - Math.abs(along));
                    return new JointForces(
                            combination,
                            own.n(),
                            Math.abs(moment.dot(normal)),
                            moment.cross(normal).length(),
                            other.n(),
                            preload,
                            chordMoment,
                            shear);
                })
                .toList();
    }

    @Override
    public JointForces times(double factor) {
        return new JointForces(
                combination,
                factor * force,
                factor * inPlane,
                factor * outOfPlane,
                factor * partner,
                factor * preload,
                factor * chordMoment,
                factor * chordShear);
    }

    private static double greatest(List<InternalForces> readings, ToDoubleFunction<InternalForces> size) {
        return readings.stream().mapToDouble(size).max().orElseThrow();
    }
}
